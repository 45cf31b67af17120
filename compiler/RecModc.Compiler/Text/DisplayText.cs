using System.Globalization;
using System.Text;

namespace RecModc.Text;

/// <summary>How text from the source looks on a terminal.</summary>
internal static class DisplayText
{
    private const int TabStop = 4;

    /// <summary>Expands tabs, and replaces the characters that a terminal would obey instead of showing.</summary>
    public static string Printable(string text, int column = 0)
    {
        var printable = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            var shown = rune.Value == '\t' ? new string(' ', TabStop - (column % TabStop))
                : IsObeyed(rune) ? "\uFFFD"
                : rune.ToString();
            printable.Append(shown);
            column += Width(shown);
        }

        return printable.ToString();
    }

    /// <summary>The number of terminal cells that printable text takes.</summary>
    public static int Width(string text)
    {
        var width = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            width += Rune.GetUnicodeCategory(rune) == UnicodeCategory.NonSpacingMark ? 0 : IsWide(rune.Value) ? 2 : 1;
        }

        return width;
    }

    private static bool IsObeyed(Rune rune) => Rune.GetUnicodeCategory(rune)
        is UnicodeCategory.Control or UnicodeCategory.Format
        or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;

    /// <summary>The main blocks of East Asian scripts and of emoji.</summary>
    private static bool IsWide(int code) => code
        is (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3)
        or (>= 0xF900 and <= 0xFAFF) or (>= 0xFF00 and <= 0xFF60) or (>= 0x1F300 and <= 0x1FAFF)
        or (>= 0x20000 and <= 0x3FFFD);
}
