using System.Diagnostics;
using System.Diagnostics.Contracts;
using RecModc.Runtime.Library.Host;

namespace RecModc.Runtime.Library;

/// <summary>The command line, the environment and subprocesses. Strings are ML strings.</summary>
public static class Processes
{
    [Pure]
    public static bool IsWindows() => OperatingSystem.IsWindows();

    public static string ProgramName() => Utf8.Encode(Launcher.ProgramName);

    public static int ArgumentCount() => Launcher.Arguments.Length;

    public static string Argument(int index) => Utf8.Encode(Launcher.Arguments[index]);

    public static bool HasVariable(string name) => Environment.GetEnvironmentVariable(Utf8.Decode(name)) is not null;

    public static string Variable(string name) => Utf8.Encode(Environment.GetEnvironmentVariable(Utf8.Decode(name)));

    public static void Sleep(double seconds)
    {
        for (var left = Math.Ceiling(seconds * 1000); left > 0; left -= int.MaxValue)
        {
            Thread.Sleep((int)Math.Min(left, int.MaxValue));
        }
    }

    /// <summary>Runs a command with the system's shell, and gives its exit status.</summary>
    public static int RunShell(string command) => ErrorCodes.Guard(() =>
    {
        var text = Utf8.Decode(command);
        var start = OperatingSystem.IsWindows()
            ? new ProcessStartInfo(Environment.GetEnvironmentVariable("ComSpec") ?? "cmd.exe", $"/d /s /c \"{text}\"")
            : new ProcessStartInfo("/bin/sh", ["-c", text]);
        StandardStreams.FlushOutput();
        using var shell = Process.Start(start)!;
        shell.WaitForExit();
        return shell.ExitCode;
    });
}
