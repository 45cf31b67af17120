using System.Diagnostics;
using System.Text;

namespace RecModc.Testing;

/// <summary>Runs other programs to their end.</summary>
public static class Processes
{
    private static readonly TimeSpan DefaultLimit = TimeSpan.FromMinutes(2);

    /// <summary>The full path of a program on the PATH, if there is one.</summary>
    public static string? Find(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? program + ".exe" : program))
        .FirstOrDefault(File.Exists);

    /// <summary>Runs a compiled program in its own folder.</summary>
    public static Outcome RunAssembly(string assembly, params IEnumerable<string> arguments) =>
        Run(new ProcessStartInfo("dotnet", [assembly, .. arguments])
        {
            WorkingDirectory = Path.GetDirectoryName(assembly),
        });

    /// <summary>Runs a command of the .NET SDK, such as <c>build</c>, leaving no node of MSBuild running.</summary>
    public static Outcome RunSdk(string folder, params IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder };
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        return Run(start, limit: TimeSpan.FromMinutes(15));
    }

    public static Outcome Run(string program, params IEnumerable<string> arguments) =>
        Run(new ProcessStartInfo(program, arguments));

    /// <exception cref="TimeoutException">The program did not end in time, and was killed.</exception>
    public static Outcome Run(ProcessStartInfo start, string input = "", TimeSpan? limit = null)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start)!;
        var (output, error) = (Drain(process.StandardOutput), Drain(process.StandardError));
        process.StandardInput.BaseStream.Write(Encoding.Latin1.GetBytes(input));
        process.StandardInput.Close();
        if (!process.WaitForExit(limit ?? DefaultLimit))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"{start.FileName} {string.Join(' ', start.ArgumentList)} did not end.");
        }

        return new Outcome(process.ExitCode, output.Result, error.Result);
    }

    // On a thread of its own, since tests that wait may hold all of the pool's.
    private static Task<string> Drain(StreamReader pipe) => Task.Factory.StartNew(
        () =>
        {
            using var reader = new StreamReader(pipe.BaseStream, Encoding.Latin1, false);
            return reader.ReadToEnd();
        },
        TaskCreationOptions.LongRunning);
}
