using System.Diagnostics;

namespace RecModc.Tests.Cli;

/// <summary>What needs the compiler in a process of its own: a working folder, and the streams of <c>run</c>.</summary>
public sealed class ProcessTests : IDisposable
{
    private readonly Workspace workspace = new();

    [Fact]
    public void RunPassesOnArgumentsInputAndTheExitStatusAndLeavesNoFiles()
    {
        workspace.Write("echo.sml", """
            val () = print (String.concatWith "|" (CommandLine.arguments ()) ^ "\n" ^ TextIO.inputAll TextIO.stdIn)
            val () = raise Fail "the end"
            """);

        var outcome = Run(["run", "echo.sml", "--", "two words", "--help", "--", "@x", ""], input: "typed");

        Assert.Equal((1, "two words|--help|--|@x|\ntyped"), (outcome.Status, outcome.Output));
        Assert.Contains("Fail", outcome.Error);
        Assert.Contains("the end", outcome.Error);
        Assert.Equal(["echo.sml"], Directory.GetFileSystemEntries(workspace.Root).Select(Path.GetFileName));
    }

    [Fact]
    public void TheOutputIsNamedAfterTheLastFileAndFilesMayFollowTwoDashes()
    {
        workspace.Write("lib/first.sml", "val greeting = \"hello\"");
        workspace.Write("-last.sml", "val () = print greeting");

        Assert.Equal(new Outcome(0, "", ""), Run(["lib/first.sml", "--", "-last.sml"]));
        Assert.Equal("hello", Processes.RunAssembly(workspace.PathOf("-last.dll")).Output);
    }

    [Fact]
    public void PipedDiagnosticsArePlainAndNameTheFileAsItWasGiven()
    {
        workspace.Write("a.sml", "val x = 1\nval y = z\n");

        var outcome = Run(["check", "a.sml"]);

        Assert.Equal((1, ""), (outcome.Status, outcome.Output));
        Assert.StartsWith("a.sml(2,9): error RM0201: ", outcome.Error);
        Assert.DoesNotContain('\e', outcome.Error);
    }

    [Fact]
    public void RunRefusesFilesThatMakeAUnit()
    {
        var outcome = Recmodc.Run("run", workspace.Write("a.sml", "signature S = sig end"));

        Assert.Equal(1, outcome.Status);
        Assert.Contains("nothing to run", outcome.Error);
    }

    [SkippableTheory]
    [InlineData("explain >&-", "recmodc: error: Bad file descriptor\n")]
    [InlineData("absent.sml 2>&-", "")]
    public void AClosedStreamIsNoFaultOfTheCompiler(string command, string error)
    {
        Skip.If(OperatingSystem.IsWindows(), "The test needs a Unix shell.");

        var outcome = Processes.Run("/bin/sh", "-c", $"dotnet \"$0\" {command}", Recmodc.Assembly);

        Assert.Equal((1, error), (outcome.Status, outcome.Error));
    }

    public void Dispose() => workspace.Dispose();

    private Outcome Run(string[] arguments, string input = "")
    {
        var start = new ProcessStartInfo("dotnet", [Recmodc.Assembly, .. arguments]);
        start.WorkingDirectory = start.Environment["TMPDIR"] = start.Environment["TMP"] = workspace.Root;
        start.Environment["TERM"] = "xterm";
        return Processes.Run(start, input);
    }
}
