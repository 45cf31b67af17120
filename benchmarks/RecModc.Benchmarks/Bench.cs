using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using RecModc.Testing;

namespace RecModc.Benchmarks;

/// <summary>What one run of a process cost.</summary>
internal sealed record Cost(double Seconds, double PeakMegabytes);

/// <summary>The compiler under test, and the way in which every benchmark measures a process.</summary>
internal sealed class Bench(ParseResult parsed) : IDisposable
{
    private static readonly Option<string> Compiler = new("--recmodc")
    {
        Description = "The compiler to measure. By default this checkout's, published to artifacts/recmodc.",
        Recursive = true,
    };

    private static readonly Option<int> Runs = new("--runs")
    {
        Description = "How many runs to take the median of.",
        DefaultValueFactory = _ => 5,
        Recursive = true,
    };

    private static readonly Option<bool> Cpu = new("--cpu")
    {
        Description = "Measure processor time, to the hundredth of a second. It is steadier on a busy machine.",
        Recursive = true,
    };

    private static readonly Lazy<string> Published = new(() =>
    {
        var folder = Repository.PathOf("artifacts/recmodc");
        Processes.RunSdk(Repository.Root, "publish", "compiler/RecModc.Cli", "-c", "Release", "-o", folder).Succeeded();
        return Path.Combine(folder, "recmodc");
    });

    public static Option[] Options => [Compiler, Runs, Cpu];

    public Workspace Workspace { get; } = new();

    public string Recmodc => parsed.GetValue(Compiler) is { } given ? Path.GetFullPath(given) : Published.Value;

    public static string Require(string program, string package) => Processes.Find(program)
        ?? throw new InvalidOperationException($"This benchmark needs '{program}' on the PATH (Debian: {package}).");

    public static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }

    /// <summary>The median cost of each command. They take turns, so that a slow spell hits them alike.</summary>
    /// <param name="expected">What each must print, if that matters.</param>
    public Cost[] Measure(string[][] commands, string? expected = null)
    {
        var rounds = Enumerable.Range(0, Math.Max(1, parsed.GetValue(Runs)))
            .Select(_ => Array.ConvertAll(commands, command => MeasureOnce(command, expected))).ToList();
        return [.. commands.Select((_, index) => new Cost(
            Median(rounds.Select(round => round[index].Seconds)),
            Median(rounds.Select(round => round[index].PeakMegabytes))))];
    }

    public void Dispose() => Workspace.Dispose();

    // GNU time reads the peak from the kernel, where .NET cannot once a process has ended.
    private Cost MeasureOnce(string[] command, string? expected)
    {
        var report = Workspace.PathOf("time.txt");
        var start = new ProcessStartInfo(Require("time", "time"), ["-f", "%M %U %S", "-o", report, .. command]);
        var clock = Stopwatch.StartNew();
        var output = Processes.Run(start, limit: TimeSpan.FromMinutes(10)).Succeeded().Output;
        var elapsed = clock.Elapsed.TotalSeconds;
        if (expected is not null && output != expected)
        {
            throw new InvalidOperationException($"{string.Join(' ', command)} printed the wrong output:\n{output}");
        }

        var figures = File.ReadAllText(report).Split(' ')
            .Select(figure => double.Parse(figure, CultureInfo.InvariantCulture)).ToList();
        return new Cost(parsed.GetValue(Cpu) ? figures[1] + figures[2] : elapsed, figures[0] / 1024);
    }
}
