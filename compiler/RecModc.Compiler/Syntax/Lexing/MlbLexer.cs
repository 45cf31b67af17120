using RecModc.Text;

namespace RecModc.Syntax;

/// <summary>The tokens of an .mlb file. A word with a dot, a slash or a path variable in it is a file name.</summary>
internal sealed class MlbLexer(SourceFile file, SyntaxErrors errors) : Scanner(file, Extensions.All, errors)
{
    protected override Token? Scan() => Peek() switch
    {
        '=' => Punctuation(TokenKind.Equal),
        ';' => Punctuation(TokenKind.Semicolon),
        '"' => MakeLiteral(Position, new StringLiteral(ScanString())),
        var c when IsPathCharacter(c) || (c == '$' && Peek(1) == '(') => ScanWord(),
        _ => ScanStray(),
    };

    private static bool IsNameCharacter(char c) => char.IsAsciiLetterOrDigit(c) || c is '_' or '\'';

    private static bool IsPathCharacter(char c) =>
        IsNameCharacter(c) || char.IsLetter(c) || c is '.' or '/' or '\\' or '-' or '+' or ':' or '~' or '@';

    private Token ScanWord()
    {
        var start = Position;
        var isName = char.IsAsciiLetter(Peek());
        while (IsPathCharacter(Peek()) || (Peek() == '$' && Peek(1) == '('))
        {
            isName &= IsNameCharacter(Peek());
            if (Source[Position++] == '$')
            {
                ScanVariable();
            }
        }

        var text = Source[start..Position];
        var kind = ReservedWords.Classify(text, TokenKind.Identifier);
        var isKeyword = kind is TokenKind.And or TokenKind.Ann or TokenKind.Bas or TokenKind.Basis or TokenKind.End
            or TokenKind.Functor or TokenKind.In or TokenKind.Let or TokenKind.Local or TokenKind.Open
            or TokenKind.Signature or TokenKind.Structure;
        return Make(isKeyword ? kind : isName ? TokenKind.Identifier : TokenKind.Path, start, text);
    }

    private void ScanVariable()
    {
        var start = Position - 1;
        do
        {
            Position++;
        }
        while (IsNameCharacter(Peek()));

        if (Peek() == ')')
        {
            Position++;
        }
        else
        {
            Error(start, Position, "this path variable is not closed: expected `)`");
        }
    }
}
