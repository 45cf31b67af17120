using System.Text;
using RecModc.Text;

namespace RecModc.Tests.Text;

/// <summary>The ways in which people and their editors save a file, and things that are not source files.</summary>
public sealed class SourceFormTests : IDisposable
{
    private const string Program = "(* Grüße *)\nval s = \"café \\\n  \\crème\"\nval () = print s\n";

    private readonly Workspace workspace = new();

    public static TheoryData<string> Forms =>
    [
        "utf-8 bom", "utf-16 bom", "utf-16", "utf-16BE bom", "utf-16BE", "utf-32 bom", "utf-32BE bom", "latin1",
        "utf-8 crlf", "utf-16 bom crlf", "utf-8 cr", "utf-8 tabs", "utf-8 unended",
    ];

    [Theory]
    [MemberData(nameof(Forms))]
    public void AFormCompilesToTheSameBytesAsTheCleanFile(string form) =>
        Assert.Equal(Assembly("utf-8"), Assembly(form));

    [Theory]
    [MemberData(nameof(Forms))]
    public void AFormHasTheSamePositions(string form)
    {
        var path = Save(Program + "val  t = \"é\" ^ missing\n", form, "un café noir.sml");

        Assert.StartsWith($"{path}(5,16): error RM0201", Recmodc.Run("check", path).Error);
    }

    [Theory]
    [InlineData("val s = “hi”", "(1,9): error RM0101: typographic quote `“`")]
    [InlineData("val s = \"hi”", "(1,12): error RM0101: typographic quote `”`")]
    [InlineData("type ’a t = int", "(1,6): error RM0101: typographic quote `’`")]
    [InlineData("val n = 2 – 1", "(1,11): error RM0101: typographic dash `–`")]
    public void TypographyIsNamedInUnicodeAndInTheWindowsCodePage(string text, string expected)
    {
        foreach (var encoding in new[] { Encoding.UTF8, CodePagesEncodingProvider.Instance.GetEncoding(1252)! })
        {
            File.WriteAllBytes(workspace.PathOf("a.sml"), encoding.GetBytes(text));

            AssertRefused(workspace.PathOf("a.sml"), expected);
        }
    }

    [Theory]
    [InlineData("caf\u00c3\u00a9 (* d\u00e9fi *)", "café (* défi *)")]
    [InlineData("«ÉTÉ» à", "«ÉTÉ» à")]
    public void AMixOfEncodingsIsReadByItsMajority(string bytes, string expected) =>
        Assert.Equal(expected, SourceReader.Decode(Encoding.Latin1.GetBytes(bytes)));

    [Fact]
    public void ABinaryFileIsRefused()
    {
        var noise = new byte[10_000];
        new Random(1).NextBytes(noise);
        File.WriteAllBytes(workspace.PathOf("noise.sml"), noise);
        File.Copy(Recmodc.Assembly, workspace.PathOf("assembly.sml"));

        AssertRefused(workspace.PathOf("noise.sml"), "it is a binary file");
        AssertRefused(workspace.PathOf("assembly.sml"), "it is a binary file");
    }

    [Fact]
    public void AFolderIsRefused() => AssertRefused(workspace.Root, "it is a folder");

    [Fact]
    public void AMissingFileIsRefused() => AssertRefused(workspace.PathOf("no/such.sml"), "there is no such file");

    [Fact]
    public void AHugeFileIsRefused()
    {
        using (var file = File.Create(workspace.PathOf("huge.sml")))
        {
            file.SetLength(SourceReader.MaxBytes + 1);
        }

        AssertRefused(workspace.PathOf("huge.sml"), "is larger than 64 MiB");
    }

    [Fact]
    public void AnEmptyFileIsAProgram() =>
        Assert.Equal(new Outcome(0, "", ""), Recmodc.Run("check", workspace.Write("empty.sml", "")));

    public void Dispose() => workspace.Dispose();

    private static void AssertRefused(string path, string cause)
    {
        var outcome = Recmodc.Run("check", path);

        Assert.Equal(1, outcome.Status);
        Assert.Contains(cause, Assert.Single(outcome.Error.Split('\n'), line => line.Contains("error RM")));
    }

    private byte[] Assembly(string form)
    {
        Recmodc.Run(Save(Program, form, "a.sml"), "-o", workspace.PathOf("a.dll")).Succeeded();
        return File.ReadAllBytes(workspace.PathOf("a.dll"));
    }

    private string Save(string text, string form, string name)
    {
        var words = form.Split(' ');
        text = words[1..].Aggregate(text, (changed, change) => change switch
        {
            "bom" => '\ufeff' + changed,
            "crlf" => changed.ReplaceLineEndings("\r\n"),
            "cr" => changed.ReplaceLineEndings("\r"),
            "tabs" => changed.Replace("  ", "\t\t"),
            _ => changed.TrimEnd(),
        });
        File.WriteAllBytes(workspace.PathOf(name), Encoding.GetEncoding(words[0]).GetBytes(text));
        return workspace.PathOf(name);
    }
}
