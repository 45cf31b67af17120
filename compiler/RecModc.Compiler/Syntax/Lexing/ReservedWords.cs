namespace RecModc.Syntax;

/// <summary>The spellings of reserved words and punctuation.</summary>
internal static class ReservedWords
{
    private const TokenKind First = TokenKind.LeftParen;

    // In the order of TokenKind.
    private static readonly string[] Spellings =
    [
        "(", ")", "[", "]", "{", "}", "#[", ",", ";", "...", "_", ":", ":>", "|", "=", "=>", "->", "#", "*", "ann",
        "bas", "basis", "abstype", "and", "andalso", "as", "case", "datatype", "do", "else", "end", "eqtype",
        "exception", "fn", "fun", "functor", "handle", "if", "in", "include", "infix", "infixr", "let", "local",
        "nonfix", "of", "op", "open", "orelse", "raise", "rec", "sharing", "sig", "signature", "struct",
        "structure", "then", "type", "val", "where", "while", "with", "withtype",
    ];

    private static readonly Dictionary<string, int> Kinds = IndexSpellings();

    public static string Spelling(TokenKind kind) => Spellings[kind - First];

    public static bool IsWord(TokenKind kind) => kind >= TokenKind.Ann;

    /// <summary>The kind of a reserved spelling, in SML or in .mlb files, and otherwise the given kind.</summary>
    public static TokenKind Classify(string text, TokenKind otherwise) =>
        Kinds.TryGetValue(text, out var index) ? First + index : otherwise;

    private static Dictionary<string, int> IndexSpellings()
    {
        var kinds = new Dictionary<string, int>();
        for (var i = 0; i < Spellings.Length; i++)
        {
            kinds.Add(Spellings[i], i);
        }

        return kinds;
    }
}
