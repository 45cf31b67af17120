using RecModc.Cli;
using RecModc.Driver;

namespace RecModc.Tests.Cli;

/// <summary>The grammar of the command line, and what its informative options print.</summary>
public sealed class UsageTests : IDisposable
{
    private const string Hello = "val () = print \"hello\\n\"";

    private readonly Workspace workspace = new();

    [Theory]
    [InlineData("", "No file was given")]
    [InlineData("check", "No file was given")]
    [InlineData("a.sml --frobnicate", "no option '--frobnicate'")]
    [InlineData("a.sml -O3", "no option '-O3'")]
    [InlineData("run a.sml -o a.dll", "'run' has no option '-o'")]
    [InlineData("a.sml -o", "-o")]
    [InlineData("a.sml -o a.dll -o b.dll", "-o")]
    [InlineData("a.sml --link lazy", "dynamic")]
    [InlineData("a.sml --dump nothing", "takes a pass")]
    [InlineData("a.sml --mlb-path-var LIB", "NAME=PATH")]
    [InlineData("@no-such-file", "no-such-file")]
    [InlineData("show", "show")]
    [InlineData("explain RM9999", "RM9999")]
    public void AWrongCallExitsWith2AndSaysWhy(string call, string reason)
    {
        var outcome = Recmodc.Run(call.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
        Assert.Contains(reason, outcome.Error);
    }

    [Fact]
    public void TheManualHasEveryOptionAndCommandThatHelpLists()
    {
        var help = Recmodc.Run("--help").Succeeded().Output;
        var names = help[help.IndexOf("Options:", StringComparison.Ordinal)..].Split('\n')
            .Where(line => line.StartsWith("  ", StringComparison.Ordinal) && line[2] != ' ')
            .Select(line => line.Trim().Split(' ', ',')[0]).Where(name => name != "-?").ToList();

        Assert.Contains("--safe-rec", names);
        var manual = File.ReadAllText(Repository.PathOf("docs/command-line.md"));
        Assert.All(names, name => Assert.Matches($@"(`|recmodc ){name}\b", manual));
    }

    [Fact]
    public void VersionPrintsOneLine() =>
        Assert.Matches(@"^recmodc \d+\.\d+\.\d+\n$", Recmodc.Run("--version").Succeeded().Output);

    [Fact]
    public void AResponseFileHasOneArgumentOnEachLine()
    {
        var output = workspace.PathOf("two words.dll");
        var arguments = workspace.Write("arguments", $"{workspace.Write("a b.sml", Hello)}\r\n-o\r\n\r\n{output}");

        Recmodc.Run("@" + arguments).Succeeded();

        Assert.Equal("hello\n", Processes.RunAssembly(output).Output);
    }

    [Fact]
    public void DumpsGoToStandardOutputAndTimingsToStandardError()
    {
        var (source, pass) = (workspace.Write("a.sml", Hello), Compiler.PassNames[0]);

        var outcome = Recmodc.Run(source, "--dump", pass, "--timings", "-o", workspace.PathOf("a.dll")).Succeeded();

        Assert.StartsWith($"(* after {pass} *)\n", outcome.Output);
        Assert.Contains("hello", outcome.Output);
        Assert.Matches(@"\ntotal +\d+\.\d ms\n$", outcome.Error);
    }

    [Theory]
    [InlineData(false, "auto", false)]
    [InlineData(true, "auto", true)]
    [InlineData(false, "always", true)]
    [InlineData(true, "never", false)]
    public void ColourFollowsTheTerminalUnlessTheCallSaysOtherwise(bool isPreferred, string choice, bool isColoured)
    {
        using var error = new StringWriter();
        var terminal = new Terminal(TextWriter.Null, error) { PrefersColour = isPreferred };

        var status = CommandLine.Run(["check", workspace.Write("a.sml", "val x = y"), "--color", choice], terminal);

        Assert.Equal((1, isColoured), (status, error.ToString().Contains('\e')));
    }

    [Fact]
    public void ProgressAppearsOnlyAfterItsDelayAndIsErased()
    {
        using StringWriter quick = new(), slow = new();
        new ProgressLine(quick, TimeSpan.FromHours(1)).Dispose();
        using (var progress = new ProgressLine(slow, TimeSpan.Zero))
        {
            SpinWait.SpinUntil(() => slow.GetStringBuilder().Length > 0, TimeSpan.FromMinutes(1));
        }

        Assert.Equal("", quick.ToString());
        Assert.Matches(@"^(\r\e\[KCompiling: start \(\d+ s\))+\r\e\[K$", slow.ToString());
    }

    [Fact]
    public void AFaultExitsWith70AndNoStackTrace()
    {
        using StringWriter closed = new(), error = new();
        closed.Close();

        Assert.Equal(70, CommandLine.Run(["--version"], new Terminal(closed, error)));
        Assert.StartsWith("recmodc: error: internal fault (ObjectDisposedException)", error.ToString());
        Assert.DoesNotContain("   at ", error.ToString());
    }

    [Fact]
    public void AFullDiskIsNotAFault()
    {
        using StringWriter full = new FullDisk(), error = new();

        Assert.Equal(1, CommandLine.Run(["--version"], new Terminal(full, error)));
        Assert.Equal("recmodc: error: No space left on device", error.ToString().TrimEnd());
    }

    public void Dispose() => workspace.Dispose();

    private sealed class FullDisk : StringWriter
    {
        public override void WriteLine(string? value) => throw new IOException("No space left on device");
    }
}
