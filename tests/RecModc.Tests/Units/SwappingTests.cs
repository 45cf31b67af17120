namespace RecModc.Tests.Units;

/// <summary>Replaces a unit under a dynamically linked program that is not linked again.</summary>
public sealed class SwappingTests : IDisposable
{
    private const string Signature = "signature TALLY = sig type t val make : int -> t val show : t -> string end";

    private const string InDigits = """
        functor TallyFn (Unit : sig val name : string end) :> TALLY = struct
          type t = int
          fun make n = n
          fun show n = Int.toString n ^ Unit.name
        end
        """;

    private const string InStrokes = """
        local fun strokes n = List.tabulate (n, fn _ => #"|") in
          functor TallyFn (Unit : sig val name : string end) :> TALLY = struct
            datatype t = Strokes of char list
            fun make n = Strokes (strokes n)
            fun show (Strokes s) = implode s ^ Unit.name
          end
        end
        """;

    private const string Main = """
        val () = print "start "
        structure T = TallyFn (val name = " sheep")
        val () = print (T.show (T.make 3))
        """;

    private readonly UnitWorkspace workspace = new();
    private readonly string signatures;
    private readonly string deployed;

    public SwappingTests()
    {
        signatures = workspace.Unit("Sigs", Signature);
        workspace.Link(Main, "dynamic", signatures, workspace.Unit("TallyFn", InDigits, signatures)).Succeeded();
        deployed = workspace.PathOf("out/TallyFn.dll");
    }

    [Fact]
    public void AUnitWithTheSameInterfaceIsSwappedIn()
    {
        Assert.Equal("start 3 sheep", workspace.RunMain().Succeeded().Output);

        File.Copy(workspace.Unit("next/TallyFn", InStrokes, signatures), deployed, overwrite: true);

        Assert.Equal("start ||| sheep", workspace.RunMain().Succeeded().Output);
    }

    [Fact]
    public void AChangedInterfaceIsRefused()
    {
        var changed = workspace.Unit("next/TallyFn", InDigits + " val extra = 1", signatures);
        File.Copy(changed, deployed, overwrite: true);

        AssertRefused($"the interface of {deployed} has changed");
    }

    [Fact]
    public void AUnitBuiltAgainstAnotherInterfaceIsRefused()
    {
        var other = workspace.Unit("next/Sigs", Signature + " val extra = 1");
        File.Copy(workspace.Unit("next/TallyFn", InDigits, other), deployed, overwrite: true);

        AssertRefused($"{deployed} is stale");
    }

    [Fact]
    public void AnotherUnitUnderItsNameIsRefused()
    {
        File.Copy(signatures, deployed, overwrite: true);

        AssertRefused($"{deployed} holds the unit Sigs, not TallyFn");
    }

    [Fact]
    public void AMissingUnitIsReported()
    {
        File.Delete(deployed);

        AssertRefused($"{deployed} is missing");
    }

    [Theory]
    [MemberData(nameof(Damage.Kinds), MemberType = typeof(Damage))]
    public void ADamagedUnitIsRefused(string kind, string complaint)
    {
        Damage.Apply(kind, deployed);

        AssertRefused($"{deployed} {complaint}");
    }

    public void Dispose() => workspace.Dispose();

    private void AssertRefused(string complaint)
    {
        var outcome = workspace.RunMain();
        Assert.Equal((1, ""), (outcome.Status, outcome.Output));
        Assert.Contains(complaint, outcome.Error);
        Assert.Matches(@"^error RM0401: .*; .* \[bad-unit\]\s*$", outcome.Error);
    }
}
