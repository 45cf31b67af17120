using System.Diagnostics;
using System.Runtime.InteropServices;

namespace RecModc.Cli;

/// <summary>Runs a compiled program on this terminal, in a process that has the program's runtime settings.</summary>
internal static class ChildProgram
{
    public static int Run(string assembly, string[] arguments)
    {
        using var child = Process.Start(new ProcessStartInfo(Host(), [assembly, .. arguments]))!;

        // This process outlives the child, to clean up. Ctrl+C reaches them both, but a request to end only this one.
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal =>
        {
            signal.Cancel = true;
            child.Kill();
        });
        child.WaitForExit();
        return child.ExitCode;
    }

    // The installation that runs the compiler need not be on the PATH.
    private static string Host()
    {
        var name = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        var host = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", name));
        return File.Exists(host) ? host : name;
    }
}
