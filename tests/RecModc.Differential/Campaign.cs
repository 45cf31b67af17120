using RecModc.Differential.Generation;
using RecModc.Testing;

namespace RecModc.Differential;

/// <summary>Judges many programs in batches, to share the cost of starting processes, and reports faults.</summary>
internal sealed class Campaign(Judge judge, bool reduces, TextWriter report)
{
    /// <summary>A fault that most programs show would otherwise be tracked down in each of them.</summary>
    private const int MostFaults = 8;

    private readonly HashSet<(string, string)> reduced = [];

    public int Passed { get; private set; }

    public int Failed { get; private set; }

    public bool HasGivenUp => Failed >= MostFaults;

    public void Run(IEnumerable<int> seeds, int batchSize)
    {
        // Plain programs go together, so that Poly/ML can judge their batch.
        var batches = seeds.Select(seed => ProgramGenerator.Generate(seed)).Chunk(2 * batchSize)
            .SelectMany(programs => programs.GroupBy(program => program.IsPlainSml));
        foreach (var batch in batches)
        {
            Try([.. batch]);
        }
    }

    private void Try(GeneratedProgram[] batch)
    {
        if (HasGivenUp)
        {
            return;
        }

        if (judge.FindFault(batch) is not { } fault)
        {
            Passed += batch.Length;
            return;
        }

        var (half, failedBefore) = (batch.Length / 2, Failed);
        if (half > 0)
        {
            Try(batch[..half]);
            Try(batch[half..]);
        }

        // A batch may also fail only as a whole.
        if (Failed == failedBefore)
        {
            Failed++;
            Report(batch, fault);
        }
    }

    private void Report(GeneratedProgram[] batch, Fault fault)
    {
        // Reducing an endless program would wait for the time limit at every step.
        if (reduces && batch.Length == 1 && fault.Detail != Fault.Endless && reduced.Add((fault.Way.Name, fault.Kind)))
        {
            var narrow = judge.For(fault.Way);
            var reducer = new Reducer(batch[0].Seed, program => narrow.FindFault(program)?.Kind == fault.Kind);
            var smallest = reducer.Reduce();
            (batch, fault) = ([smallest], narrow.FindFault(smallest) ?? fault);
        }

        var folder = Directory.CreateDirectory(Repository.PathOf($"artifacts/differential/{batch[0].Seed}")).FullName;
        File.WriteAllText(Path.Combine(folder, "unit.sml"), Judge.UnitOf(batch));
        File.WriteAllText(Path.Combine(folder, "main.sml"), Judge.MainOf(batch));
        File.WriteAllText(Path.Combine(folder, "fault.txt"), fault.ToString());
        report.WriteLine($"{Repository.NameOf(folder)}: {string.Join("\n  ", fault.ToString().Split('\n').Take(4))}");
    }
}
