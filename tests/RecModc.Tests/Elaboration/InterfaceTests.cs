using RecModc.Driver;
using RecModc.Elaboration;
using RecModc.Syntax;
using RecModc.Tests.Cases;
using RecModc.Text;
using RecModc.Units;
using RecModc.Units.Interfaces;

namespace RecModc.Tests.Elaboration;

/// <summary>An interface must say all that its source does, and no more.</summary>
public sealed class InterfaceTests
{
    private static readonly string[] Groups =
        ["chp", "dreyer06", "functors", "higher-order", "im", "recursion", "rmc", "russo"];

    public static TheoryData<string> Cases => [.. Case.All.Where(name => Groups.Contains(name.Split('/')[^2]))];

    [Theory]
    [MemberData(nameof(Cases))]
    public void EachDeclarationAsAUnitGivesTheSameErrors(string name)
    {
        var subject = Case.Named(name);
        var source = Parse(subject.Source);
        var recTypes = subject.Flags.Contains("--rectypes");
        var whole = FirstError([source], recTypes, out _);
        var split = FirstError(source.Decs.Select(dec => source with { Decs = [dec] }), recTypes, out _);
        Assert.Equal(whole, split);
    }

    [Theory]
    [InlineData("fun f x = x  val n = 1", "val n = 2 + 3  fun f y = (print \"\"; y)")]
    [InlineData(
        "structure S :> sig type t val x : t end = struct type t = int val x = 1 end",
        "structure S :> sig type t val x : t end = struct datatype u = U type t = u list val x = [U] end")]
    [InlineData("datatype t = A | B of int", "datatype t = B of int | A")]
    [InlineData(
        "functor F (X : sig end) = struct val x = 1 end",
        "functor F (X : sig end) = struct local datatype t = T in val x = 1 end end")]
    public void TheFingerprintIgnoresTheImplementation(string before, string after) =>
        Assert.Equal(FingerprintOf(before), FingerprintOf(after));

    [Theory]
    [InlineData("fun f x = x", "fun f x = x + 1")]
    [InlineData("fun f (x, y) = x", "fun f (x, y) = y")]
    [InlineData("fun f x = (x; true)", "fun f x = x = x")]
    [InlineData("datatype t = A | B", "datatype t = A | B | C")]
    [InlineData("exception E", "val E = Div")]
    [InlineData("infix 3 ++", "infixr 3 ++")]
    [InlineData("functor F (X : sig end) = struct end", "functor F (X : sig end) for X = struct end")]
    public void TheFingerprintFollowsWhatClientsSee(string before, string after) =>
        Assert.NotEqual(FingerprintOf(before), FingerprintOf(after));

    private static string FingerprintOf(string text)
    {
        using var workspace = new Workspace();
        Assert.Null(FirstError([Parse(workspace.Write("unit.sml", text))], recTypes: false, out var units));
        return units[^1].Fingerprint;
    }

    private static SourceBasisDec Parse(string path) =>
        ProjectLoader.Load([path], new ProjectOptions(), new DiagnosticBag()).OfType<SourceBasisDec>().Single();

    /// <summary>Compiles each source as a unit that sees those before it.</summary>
    private static string? FirstError(IEnumerable<SourceBasisDec> sources, bool recTypes, out List<UnitInterface> units)
    {
        units = new References(new CompilerOptions().BasisPath).Interfaces;
        foreach (var source in sources)
        {
            var bag = new DiagnosticBag();
            var options = new FrontEndOptions { UnitName = $"Unit{units.Count}", IsUnit = true, RecTypes = recTypes };
            if (FrontEnd.Compile([new LibraryBasisDec(), source], units, options, bag) is not { Interface: { } unit })
            {
                return bag.Items.First(diagnostic => diagnostic.Code.IsError).Code.Name;
            }

            units.Add(unit);
        }

        return null;
    }
}
