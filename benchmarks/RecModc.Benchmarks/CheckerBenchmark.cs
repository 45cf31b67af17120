using System.CommandLine;
using System.Diagnostics;

namespace RecModc.Benchmarks;

/// <summary>Times <c>recmodc check</c> on recursive modules, beside plain SML with the same declarations.</summary>
internal static class CheckerBenchmark
{
    private const string Members = "type t val make : int -> t val size : t -> int";
    private const string Base =
        $"structure S0 :> sig {Members} end = struct type t = int fun make n = n val size = make end\n";

    public static Command Command()
    {
        var command = new Command("checker", "Measure what recursion adds to the time of typechecking.");
        command.SetAction(parsed =>
        {
            using var bench = new Bench(parsed);
            Table.Start(
                "Source", "Recursive (ms)", "Plain (ms)", "Ratio", "Recursive, warm (ms)", "Plain, warm (ms)", "Ratio");
            Compare(bench, "200 sealed structures", isRecursive => Siblings(200, isRecursive));
            Compare(bench, "2,000 sealed structures", isRecursive => Siblings(2000, isRecursive));
            Compare(bench, "sealed, nested 30 deep", isRecursive => Nest(30, isRecursive));
            Compare(bench, "sealed, nested 300 deep", isRecursive => Nest(300, isRecursive));
        });
        return command;
    }

    private static void Compare(Bench bench, string name, Func<bool, string> write)
    {
        string[] files =
            [bench.Workspace.Write("rec.sml", write(true)), bench.Workspace.Write("plain.sml", write(false))];
        var whole = bench.Measure([.. files.Select(file => new[] { bench.Recmodc, "check", file })]);
        Table.Row([name, .. Cells([.. whole.Select(cost => cost.Seconds)]), .. Cells(Warm(files))]);
    }

    private static string[] Cells(double[] seconds) =>
        [$"{1000 * seconds[0]:F1}", $"{1000 * seconds[1]:F1}", $"{seconds[0] / seconds[1]:F2}"];

    // Starting a process takes longer than checking these, and would hide the difference.
    private static double[] Warm(string[] files)
    {
        static double Time(string file)
        {
            var clock = Stopwatch.StartNew();
            Testing.Recmodc.Run("check", file).Succeeded();
            return clock.Elapsed.TotalSeconds;
        }

        List<double[]> rounds = [];
        while (rounds.Count < 4 || rounds.Sum(round => round.Sum()) < 5)
        {
            rounds.Add(Array.ConvertAll(files, Time));
        }

        return [.. files.Select((_, index) => Bench.Median(rounds[(rounds.Count / 2)..].Select(each => each[index])))];
    }

    private static string Body(string other) => $"""
        datatype t = Stop | More of int * {other}.t
        fun make n = if n = 0 then Stop else More (n, {other}.make (n - 1))
        fun size Stop = 0 | size (More (n, rest)) = n + {other}.size rest

        """;

    /// <summary>A ring of structures that each use the next, or a chain in which each uses the one before.</summary>
    private static string Siblings(int count, bool isRecursive)
    {
        var structures = Enumerable.Range(1, count).Select(i =>
            $"S{i} :> sig {Members} end = struct\n{Body($"S{(isRecursive ? (i % count) + 1 : i - 1)}")}end\n");
        return Base + (isRecursive ? "structure rec " : "structure ")
            + string.Join(isRecursive ? "and " : "structure ", structures);
    }

    /// <summary>Each level holds the next and uses it. A recursive one also uses itself and its parent.</summary>
    private static string Nest(int depth, bool isRecursive)
    {
        string Level(int i)
        {
            var (self, outer) = isRecursive ? ($"X{i}.M", i == 1 ? "S0" : $"X{i - 1}.M") : ("S0", "S0");
            var inner = "structure Inner = " + (i == depth ? "struct structure M = S0 end" : Level(i + 1));
            var forward = $"sig structure M : sig {Members} end end";
            return (isRecursive ? $"rec (X{i} : {forward}) " : "")
                + $"struct structure M :> sig {Members} end = struct\n{inner}\n{Body("Inner.M")}"
                + $"fun both (a, b) = {self}.size a + {outer}.size b\nend end";
        }

        return $"{Base}structure Outermost = {Level(1)}\n";
    }
}
