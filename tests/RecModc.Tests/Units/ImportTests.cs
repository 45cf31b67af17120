namespace RecModc.Tests.Units;

/// <summary>Calls from ML into an assembly that is given with <c>-r</c>.</summary>
public sealed class ImportTests : IDisposable
{
    private const string Bindings = """
        val nameOf = _import "RecModc.Testing.Imported.Greet" : string * int -> string;
        val half = _import "RecModc.Testing.Imported.Nested.Half" : real -> real;
        """;

    private const string Main = """
        val () = print (nameOf ("Zoë", 2) ^ Real.toString (half 3.0))
        val () = ignore (nameOf ("", ~1)) handle DotNet.Exception (kind, _) => print (" " ^ kind)
        """;

    private static readonly string Library = typeof(Imported).Assembly.Location;

    private readonly UnitWorkspace workspace = new();

    [Theory]
    [InlineData("static")]
    [InlineData("dynamic")]
    public void AUnitBringsTheAssemblyThatItCalls(string mode)
    {
        workspace.Link(Main, mode, workspace.Unit("Bindings", Bindings, Library)).Succeeded();

        Assert.Equal(
            "Zo\u00C3\u00AB has 3 letters!!1.5 System.ArgumentOutOfRangeException",
            workspace.RunMain().Succeeded().Output);
    }

    [Fact]
    public void AnAssemblyThatIsMissingIsAskedFor()
    {
        var unit = workspace.Unit("Bindings", Bindings, Library);
        File.Delete(workspace.PathOf(Path.GetFileName(Library)));

        Assert.Contains($"add `-r {Path.GetFileName(Library)}`", workspace.Link(Main, "static", unit).Error);
    }

    [Theory]
    [InlineData("RecModc.Testing.Imported.Hidden", "unit -> int")]
    [InlineData("RecModc.Testing.Imported.Greet", "int -> string")]
    [InlineData("RecModc.Testing.Absent.Greet", "string * int -> string")]
    [InlineData("System.String.ToUpper", "unit -> string")]
    [InlineData("Cbrt", "real -> real")]
    [InlineData("..", "real -> real")]
    public void OnlyAPublicStaticMethodAtItsTypeIsFound(string name, string type)
    {
        var outcome = workspace.Link($"val f = _import \"{name}\" : {type};", "static", Library);

        Assert.Equal(1, outcome.Status);
        Assert.Contains("[bad-import]", outcome.Error);
    }

    public void Dispose() => workspace.Dispose();
}
