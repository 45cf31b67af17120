using RecModc.Text;

namespace RecModc.Tests.Text;

public sealed class DiagnosticRendererTests
{
    private const string Marked = "mismatch\nfound \uE000int\uE001 list";

    [Theory]
    [InlineData("\ta\tBAD c", "    a   BAD c", 8)]
    [InlineData("\"漢字\" BAD\r\nnext", "\"漢字\" BAD", 7)]
    [InlineData("e\u0301 BAD", "e\u0301 BAD", 2)]
    [InlineData("\e[2J BAD", "\uFFFD[2J BAD", 5)]
    public void CaretsStandUnderTheSpanAsATerminalShowsIt(string text, string shown, int column) =>
        Assert.Equal([$"    1 | {shown}", $"      | {new string(' ', column)}^^^", ""], Lines(text, "m")[1..]);

    [Fact]
    public void ALongLineIsCutAroundTheSpan()
    {
        var lines = Lines(new string('a', 5000) + "BAD" + new string('z', 5000), "m");

        Assert.StartsWith("a.sml(1,5001): error RM0202: m", lines[0]);
        Assert.Equal($"    1 | ...{new string('a', 40)}BAD{new string('z', 77)}...", lines[1]);
        Assert.Equal(lines[1].IndexOf('B'), lines[2].IndexOf('^'));
    }

    [Fact]
    public void AMarkedPartIsUnderlinedInPlainText() => Assert.Equal(
        ["a.sml(1,1): error RM0202: mismatch [type-mismatch]", "  found int list", "        ^^^"],
        Lines("BAD", Marked)[..3]);

    [Fact]
    public void AMarkedPartIsColouredOnATerminal()
    {
        var lines = Lines("BAD", Marked, colour: true);

        Assert.Equal("  found \e[1;31mint\e[0m list", lines[1]);
        Assert.EndsWith("BAD", lines[2]);
    }

    [Fact]
    public void WithoutAPositionTheToolIsTheOrigin() => Assert.Equal(
        "recmodc: error RM0001: gone [input]\n  note: why\n",
        DiagnosticRenderer.Render(new(DiagnosticCode.Input, default, "gone", [new("why")])),
        ignoreLineEndingDifferences: true);

    private static string[] Lines(string text, string message, bool colour = false)
    {
        var start = text.IndexOf("BAD", StringComparison.Ordinal);
        var span = new Span(new SourceFile("a.sml", text), start, start + 3);
        return DiagnosticRenderer.Render(new(DiagnosticCode.TypeMismatch, span, message, []), colour)
            .Split(Environment.NewLine);
    }
}
