using System.Globalization;
using System.Numerics;
using RecModc.Text;

namespace RecModc.Syntax;

/// <summary>The tokens of Standard ML (sections 2.1 to 2.5 of the Definition). Each is as long as it can be.</summary>
internal sealed class Lexer(SourceFile file, Extensions extensions, SyntaxErrors errors)
    : Scanner(file, extensions, errors)
{
    private readonly Dictionary<string, string> spellings = [];

    protected override Token? Scan() => Peek() switch
    {
        var c when char.IsAsciiLetter(c) => ScanWord(),
        var c when char.IsAsciiDigit(c) || (c == '~' && char.IsAsciiDigit(Peek(1))) => ScanNumber(),
        '(' => Punctuation(TokenKind.LeftParen),
        ')' => Punctuation(TokenKind.RightParen),
        '[' => Punctuation(TokenKind.LeftBracket),
        ']' => Punctuation(TokenKind.RightBracket),
        '{' => Punctuation(TokenKind.LeftBrace),
        '}' => Punctuation(TokenKind.RightBrace),
        ',' => Punctuation(TokenKind.Comma),
        ';' => Punctuation(TokenKind.Semicolon),
        '_' => Punctuation(TokenKind.Underscore),
        '.' when Peek(1) == '.' && Peek(2) == '.' => Punctuation(TokenKind.Ellipsis),
        '#' when Peek(1) == '[' => Punctuation(TokenKind.HashBracket),
        '#' when Peek(1) == '"' => ScanCharacter(),
        '"' => MakeLiteral(Position, new StringLiteral(ScanString())),
        '\'' => Make(TokenKind.TypeVariable, Position, ScanAlphanumeric()),
        var c when IsSymbolic(c) => ScanSymbol(),
        _ => ScanStray(),
    };

    private static bool IsSymbolic(char c) =>
        c is '!' or '%' or '&' or '$' or '#' or '+' or '-' or '/' or ':' or '<' or '=' or '>' or '?' or '@' or '\\'
            or '~' or '`' or '^' or '|' or '*';

    private static TokenKind ClassifyWord(string text) =>
        ReservedWords.Classify(text, TokenKind.Identifier) is var kind
        && kind is not (TokenKind.Ann or TokenKind.Bas or TokenKind.Basis)
            ? kind
            : TokenKind.Identifier;

    private static BigInteger ParseDigits(string digits, int radix)
    {
        if (digits.Length > 15)
        {
            // The leading zero keeps the top bit from being read as a sign.
            var style = radix switch
            {
                2 => NumberStyles.AllowBinarySpecifier,
                16 => NumberStyles.AllowHexSpecifier,
                _ => NumberStyles.None,
            };
            return BigInteger.Parse("0" + digits, style, CultureInfo.InvariantCulture);
        }

        var value = 0L;
        foreach (var digit in digits)
        {
            value = (value * radix) + DigitValue(digit);
        }

        return value;
    }

    /// <summary>The text from an offset to the position. Equal spellings are one string.</summary>
    private string SpellingFrom(int start)
    {
        var text = Source[start..Position];
        return spellings.TryGetValue(text, out var known) ? known : spellings[text] = text;
    }

    private string ScanAlphanumeric()
    {
        var start = Position;
        while (Peek() is var c && (char.IsAsciiLetterOrDigit(c) || c is '_' or '\''))
        {
            Position++;
        }

        return SpellingFrom(start);
    }

    private string ScanSymbolic()
    {
        var start = Position;
        while (IsSymbolic(Peek()))
        {
            Position++;
        }

        return SpellingFrom(start);
    }

    private Token ScanSymbol()
    {
        var (start, text) = (Position, ScanSymbolic());
        return Make(ReservedWords.Classify(text, TokenKind.Symbol), start, text);
    }

    private Token ScanWord()
    {
        var (start, part) = (Position, ScanAlphanumeric());
        var kind = ClassifyWord(part);
        if (kind != TokenKind.Identifier || !AtQualifierDot())
        {
            return Make(kind, start, part);
        }

        while (char.IsAsciiLetter(part[0]) && AtQualifierDot())
        {
            Position++;
            part = IsSymbolic(Peek()) ? ScanSymbolic() : ScanAlphanumeric();
            if (ClassifyWord(part) is not (TokenKind.Identifier or TokenKind.Star or TokenKind.Equal))
            {
                Error(Position - part.Length, Position, $"`{part}` is reserved, and cannot be part of a name");
            }
        }

        return Make(TokenKind.LongIdentifier, start, SpellingFrom(start));
    }

    private bool AtQualifierDot() => Peek() == '.' && (char.IsAsciiLetter(Peek(1)) || IsSymbolic(Peek(1)));

    private Token ScanCharacter()
    {
        var start = Position++;
        var text = ScanString();
        if (text.Length != 1 && !IsDamaged)
        {
            Error(start, Position, text.Length > 1 && Source[start + 2] > '\x7f'
                ? $"a char holds one byte, but this text takes {text.Length} in UTF-8: use a string"
                : $"a character constant holds exactly one character, but this has {text.Length}");
        }

        return MakeLiteral(start, new CharLiteral(text.Length == 0 ? 0 : text[0]));
    }

    private Token ScanNumber()
    {
        var start = Position;
        var isNegative = Peek() == '~';
        Position += isNegative ? 1 : 0;
        if (Peek() == '0' && !isNegative && Peek(1) == 'w' && (RadixAt(2) is not 10 || char.IsAsciiDigit(Peek(2))))
        {
            var wordRadix = RadixAt(2);
            Position += wordRadix == 10 ? 2 : 3;
            var word = ParseDigits(ScanDigits(wordRadix), wordRadix);
            return MakeLiteral(start, new WordLiteral(word));
        }

        var radix = Peek() == '0' ? RadixAt(1) : 10;
        Position += radix == 10 ? 0 : 2;
        var digits = ScanDigits(radix);
        if (radix == 10 && ScanFractionAndExponent() is { Length: > 0 } rest)
        {
            return MakeLiteral(start, new RealLiteral((isNegative ? "-" : "") + digits + rest));
        }

        var value = ParseDigits(digits, radix);
        return MakeLiteral(start, new IntLiteral(isNegative ? -value : value));
    }

    /// <summary>The radix that an <c>x</c> or <c>b</c> this far ahead gives to the digits after it, or 10.</summary>
    private int RadixAt(int ahead) => Peek(ahead) switch
    {
        'x' when DigitValue(Peek(ahead + 1)) < 16 => 16,
        'b' when DigitValue(Peek(ahead + 1)) < 2 && Allows(Extensions.ExtendedNumConsts) => 2,
        _ => 10,
    };

    private string ScanFractionAndExponent()
    {
        var text = "";
        if (Peek() == '.' && char.IsAsciiDigit(Peek(1)))
        {
            Position++;
            text = "." + ScanDigits(10);
        }

        var isNegative = Peek(1) == '~';
        if (Peek() is 'e' or 'E' && char.IsAsciiDigit(Peek(isNegative ? 2 : 1)))
        {
            Position += isNegative ? 2 : 1;
            text += (isNegative ? "e-" : "e") + ScanDigits(10);
        }

        return text;
    }

    private string ScanDigits(int radix)
    {
        var start = Position;
        while (true)
        {
            var underscores = 0;
            while (Peek(underscores) == '_' && Allows(Extensions.ExtendedNumConsts))
            {
                underscores++;
            }

            if (DigitValue(Peek(underscores)) >= radix)
            {
                return Source[start..Position].Replace("_", "", StringComparison.Ordinal);
            }

            Position += underscores + 1;
            if (Position - start > Limits.Digits)
            {
                throw new CompileException(
                    DiagnosticCode.Limit,
                    new Span(File, start, Position),
                    $"this number has more than {Limits.Digits:N0} digits, which is the limit");
            }
        }
    }
}
