namespace RecModc.Tests.Units;

/// <summary>Builds C# programs against units with the .NET SDK, and runs them.</summary>
public sealed class FacadeTests : IDisposable
{
    private readonly Workspace workspace = new();

    [Fact]
    public void TheExampleCallsTheEvaluator()
    {
        Unit("examples/Eval.sml");

        Assert.Equal(
            Text("examples/Eval.out") + "square side => 144\nheight => Error: height is not bound\n",
            RunClient("examples/CSharp/Program.cs"));
    }

    [Fact]
    public void EachKindOfValueCrossesBothWays()
    {
        Unit("tests/facade/Toolbox.sml", "-r", Unit("tests/facade/Shapes.sml"));

        Assert.Equal(Text("tests/facade/Program.out"), RunClient("tests/facade/Program.cs"));
    }

    [SkippableFact]
    public void FacadesAreVerifiable()
    {
        Skip.IfNot(Verifier.IsInstalled, Verifier.Missing);
        var shapes = Unit("tests/facade/Shapes.sml");

        string[] units = [shapes, Unit("tests/facade/Toolbox.sml", "-r", shapes), Unit("examples/Eval.sml")];

        Assert.All(units, unit => Verifier.Verify(unit).Succeeded());
    }

    public void Dispose() => workspace.Dispose();

    private static string Text(string name) => File.ReadAllText(Repository.PathOf(name)).ReplaceLineEndings("\n");

    private string Unit(string source, params string[] flags)
    {
        var unit = workspace.PathOf($"units/{Path.GetFileNameWithoutExtension(source)}.dll");
        Recmodc.Run(["-c", Repository.PathOf(source), "-o", unit, .. flags]).Succeeded();
        return unit;
    }

    private string RunClient(string program)
    {
        workspace.Copy("examples/CSharp/Client.csproj", "Client.csproj");
        workspace.Copy(program, "Program.cs");
        Processes.RunSdk(workspace.Root, "build", "-o", "out").Succeeded();
        return Processes.RunAssembly(workspace.PathOf("out/Client.dll")).Succeeded().Output.ReplaceLineEndings("\n");
    }
}
