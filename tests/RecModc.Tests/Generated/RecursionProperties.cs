using CsCheck;
using RecModc.Differential;
using RecModc.Differential.Generation;

namespace RecModc.Tests.Generated;

/// <summary>Laws of recursive modules, each tried on a fixed series of random cases.</summary>
public sealed class RecursionProperties
{
    private static readonly Gen<GeneratedProgram> Programs =
        Gen.Int[1_000_000, 2_000_000].Select(seed => ProgramGenerator.Generate(seed));

    [Fact]
    public void PermutingIndependentComponentsKeepsTheVerdict()
    {
        var knots =
            from count in Gen.Int[2, 5]
            from parts in KnotPart.Any(count).Array[count]
            from order in Gen.Shuffle(Enumerable.Range(0, count).ToArray())
            select (Parts: parts, Order: order.ToArray());
        HashSet<int> verdicts = [];
        Check(knots, 80, knot =>
        {
            var verdict = Compile("check", KnotPart.Tie(knot.Parts, knot.Order.Order())).Status;
            Assert.Equal(verdict, Compile("check", KnotPart.Tie(knot.Parts, knot.Order)).Status);
            verdicts.Add(verdict);
        });
        Assert.Equal([0, 1], verdicts.Order());
    }

    [Fact]
    public void WrappingAStructureInAnEmptyRecKeepsItsMeaning()
    {
        // Standard ML has no signature or functor inside a structure.
        var plain = Programs.Where(program => program.IsPlainSml && !program.Text.Contains("functor"));
        Check(plain.Array[6], 2, programs =>
        {
            string Wrapped(string head) => Judge.Prelude
                + string.Concat(programs.Select(program => $"structure Whole = {head} struct {program.Text} end;\n"));
            Assert.Equal(Recmodc.OutputOf(Wrapped("")), Recmodc.OutputOf(Wrapped("rec (X : sig end)")));
        });
    }

    [Fact]
    public void KeepingEveryCheckPrintsTheSameAsEliding()
    {
        var judge = new Judge(Way.Optimised, new Way("--keep-checks", HasUnit: false, "--keep-checks"));
        var recursive = Programs.Where(program => program.Text.Contains("val step"));
        Check(recursive.Array[10], 2, programs => Assert.Null(judge.FindFault(programs)));
    }

    [Fact]
    public void AcceptedProgramsPassTheIrChecker()
    {
        var knots =
            from count in Gen.Int[1, 5]
            from parts in KnotPart.Any(count).Array[count]
            select KnotPart.Tie(parts, Enumerable.Range(0, count));
        var accepted = Gen.OneOf(knots, Programs.Select(program => Judge.Prelude + program.Text))
            .Where(source => Compile("check", source).Status != 1);
        Check(accepted, 40, source => Compile("--check-ir", source).Succeeded());
    }

    // CsCheck takes a seed only for its first case, so each case is given one. A failure prints it.
    private static void Check<T>(Gen<T> cases, int count, Action<T> property)
    {
        for (var index = 1u; index <= count; index++)
        {
            cases.Sample(property, seed: new PCG(index, index).ToString(), iter: 1, threads: 1);
        }
    }

    private static Outcome Compile(string command, string source)
    {
        using var workspace = new Workspace();
        string[] output = command == "check" ? [] : ["-o", workspace.PathOf("Program.dll")];
        return Recmodc.Run([command, workspace.Write("Program.sml", source), .. output]);
    }
}
