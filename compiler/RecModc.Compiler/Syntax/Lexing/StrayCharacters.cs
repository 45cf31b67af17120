using System.Globalization;
using System.Text;

namespace RecModc.Syntax;

/// <summary>Characters that are not SML, but that word processors and web pages put into pasted code.</summary>
internal static class StrayCharacters
{
    public static bool IsDoubleQuote(char c) => c is '"' or '“' or '”' or '„' or '‟' or '«' or '»' or '″' or '＂';

    /// <summary>Spaces that look like the plain one, or like nothing: they are read as white space.</summary>
    public static bool IsSpace(char c) => char.IsWhiteSpace(c) || c is '\u200b' or '\ufeff';

    public static string Explain(string character)
    {
        var rune = Rune.TryGetRuneAt(character, 0, out var decoded) ? decoded : Rune.ReplacementChar;
        var code = $"U+{rune.Value:X4}";
        var shown = $"`{character}` ({code})";
        return character[0] switch
        {
            var c when IsDoubleQuote(c) => $"typographic quote {shown}: write a plain \" instead",
            '‘' or '’' or '‚' or '′' or '´' => $"typographic quote {shown}: write a plain ' instead",
            '‐' or '‑' or '–' or '—' or '−' => $"typographic dash {shown}: write - to subtract, or ~ to negate",
            '…' => $"typographic ellipsis {shown}: write ... instead",
            '→' => $"unexpected character {shown}: write -> instead",
            '⇒' => $"unexpected character {shown}: write => instead",
            '×' or '∗' => $"unexpected character {shown}: write * instead",
            '.' => "unexpected `.`: it stands between digits (1.0), or in a name without spaces (List.map)",
            _ when Rune.IsLetter(rune) || Rune.GetUnicodeCategory(rune) == UnicodeCategory.NonSpacingMark =>
                $"the letter {shown} can stand only in a string or a comment: names are ASCII",
            _ when Rune.IsControl(rune) || Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format =>
                $"unexpected invisible character {code}",
            _ => $"unexpected character {shown}",
        };
    }
}
