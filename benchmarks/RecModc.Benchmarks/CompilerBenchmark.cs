using System.CommandLine;

namespace RecModc.Benchmarks;

/// <summary>Times the compiler as a whole process: on hello, on sources of two sizes, and on any named.</summary>
internal static class CompilerBenchmark
{
    private const int Lines = 5_000;

    public static Command Command()
    {
        Argument<FileInfo[]> files = new("FILE") { Description = "Further programs to compile, such as .mlb files." };
        var command = new Command("compiler", "Measure how fast the compiler starts, and how it scales.") { files };
        files.AcceptExistingOnly();
        command.SetAction(parsed =>
        {
            using var bench = new Bench(parsed);
            StartUp(bench);
            Scaling(bench);
            if (parsed.GetValue(files) is { Length: > 0 } programs)
            {
                Named(bench, programs);
            }
        });
        return command;
    }

    private static string[] Compile(Bench bench, string source) =>
        [bench.Recmodc, source, "-o", bench.Workspace.PathOf("Out.dll")];

    private static void StartUp(Bench bench)
    {
        var hello = bench.Workspace.Write("hello.sml", "val () = print \"hello\\n\"\n");
        var costs = bench.Measure([Compile(bench, hello), ["dotnet", bench.Workspace.PathOf("Out.dll")]]);
        var (compiling, running) = (costs[0].Seconds, costs[1].Seconds);
        Table.Start("Program", "Compile (ms)", "Run (ms)", "Ratio");
        Table.Row("hello", $"{1000 * compiling:F0}", $"{1000 * running:F0}", $"{compiling / running:F1}");
    }

    private static void Scaling(Bench bench)
    {
        Table.Start("Source", $"{Lines:N0} lines (s)", $"{10 * Lines:N0} lines (s)", "Ratio", "Peak (MB)");
        foreach (var (name, write) in LargeSources.All)
        {
            var costs = bench.Measure([
                Compile(bench, bench.Workspace.Write("small.sml", write(Lines))),
                Compile(bench, bench.Workspace.Write("large.sml", write(10 * Lines))),
            ]);
            var (small, large) = (costs[0].Seconds, costs[1].Seconds);
            Table.Row(name, $"{small:F2}", $"{large:F2}", $"{large / small:F1}", $"{costs[1].PeakMegabytes:F0}");
        }
    }

    private static void Named(Bench bench, FileInfo[] programs)
    {
        Table.Start("Program", "Compile (s)", "Peak (MB)");
        foreach (var program in programs)
        {
            var cost = bench.Measure([Compile(bench, program.FullName)])[0];
            Table.Row(program.Name, $"{cost.Seconds:F1}", $"{cost.PeakMegabytes:F0}");
        }
    }
}
