using System.CommandLine;
using System.Text;
using RecModc.Testing;

namespace RecModc.Benchmarks;

/// <summary>Times programs as whole processes, beside Poly/ML. The <c>main</c> of each prints its .out.</summary>
internal static class ProgramsBenchmark
{
    private const string CallMain = "\nval () = main ()\n";

    // Poly/ML's ordinary exit waits 0.4 s, and its small starting heap costs it collections.
    private const string PolyMain = "\nval main = fn () => "
        + "(main (); TextIO.flushOut TextIO.stdOut; OS.Process.terminate OS.Process.success) : unit\n";

    private static readonly string[] PolyHeap = ["-H", "128"];

    public static Command Command()
    {
        Argument<FileInfo[]> files = new("FILE") { Description = "The programs. By default, benchmarks/programs." };
        Option<string> chart = new("--chart")
        {
            Description = "Where to write the chart.",
            DefaultValueFactory = _ => Repository.PathOf("artifacts/programs.svg"),
        };
        var command = new Command("programs", "Compare time and peak memory with Poly/ML's.") { files, chart };
        files.AcceptExistingOnly();
        command.SetAction(parsed =>
        {
            using var bench = new Bench(parsed);
            var programs = parsed.GetValue(files) is { Length: > 0 } given
                ? given
                : new DirectoryInfo(Repository.PathOf("benchmarks/programs")).GetFiles("*.sml");
            var ratios = Compare(bench, programs.Select(file => file.FullName).Order(StringComparer.Ordinal));
            RatioChart.Write(parsed.GetRequiredValue(chart), ratios);
        });
        return command;
    }

    private static List<(string Name, double Ratio)> Compare(Bench bench, IEnumerable<string> programs)
    {
        var (polyc, recmodc, folder) = (Bench.Require("polyc", "polyml libpolyml-dev"), bench.Recmodc, bench.Workspace);
        var (assembly, executable) = (folder.PathOf("Bench.dll"), folder.PathOf("bench-poly"));
        List<(string Name, double Ratio)> ratios = [];
        Table.Start("Program", "recmodc (s)", "Poly/ML (s)", "Ratio", "recmodc (MB)", "Poly/ML (MB)");
        foreach (var program in programs)
        {
            var text = File.ReadAllText(program);
            Processes.Run(recmodc, folder.Write("Bench.sml", text + CallMain), "-o", assembly).Succeeded();
            Processes.Run(polyc, "-o", executable, folder.Write("poly.sml", text + PolyMain)).Succeeded();
            var expected = File.ReadAllText(Path.ChangeExtension(program, ".out"), Encoding.Latin1);
            var costs = bench.Measure([["dotnet", assembly], [executable, .. PolyHeap]], expected);
            var (name, ours, theirs) = (Path.GetFileNameWithoutExtension(program), costs[0], costs[1]);
            ratios.Add((name, ours.Seconds / theirs.Seconds));
            Table.Row(
                name, $"{ours.Seconds:F2}", $"{theirs.Seconds:F2}", $"{ratios[^1].Ratio:F2}",
                $"{ours.PeakMegabytes:F0}", $"{theirs.PeakMegabytes:F0}");
        }

        var mean = Math.Exp(ratios.Average(entry => Math.Log(entry.Ratio)));
        Table.Row("**geometric mean**", "", "", $"**{mean:F2}**", "", "");
        return ratios;
    }
}
