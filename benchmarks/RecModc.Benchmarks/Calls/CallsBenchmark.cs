using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using RecModc.Testing;

namespace RecModc.Benchmarks.Calls;

/// <summary>Measures, with BenchmarkDotNet, what a call costs across each kind of module boundary.</summary>
internal static class CallsBenchmark
{
    private const string CSharp = "Hand-written C#";
    private const int Rounds = 6;

    private static readonly Option<string[]> Subjects = new("--subjects")
    {
        Hidden = true,
        AllowMultipleArgumentsPerToken = true,
    };

    public static Command Command()
    {
        var command = new Command("calls", "Measure the cost of a call across each kind of module boundary.");
        command.Add(Subjects);
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(Subjects) is { Length: > 0 } subjects)
            {
                CallTimings.Print(subjects);
            }
            else
            {
                PrintTable();
            }
        });
        return command;
    }

    private static void PrintTable()
    {
        using var workspace = new Workspace();
        var columns = Enum.GetValues<Recursion>()
            .Select(recursion => new Dictionary<string, string>(new CallPrograms(workspace, recursion).CompileAll())
            {
                [CSharp] = $"{recursion}",
            })
            .ToList();

        // Each program runs under the runtime settings that were written for it, and the C# under the direct one's.
        var groups = columns.SelectMany(column => column.Values)
            .Select(subject => (Subject: subject, Settings: Path.ChangeExtension(
                File.Exists(subject) ? subject : columns[0][CallPrograms.Direct], "runtimeconfig.json")))
            .GroupBy(each => File.ReadAllText(each.Settings))
            .ToList();
        var samples = Enumerable.Range(0, Rounds)
            .SelectMany(round => groups.SelectMany(group =>
                Measure(group.First().Settings, [.. group.Select(each => each.Subject)], round)))
            .ToLookup(sample => sample.Subject);

        Table.Start("Call", "Crossed (ns)", "Ratio", "Inlinable (ns)", "Ratio", "Bytes a run");
        foreach (var row in columns[0].Keys)
        {
            var cells = columns.SelectMany(column => (string[])
            [
                $"{Fastest(column[row]) / CallTimings.CallCount:F2}",
                $"{Fastest(column[row]) / Fastest(column[CallPrograms.Direct]):F2}",
            ]);
            Table.Row([row, .. cells, $"{columns.SelectMany(column => samples[column[row]]).Max(run => run.Bytes)}"]);
        }

        double Fastest(string subject) => samples[subject].Min(sample => sample.Nanoseconds);
    }

    /// <summary>Each round has its own order, as where the JIT puts a method changes its time by a tenth.</summary>
    private static IEnumerable<Sample> Measure(string settings, string[] subjects, int round)
    {
        new Random(round).Shuffle(subjects);
        var self = typeof(CallsBenchmark).Assembly.Location;
        var start = new ProcessStartInfo(
            "dotnet", ["exec", "--runtimeconfig", settings, self, "calls", Subjects.Name, .. subjects]);
        return Processes.Run(start, limit: TimeSpan.FromMinutes(10)).Succeeded().Output
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(' ', 3))
            .Select(fields => new Sample(fields[2], Number(fields[0]), Number(fields[1])));

        static long Number(string text) => long.Parse(text, CultureInfo.InvariantCulture);
    }

    private sealed record Sample(string Subject, long Nanoseconds, long Bytes);
}
