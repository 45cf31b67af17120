using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Tests.Syntax;

public sealed class ProjectLoaderTests : IDisposable
{
    private readonly Workspace workspace = new();
    private readonly DiagnosticBag bag = new();

    [Fact]
    public void SourceFilesSeeTheBasisAndProjectsDoNot()
    {
        string[] paths = [workspace.Write("a.mlb", ""), workspace.Write("b.sml", "")];

        Assert.IsType<FileBasisDec>(Assert.Single(ProjectLoader.Load(paths[..1], new(), bag)));
        Assert.Equal(
            [typeof(LibraryBasisDec), typeof(FileBasisDec), typeof(SourceBasisDec)],
            ProjectLoader.Load(paths, new(), bag).Select(dec => dec.GetType()));
    }

    [Fact]
    public void AProjectIsOneObjectUnderEveryName()
    {
        workspace.Write("lib/a.mlb", "");

        var decs = Load(
            "lib/a.mlb ./lib/../lib/a.mlb \"lib/a.mlb\" lib\\a.mlb $(A)/a.mlb",
            new() { PathVariables = new Dictionary<string, string> { ["A"] = "l$(B)", ["B"] = "ib" } });

        Assert.Equal(5, decs.Count);
        Assert.All(decs, dec => Assert.Same(Assert.IsType<FileBasisDec>(decs[0]), dec));
    }

    [SkippableFact]
    public void AProjectIsOneObjectThroughALinkedFolder()
    {
        Skip.If(OperatingSystem.IsWindows(), "Making a symbolic link needs a privilege on Windows.");
        workspace.Write("lib/a.mlb", "");
        Directory.CreateSymbolicLink(workspace.PathOf("link"), "lib");

        var decs = Load("lib/a.mlb link/a.mlb");

        Assert.Same(Assert.IsType<FileBasisDec>(decs[0]), decs[1]);
    }

    [Fact]
    public void AnAnnotationEndsWithItsDeclarationAndStaysOutOfOtherProjects()
    {
        Array.ForEach(["inside.sml", "after.sml", "other.sml", "off.sml"], name => workspace.Write(name, "do ()"));
        workspace.Write("other.mlb", "other.sml");

        Load("""
            ann "allowSuccessorML true" in inside.sml other.mlb ann "allowDoDecls false" in off.sml end end after.sml
            """);

        Assert.Equal(
            ["other.sml", "off.sml", "after.sml"], bag.Items.Select(item => Path.GetFileName(item.Span.File!.Path)));
    }

    [Fact]
    public void AnIgnoredAnnotationIsReportedOnce()
    {
        Load("""ann "forceUsed" "warnUnused false" in end ann "forceUsed" "warnUnused true" in end""");

        Assert.Equal(
            ["the annotation \"forceUsed\" is ignored", "the annotation \"warnUnused true\" is ignored"],
            bag.Items.Select(item => item.Message));
        Assert.False(bag.HasErrors);
    }

    [Theory]
    [InlineData("\n  gone.sml", "(2,3): error RM0001", "gone.sml': there is no such file")]
    [InlineData("main.mlb", "(1,1): error RM0001", "main.mlb' includes itself")]
    [InlineData("$(NOWHERE)/a.sml", "(1,1): error RM0001", "--mlb-path-var NOWHERE=")]
    [InlineData("$(LOOP)/a.sml", "(1,1): error RM0001", "$(LOOP) is defined by itself")]
    [InlineData("$(SML_LIB)/cml/cml.mlb", "(1,1): error RM0001", "does not have the library")]
    [InlineData("$(SML_LIB)/basis/mlton.mlb", "(1,1): warning RM0103", "it is skipped")]
    [InlineData("sources.cm", "(1,1): error RM0001", "is not a .sml, .sig, .fun or .mlb file")]
    [InlineData("\"a\\000.sml\"", "(1,1): error RM0001", "not a valid file name")]
    [InlineData("$(OPEN", "(1,1): error RM0101", "this path variable is not closed")]
    [InlineData("main", "(1,1): error RM0101", "a file name ends in .sml")]
    [InlineData("local in", "(1,9): error RM0101", "this `local` is not closed")]
    [InlineData("basis A = bas end and A = A", "(1,23): error RM0204", "the basis `A` appears twice")]
    public void AFaultIsOneMessageAtItsPlace(string project, string heading, string cause)
    {
        Load(project, new() { PathVariables = new Dictionary<string, string> { ["LOOP"] = "$(LOOP)" } });

        var message = DiagnosticRenderer.Render(Assert.Single(bag.Items));
        Assert.StartsWith(workspace.PathOf("main.mlb") + heading, message);
        Assert.Contains(cause, message);
    }

    public void Dispose() => workspace.Dispose();

    private IReadOnlyList<BasisDec> Load(string project, ProjectOptions? options = null) =>
        ((FileBasisDec)ProjectLoader.Load([workspace.Write("main.mlb", project)], options ?? new(), bag)[0]).Decs;
}
