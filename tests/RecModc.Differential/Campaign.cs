using RecModc.Differential.Generation;
using RecModc.Testing;

namespace RecModc.Differential;

/// <summary>Judges many programs in batches, to share the cost of starting processes, and reports faults.</summary>
internal sealed class Campaign(Judge judge, bool reduces, TextWriter report)
{
    private readonly HashSet<(string, string)> reduced = [];

    /// <summary>Returns the number of programs that failed.</summary>
    public int Run(IEnumerable<int> seeds, int batchSize)
    {
        // Plain programs go together, so that Poly/ML can judge their batch.
        var batches = seeds.Select(seed => ProgramGenerator.Generate(seed)).Chunk(2 * batchSize)
            .SelectMany(programs => programs.GroupBy(program => program.IsPlainSml));
        return batches.Sum(batch => CountFaults([.. batch]));
    }

    private int CountFaults(GeneratedProgram[] batch)
    {
        if (judge.FindFault(batch) is not { } fault)
        {
            return 0;
        }

        var half = batch.Length / 2;
        var inHalves = half == 0 ? 0 : CountFaults(batch[..half]) + CountFaults(batch[half..]);
        if (inHalves == 0)
        {
            Report(batch, fault);
        }

        return Math.Max(inHalves, 1);
    }

    private void Report(GeneratedProgram[] batch, Fault fault)
    {
        if (reduces && batch.Length == 1 && reduced.Add((fault.Way.Name, fault.Kind)))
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
