using RecModc.Differential;
using RecModc.Differential.Generation;

namespace RecModc.Tests.Generated;

/// <summary>A short run of what <c>dotnet run --project tests/RecModc.Differential</c> does at length.</summary>
public sealed class DifferentialTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(21)]
    [InlineData(41)]
    public void GeneratedProgramsPrintTheSameHoweverTheyAreCompiled(int firstSeed)
    {
        var judge = new Judge(Way.Optimised, Way.Unoptimised, Way.Dynamic, Way.Static);
        var programs = Enumerable.Range(firstSeed, 20).Select(seed => ProgramGenerator.Generate(seed));

        Assert.Null(judge.FindFault([.. programs]));
    }

    [Fact]
    public void TheJudgeNoticesAProgramThatPrintsSomethingElseEachTime()
    {
        var clock = new GeneratedProgram(0, true, ["val () = print (Time.fmt 6 (Time.now ()))"], 0);

        Assert.Equal("differs from optimised", new Judge(Way.Optimised, Way.Unoptimised).FindFault(clock)?.Kind);
    }

    [Fact]
    public void ReducingKeepsOnlyWhatTheFaultNeeds()
    {
        static bool Fails(GeneratedProgram program) => program.Text.Contains("Word64.xorb");
        var whole = Enumerable.Range(1, 100).Select(seed => ProgramGenerator.Generate(seed)).First(Fails);

        var reduced = new Reducer(whole.Seed, Fails).Reduce();

        Assert.True(Fails(reduced));
        Assert.DoesNotContain(Assert.Single(reduced.Declarations), whole.Declarations);
    }
}
