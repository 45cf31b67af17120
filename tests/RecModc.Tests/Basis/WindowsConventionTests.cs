using System.Text;
using System.Text.RegularExpressions;
using RecModc.Runtime.Library.Host;

namespace RecModc.Tests.Basis;

/// <summary>The Basis's Windows paths and line ends, tested on any system.</summary>
public sealed class WindowsConventionTests
{
    [Fact]
    public void PathsHaveVolumesAndEitherSlash()
    {
        (string Expression, string Expected)[] checks =
        [
            ("""String.concatWith "," (#arcs (fromString "C:\\a/b"))""", "a,b"),
            ("""getVolume "C:a" ^ getVolume "\\\\host\\share\\a" ^ getVolume "\\a" """, @"C:\\host\share"),
            ("""toString {isAbs = true, vol = "C:", arcs = ["a", "b"]}""", @"C:\a\b"),
            ("""Bool.toString (isAbsolute "C:a" orelse not (isRoot "C:\\"))""", "false"),
            ("""mkCanonical "C:/A/./B/../c" """, @"c:\a\c"),
            ("""getParent "C:\\a" ^ " " ^ getParent "C:a" """, @"C:\ C:."),
            ("""concat ("C:\\a", "c:b")""", @"C:\a\b"),
            ("""concat ("C:\\a", "D:b") handle Path => "Path" """, "Path"),
            ("""mkRelative {path = "C:\\A\\b", relativeTo = "c:\\a\\c"}""", @"..\b"),
            ("""mkRelative {path = "D:\\a", relativeTo = "C:\\a"} handle Path => "Path" """, "Path"),
            ("""fromUnixPath "/a/b" ^ " " ^ toUnixPath "a\\b" """, @"\a\b a/b"),
            ("""fromUnixPath "a\\b" handle InvalidArc => "InvalidArc" """, "InvalidArc"),
        ];
        var structure = Regex.Replace(
            File.ReadAllText(Repository.PathOf("runtime/basis/os/os-path.sml")), "_import .*", "fn () => true");
        var prints = checks.Select(check => $"val () = print (({check.Expression}) ^ \"|\")\n");

        var output = Recmodc.OutputOf($"{structure} open OSPath\n{string.Concat(prints)}");

        Assert.Equal(checks.Select(check => check.Expected), output.TrimEnd('|').Split('|'));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(100)]
    public void ALineEndIsReadAsOneCharacterWhereverAReadStops(int size)
    {
        using var text = new CrLfStream(new MemoryStream("a\r\n\r\r\nb\rc\n\r"u8.ToArray()));
        var (buffer, read) = (new byte[size], "");
        while (text.Read(buffer, 0, size) is var count and > 0)
        {
            read += Encoding.Latin1.GetString(buffer, 0, count);
        }

        Assert.Equal("a\n\r\nb\rc\n\r", read);
    }

    [Fact]
    public void ALineEndIsWrittenAsTwoCharacters()
    {
        using var file = new MemoryStream();
        using var text = new CrLfStream(file);
        text.Write("-a\n\nb-"u8.ToArray(), 1, 4);
        Assert.Equal("a\r\n\r\nb"u8.ToArray(), file.ToArray());
    }
}
