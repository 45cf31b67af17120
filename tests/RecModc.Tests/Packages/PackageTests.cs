namespace RecModc.Tests.Packages;

/// <summary>Packs a copy of the sources, deletes the copy, and uses the packages in an empty folder.</summary>
public sealed class PackageTests(PackageTests.Feed feed) : IClassFixture<PackageTests.Feed>
{
    private const string Project = "examples/MSBuild";

    private static readonly string EvalOutput = File.ReadAllText(Repository.PathOf("examples/Eval.out"));

    private readonly Workspace user = feed.User;

    [Fact]
    public void TheToolCompilesRunsAndExplains()
    {
        var (source, program) = (user.Copy("examples/Eval.sml", "tool/Eval.sml"), user.PathOf("tool/Eval.dll"));
        Processes.RunSdk(user.Root, "tool", "install", "recmodc", "--tool-path", "bin").Succeeded();
        var recmodc = user.PathOf("bin/recmodc");

        Processes.Run(recmodc, source, "-o", program).Succeeded();

        Assert.Equal(EvalOutput, Processes.RunAssembly(program).Succeeded().Output);
        Assert.Equal(EvalOutput, Processes.Run(recmodc, "run", source).Succeeded().Output);
        Assert.Contains("structure rec", Processes.Run(recmodc, "explain", "type-cycle").Succeeded().Output);
    }

    [Fact]
    public void AProjectCompilesItsSmlWhenThatChangesAndListsItsErrors()
    {
        var source = user.Copy("examples/Eval.sml");
        user.Copy(Project);
        Outcome Build(params string[] options) =>
            Processes.RunSdk(user.PathOf(Project), ["build", "-tl:off", .. options]);
        DateTime Compiled() => File.GetLastWriteTimeUtc(user.PathOf($"{Project}/obj/Debug/net10.0/sml/out/Eval.dll"));

        Build().Succeeded();
        var run = Processes.RunAssembly(user.PathOf($"{Project}/bin/Debug/net10.0/Calculator.dll")).Succeeded();
        Assert.Equal(EvalOutput + "7 squared is 49\n", run.Output.ReplaceLineEndings("\n"));

        var first = Compiled();
        Build("--no-restore").Succeeded();
        Assert.Equal(first, Compiled());

        // MSBuild itself would read the excerpt of the first of these lines as an error.
        var line = File.ReadAllLines(source).Length + 1;
        File.AppendAllText(source, "val error : int -> int = fn 0 => 1\nval wrong : string = 1\n");
        var failed = Build("--no-restore");
        Assert.NotEqual(0, failed.Status);
        Assert.Contains($"{source}({line + 1},22): error RM0202: ", failed.Output);
        Assert.Contains(" 1 Error(s)", failed.Output);
    }

    /// <summary>An empty folder whose only source of packages holds the two that were just packed.</summary>
    public sealed class Feed : IDisposable
    {
        public Feed()
        {
            using var checkout = new Workspace();
            string[] parts =
                ["compiler", "runtime", "docs", "README.md", "Directory.Build.props", "Directory.Packages.props"];
            Array.ForEach(parts, part => checkout.Copy(part));
            foreach (var project in (string[])["compiler/RecModc.Cli", "compiler/RecModc.MSBuild"])
            {
                var feed = User.PathOf("artifacts/packages");
                Processes.RunSdk(checkout.Root, "pack", project, "-o", feed, "-p:RunAnalyzers=false").Succeeded();
            }

            User.Write("nuget.config", """
                <configuration>
                  <config><add key="globalPackagesFolder" value="cache" /></config>
                  <packageSources><clear /><add key="packed" value="artifacts/packages" /></packageSources>
                </configuration>
                """);
        }

        public Workspace User { get; } = new();

        public void Dispose() => User.Dispose();
    }
}
