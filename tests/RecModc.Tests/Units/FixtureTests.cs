using RecModc.Runtime.Linking;

namespace RecModc.Tests.Units;

/// <summary>Units that another version of the compiler built.</summary>
public sealed class FixtureTests : IDisposable
{
    private const string Client = """
        structure Parity = rec (X : PARITY) struct
          structure Even = EvenFn (X)
          open Even
          fun odd 0 = false | odd n = X.even (n - 1)
        end
        val words = Tree.labels (Tree.node ("a", [Tree.node ("b", []), Tree.node ("c", [])]))
        val summary = concat words +++ describe (Level {name = "cube", value = 27.0})
        """;

    private const string Main = """
        val refusal = describe Missing handle Refused why => why
        val () = print (summary +++ refusal +++ Bool.toString (Parity.even 7) +++ Int.toString (!calls))
        val () = print (orElse (fn () => raise Fail "", " caught"))
        """;

    private const string Expected = "fixture\nabc cube 3 missing false 1 caught";

    private static readonly string Fixture = Repository.PathOf("tests/fixtures/Format1.dll");

    private readonly UnitWorkspace workspace = new();

    [Theory]
    [InlineData("static")]
    [InlineData("dynamic")]
    public void TheFirstFormatStillLinks(string mode)
    {
        workspace.Link(Main, mode, Fixture, workspace.Unit("Client", Client, Fixture)).Succeeded();

        Assert.Equal(Expected, workspace.RunMain().Succeeded().Output);
    }

    [Fact]
    public void TheFirstFormatIsStillShown() =>
        Assert.Contains("functor EvenFn", Recmodc.Run("show", Fixture).Succeeded().Output);

    [Fact]
    public void AUnitWhoseCodeIsForAnotherBasisIsEmbedded()
    {
        var old = WithAnotherStamp(Fixture, "Format1.dll");

        var outcome = workspace.Link(Main, "dynamic", old, workspace.Unit("Client", Client, old)).Succeeded();

        Assert.Contains("[embedded-unit]", outcome.Error);
        Assert.False(File.Exists(workspace.PathOf("out/Format1.dll")));
        Assert.Equal(Expected, workspace.RunMain().Succeeded().Output);
    }

    [Fact]
    public void SuchAUnitCannotBeSwappedIn()
    {
        var unit = workspace.Unit("Number", "val n = 1");
        workspace.Link("val () = print (Int.toString n)", "dynamic", unit).Succeeded();

        WithAnotherStamp(unit, "out/Number.dll");

        var outcome = workspace.RunMain();
        Assert.Equal(1, outcome.Status);
        Assert.Contains("were built by different versions of recmodc", outcome.Error);
    }

    public void Dispose() => workspace.Dispose();

    private string WithAnotherStamp(string unit, string copyName)
    {
        var bytes = File.ReadAllBytes(unit);
        var stamp = System.Text.Encoding.UTF8.GetBytes(UnitContents.FromFile(unit, bytes)!.Header.CodeStamp);
        bytes[bytes.AsSpan().IndexOf(stamp)] = (byte)'0';
        UnitContents.Seal(bytes);
        File.WriteAllBytes(workspace.PathOf(copyName), bytes);
        return workspace.PathOf(copyName);
    }
}
