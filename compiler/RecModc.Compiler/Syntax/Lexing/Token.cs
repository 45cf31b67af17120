using RecModc.Text;
using Sprache;

namespace RecModc.Syntax;

/// <summary>
/// A token, which is also Sprache's input from that token on. The next one is lexed when it is first asked for, so
/// that a file which is refused early is not read to its end.
/// </summary>
internal sealed class Token(Scanner scanner, TokenKind kind, int start, int end, string text) : IInput
{
    private Token? next;

    public TokenKind Kind { get; } = kind;

    public int Start { get; } = start;

    public int End { get; } = end;

    /// <summary>The spelling in the source.</summary>
    public string Text { get; } = text;

    public Literal? Literal { get; init; }

    /// <summary>Where the token before this one ends.</summary>
    public int PreviousEnd { get; init; }

    /// <summary>Whether it is the first token on its line.</summary>
    public bool StartsLine { get; init; }

    /// <summary>The width of the space before the first token on its line.</summary>
    public int Indentation { get; init; }

    /// <summary>Whether the lexer reported an error in it or just before it, which a syntax error would echo.</summary>
    public bool IsDamaged { get; init; }

    public Token Next => next ??= AtEnd ? this : scanner.NextToken();

    public bool AtEnd => Kind == TokenKind.EndOfFile;

    public Span Span => new(scanner.File, Start, End);

    public int Line => scanner.File.Position(Start).Line;

    public int Column => scanner.File.Position(Start).Column;

    string IInput.Source => scanner.File.Text;

    char IInput.Current => (char)Kind;

    int IInput.Position => Start;

    // Only Sprache's Ref keeps memos, to detect left recursion, and the grammars do not use it.
    IDictionary<object, object> IInput.Memos => throw new NotSupportedException();

    /// <summary>The span from this token up to, but without, a later one.</summary>
    public Span Until(Token following) => new(scanner.File, Start, Math.Max(Start, following.PreviousEnd));

    public Name ToName() => new(Text, Span);

    public LongName ToLongName()
    {
        if (Kind != TokenKind.LongIdentifier)
        {
            return new LongName([], Text, Span);
        }

        var parts = Text.Split('.');
        return new LongName(parts[..^1], parts[^1], Span);
    }

    /// <summary>How a message names this token.</summary>
    public string Describe() => Kind switch
    {
        TokenKind.EndOfFile => "the end of the file",
        _ when Literal is StringLiteral => "a string",
        _ when Text.Length > 40 => $"`{Text[..37]}...`",
        _ => $"`{Text}`",
    };

    IInput IInput.Advance() => Next;

    bool IEquatable<IInput>.Equals(IInput? other) => ReferenceEquals(this, other);
}
