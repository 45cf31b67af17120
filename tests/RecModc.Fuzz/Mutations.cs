using System.Text;
using System.Text.RegularExpressions;
using RecModc.Syntax;

namespace RecModc.Fuzz;

/// <summary>Random changes to an input, some of which take their material from another.</summary>
internal static partial class Mutations
{
    private const int MaxLength = 1 << 16;

    private static readonly string[] Fragments =
    [
        "(", ")", "[", "]", "{", "}", "#[", ",", ";", "...", "_", "|", "(*", "*)", "(*)", "\"", "#\"", "\\", "\\u",
        "\\^", "0w", "0x", "0b", "~", "1e", ".", "'a", "99999999999999999999", "\r", "\t", "\0", "\u00e2\u0080\u009c",
        "\u00ff", "$(", "_import", "_prim", "_overload", " op ", " end ", " and ", " in ",
    ];

    /// <summary>Words that can mostly stand for one another without a syntax error.</summary>
    private static readonly string[][] Families =
    [
        [":", ":>"], ["type", "eqtype", "datatype"], ["structure", "functor", "structure rec"], ["*", "->"],
        ["val", "val rec", "fun"], ["andalso", "orelse"], ["seal", "coerce", "canonical"], ["infix", "infixr"],
        ["struct", "seal struct", "coerce struct", "rec (X : sig end) struct", "rec (X : sig type t end) struct"],
        ["sig", "rec (X) sig", "functor (X : sig end) -> sig", "functor X : sig type t end -> sig"],
        ["int", "real", "string", "'a", "''a", "t", "X.t", "(t list)", "(t ref)", "(t -> t)", "unit", "exn"],
        ["0", "1", "1.0", "0w1", "\"s\"", "#\"c\"", "()", "[]", "(ref [])", "(fn x => x)", "(raise Match)", "#1"],
    ];

    public static string Text(byte[] bytes) => Encoding.Latin1.GetString(bytes);

    public static byte[] Bytes(string text) => Encoding.Latin1.GetBytes(text[..Math.Min(text.Length, MaxLength)]);

    /// <summary>Changes that know nothing of the format.</summary>
    public static byte[] OfBytes(byte[] input, byte[] other, Random random)
    {
        var bytes = input.ToList();
        for (var changes = 1 << random.Next(3); changes > 0 && bytes.Count > 0; changes--)
        {
            var at = random.Next(bytes.Count);
            switch (random.Next(7))
            {
                case 0:
                    bytes.RemoveRange(at, random.Next(Math.Min(bytes.Count - at, 16) + 1));
                    break;
                case 1:
                    bytes.InsertRange(at, other.Skip(random.Next(other.Length)).Take(random.Next(32)));
                    break;
                case 2:
                    bytes[at] = Pick<byte>([0, 1, 0x7F, 0x80, 0xFF], random);
                    break;
                case 3:
                    bytes[at] ^= (byte)(1 << random.Next(8));
                    break;
                default:
                    bytes[at] += (byte)random.Next(-4, 5);
                    break;
            }
        }

        return [.. bytes];
    }

    /// <summary>Changes that are likely to upset a lexer or a parser.</summary>
    public static byte[] OfText(byte[] input, byte[] other, Random random)
    {
        var text = Text(input);
        var at = random.Next(text.Length + 1);
        return random.Next(8) switch
        {
            0 => OfBytes(input, other, random),
            1 => Bytes(text[..at]),
            2 => Bytes(text[at..]),
            3 or 4 => Bytes(text.Insert(at, Pick(Fragments, random))),
            5 => Bytes(ReplaceWord(text, random, _ => random.Next(2) == 0 ? "" : Pick(Words(Text(other)), random))),
            _ => OfProgram(input, other, random),
        };
    }

    /// <summary>Changes after which a program is likely still to parse.</summary>
    public static byte[] OfProgram(byte[] input, byte[] other, Random random)
    {
        var text = Comment().Replace(Text(input), "");
        var names = Array.FindAll(Words(text), IsName);
        return Bytes(random.Next(3) == 0
            ? MovePhrase(text, random.Next(2) == 0 ? text : Text(other), random)
            : ReplaceWord(text, random, word => Array.Find(Families, family => family.Contains(word)) switch
            {
                { } family when !IsName(word) || random.Next(2) == 0 => Pick(family, random),
                _ => IsName(word) ? Rename(word, names, random) : null,
            }));
    }

    private static T Pick<T>(T[] items, Random random) => items[random.Next(items.Length)];

    private static string[] Words(string text) => [.. Word().Matches(text).Select(match => match.Value), "x"];

    private static bool IsName(string word) =>
        char.IsAsciiLetter(word[0]) && ReservedWords.Classify(word, TokenKind.Identifier) == TokenKind.Identifier;

    /// <summary>Another name of the same case, which tells modules from values; or this one in a module.</summary>
    private static string Rename(string name, string[] names, Random random)
    {
        var other = Pick(names, random);
        return char.IsUpper(other[0]) == char.IsUpper(name[0]) ? other
            : char.IsUpper(other[0]) && random.Next(3) == 0 ? $"{other}.{name}"
            : Rename(name, names, random);
    }

    /// <summary>Replaces a random word among those that have a replacement.</summary>
    private static string ReplaceWord(string text, Random random, Func<string, string?> replace)
    {
        var words = Word().Matches(text);
        for (var tries = Math.Min(words.Count, 20); tries > 0; tries--)
        {
            var word = words[random.Next(words.Count)];
            if (replace(word.Value) is { } replacement)
            {
                return text[..word.Index] + replacement + text[(word.Index + word.Length)..];
            }
        }

        return text;
    }

    /// <summary>Deletes a phrase, or puts one of the donor's before it or in its place.</summary>
    private static string MovePhrase(string text, string donor, Random random)
    {
        var (phrase, gift) = (PickPhrase(text, random), donor[PickPhrase(donor, random)]);
        var (before, after) = (text[..phrase.Start], text[phrase.End..]);
        return before + Pick(["", gift, gift + text[phrase], text[phrase] + gift], random) + after;
    }

    private static Range PickPhrase(string text, Random random)
    {
        var starts = DeclarationLine().Matches(text);
        if (starts.Count == 0)
        {
            return 0..0;
        }

        var start = starts[random.Next(starts.Count)].Index;
        return start..(start + Phrase().Match(text, start).Length);
    }

    [GeneratedRegex(@"""[^""\n]*""|[\w']+|[-!%&$#+/:<=>?@\\~`^|*]+|\S")]
    private static partial Regex Word();

    [GeneratedRegex(@"\(\*(?! flags:).*?\*\)", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex(
        @"^ *(val|fun|type|eqtype|datatype|exception|structure|signature|functor|open|include|sharing|local)\b",
        RegexOptions.Multiline)]
    private static partial Regex DeclarationLine();

    /// <summary>A line, with those that are indented further or that continue it.</summary>
    [GeneratedRegex(@"\G( *).*\n?(\1( |end\b|in\b|and\b).*\n?)*")]
    private static partial Regex Phrase();
}
