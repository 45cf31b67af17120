namespace RecModc.Tests.Cli;

/// <summary>The files that a compile writes, and those that it leaves alone.</summary>
public sealed class OutputTests : IDisposable
{
    private const string Hello = "val () = print \"hello\\n\"";

    private readonly Workspace workspace = new();

    [Theory]
    [InlineData("val x : int = true")]
    [InlineData("val x = (")]
    public void AFailedCompileLeavesTheEarlierFilesWhole(string wrong)
    {
        var program = workspace.Compile(Hello);
        var source = workspace.Write("Program.sml", wrong);
        var before = Contents();

        Assert.Equal(1, Recmodc.Run(source, "-o", program).Status);

        Assert.Equal(before, Contents());
    }

    [SkippableFact]
    public void TheOutputIsReplacedAndNeverWrittenInPlace()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows does not let an open file be replaced.");
        var program = workspace.Compile(Hello);
        var (earlier, names) = (File.ReadAllBytes(program), Contents().Keys);
        using var held = File.OpenRead(program);

        workspace.Compile("val () = print \"goodbye\\n\"");

        var seen = new byte[held.Length];
        held.ReadExactly(seen);
        Assert.Equal(earlier, seen);
        Assert.Equal(names, Contents().Keys);
        Assert.Equal("goodbye\n", Processes.RunAssembly(program).Output);
    }

    [Theory]
    [InlineData("folder.dll")]
    [InlineData("file/Out.dll")]
    [InlineData("blocked.dll")]
    [InlineData("a.sml")]
    public void AnOutputThatCannotBeWrittenIsAnErrorAndChangesNothing(string output)
    {
        Directory.CreateDirectory(workspace.PathOf("folder.dll"));
        Directory.CreateDirectory(workspace.PathOf("blocked.runtimeconfig.json"));
        workspace.Write("file", "");
        var source = workspace.Write("a.sml", Hello);
        var before = Contents();

        var outcome = Recmodc.Run(source, "-o", workspace.PathOf(output));

        Assert.True(outcome.Status == 1, outcome.ToString());
        Assert.Contains("[output]", outcome.Error);
        Assert.Contains(Path.GetFileNameWithoutExtension(output), outcome.Error);
        Assert.Equal(before, Contents());
    }

    [Theory]
    [InlineData("two words")]
    [InlineData("évalué 評価")]
    [InlineData("a.b.c")]
    [InlineData("it's $(x), 100%; a=b")]
    [InlineData("-dash")]
    public void AnOddNameWorksForTheSourceTheOutputAndTheirFolder(string name)
    {
        var output = workspace.PathOf($"{name}/new folder/{name}.dll");

        Recmodc.Run(workspace.Write($"{name}/{name}.sml", Hello), "-g", "-o", output).Succeeded();

        // The runtime itself splits its list of paths at this character.
        if (!name.Contains(Path.PathSeparator))
        {
            Assert.Equal("hello\n", Processes.RunAssembly(output).Succeeded().Output);
        }
    }

    [Fact]
    public void TheListOfInputsHasTheSourcesThatAProjectNames()
    {
        var project = workspace.Write("app/app.mlb", "$(SML_LIB)/basis/basis.mlb $(LIB)/hello.sml");
        var (source, list) = (workspace.Write("lib/hello.sml", Hello), workspace.PathOf("inputs.txt"));
        string[] call = [project, "--mlb-path-var", $"LIB={workspace.PathOf("lib")}", "-o", workspace.PathOf("A.dll")];

        Recmodc.Run([.. call, "--list-inputs", list]).Succeeded();

        Assert.Equal([project, source], File.ReadAllLines(list));
        Assert.Equal(1, Recmodc.Run([.. call, "--list-inputs", source]).Status);
        Assert.Equal(Hello, File.ReadAllText(source));
    }

    [Fact]
    public void CheckWritesNothing()
    {
        var source = workspace.Write("a.sml", Hello);

        Assert.Equal(new Outcome(0, "", ""), Recmodc.Run("check", source));
        Assert.Equal([source], Contents().Keys);
    }

    public void Dispose() => workspace.Dispose();

    private SortedDictionary<string, byte[]> Contents() => new(
        Directory.GetFiles(workspace.Root, "*", SearchOption.AllDirectories).ToDictionary(p => p, File.ReadAllBytes),
        StringComparer.Ordinal);
}
