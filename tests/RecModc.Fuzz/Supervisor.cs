using System.Diagnostics;

namespace RecModc.Fuzz;

/// <summary>
/// Has SharpFuzz instrument a copy of the compiler, and runs workers on that. They are processes of their own, because
/// a stack overflow or a hang cannot be caught.
/// </summary>
internal sealed class Supervisor : IDisposable
{
    private const string HeapLimit = "0x80000000";

    // Inside the checkout, which is how workers find their seeds.
    private readonly string copy = Repository.PathOf($"artifacts/fuzz/instrumented-{Environment.ProcessId}");

    public Supervisor()
    {
        Directory.CreateDirectory(copy);
        foreach (var file in Directory.GetFiles(AppContext.BaseDirectory))
        {
            File.Copy(file, Path.Combine(copy, Path.GetFileName(file)));
        }

        SharpFuzz.Fuzzer.Instrument(Path.Combine(copy, "RecModc.Compiler.dll"), _ => true, SharpFuzz.Options.Value);
    }

    /// <summary>Fuzzes one target, and returns the number of kinds of fault that it found.</summary>
    public int Fuzz(string target, TimeSpan duration, int seed)
    {
        var findings = new Findings(target);
        findings.Clear();
        for (var clock = Stopwatch.StartNew(); duration - clock.Elapsed is { TotalSeconds: > 0.5 } left; seed++)
        {
            using var scratch = new Workspace();
            var seconds = $"{Math.Ceiling(left.TotalSeconds)}";
            var (status, error) =
                RunWorker(target, "--worker", scratch.Root, "--seed", $"{seed}", "--seconds", seconds);
            if (status != 0)
            {
                var input = scratch.PathOf(Worker.CurrentInput);
                findings.Save(
                    status == Worker.HangStatus ? $"hang {seed}" : $"death {status} {seed}",
                    File.Exists(input) ? File.ReadAllBytes(input) : throw new InvalidOperationException(error),
                    error[..Math.Min(error.Length, 20_000)]);
            }
        }

        Console.WriteLine($"{target}: {findings.Count} faults");
        return findings.Count;
    }

    public void Dispose() => Directory.Delete(copy, recursive: true);

    private (int Status, string Error) RunWorker(params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(copy, "RecModc.Fuzz.dll"), .. arguments])
        {
            RedirectStandardError = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = HeapLimit },
        };
        using var worker = Process.Start(start)!;
        var error = worker.StandardError.ReadToEnd();
        worker.WaitForExit();
        return (worker.ExitCode, error);
    }
}
