using RecModc.Text;

namespace RecModc.Syntax;

/// <summary>What the lexers of SML and of .mlb files share: space, comments, strings and stray characters.</summary>
internal abstract partial class Scanner(SourceFile file, Extensions extensions, SyntaxErrors errors)
{
    private const int TabWidth = 8;

    private int previousEnd;
    private int indentation;
    private bool atLineStart = true;

    public SourceFile File { get; } = file;

    protected string Source { get; } = file.Text;

    protected int Position { get; set; }

    protected bool AtEnd => Position >= Source.Length;

    /// <summary>Whether an error was reported since the last token.</summary>
    protected bool IsDamaged { get; private set; }

    public Token NextToken()
    {
        while (true)
        {
            SkipSpaceAndComments();
            if (AtEnd)
            {
                // A missing token is best pointed at just after the last one.
                Position = previousEnd;
                return Make(TokenKind.EndOfFile, Position, "");
            }

            if (Scan() is { } token)
            {
                return token;
            }
        }
    }

    /// <summary>Reads the token at the position, or reports and skips what is there and gives null.</summary>
    protected abstract Token? Scan();

    protected bool Allows(Extensions extension) => (extensions & extension) != 0;

    protected char Peek(int ahead = 0) => Position + ahead < Source.Length ? Source[Position + ahead] : '\0';

    protected Token Make(TokenKind kind, int start, string text, Literal? literal = null)
    {
        if (atLineStart)
        {
            indentation = IndentationAt(start);
        }

        var token = new Token(this, kind, start, Position, text)
        {
            Literal = literal,
            PreviousEnd = previousEnd,
            StartsLine = atLineStart,
            Indentation = indentation,
            IsDamaged = IsDamaged,
        };
        (previousEnd, atLineStart, IsDamaged) = (Position, false, false);
        return token;
    }

    protected Token MakeLiteral(int start, Literal literal) =>
        Make(TokenKind.Literal, start, Source[start..Position], literal);

    protected Token Punctuation(TokenKind kind)
    {
        var (start, text) = (Position, ReservedWords.Spelling(kind));
        Position += text.Length;
        return Make(kind, start, text);
    }

    protected void Error(int start, int end, string message, params Note[] notes)
    {
        IsDamaged = true;
        errors.Report(new Span(File, start, end), message, notes);
    }

    /// <summary>Reports a character that starts no token. Text in typographic quotes is read as a string.</summary>
    protected Token? ScanStray()
    {
        var start = Position;
        Position += char.IsSurrogatePair(Source, start) ? 2 : 1;
        var character = Source[start..Position];
        Error(start, Position, StrayCharacters.Explain(character));
        if (StrayCharacters.IsDoubleQuote(character[0]))
        {
            while (!AtEnd && !IsLineEnd(Peek()) && !StrayCharacters.IsDoubleQuote(Source[Position++]))
            {
            }

            return MakeLiteral(start, new StringLiteral(""));
        }

        // One message covers a word of foreign letters, or a run of the same mistake.
        while (!AtEnd && (Peek() == character[0] || Peek() > '\x7f'))
        {
            Position++;
        }

        return null;
    }

    private static bool IsLineEnd(char c) => c is '\n' or '\r';

    private static bool IsSpace(char c) => c is ' ' or (>= '\t' and <= '\r');

    private int IndentationAt(int offset)
    {
        var width = 0;
        for (var i = offset - 1; i >= 0 && !IsLineEnd(Source[i]); i--)
        {
            width += Source[i] == '\t' ? TabWidth : 1;
        }

        return width;
    }

    private void SkipSpaceAndComments()
    {
        while (!AtEnd)
        {
            var c = Source[Position];
            if (IsSpace(c) || (c > '\x7f' && StrayCharacters.IsSpace(c)))
            {
                atLineStart |= IsLineEnd(c);
                Position++;
            }
            else if (c == '(' && Peek(1) == '*')
            {
                SkipComment();
            }
            else if (c == '\x1a' && Position == Source.Length - 1)
            {
                // The end-of-file mark that some Windows tools append.
                Position++;
            }
            else
            {
                return;
            }
        }
    }

    private void SkipComment()
    {
        var start = Position;
        var (depth, firstNested, firstLineComment) = (0, -1, -1);
        do
        {
            if (Peek() == '(' && Peek(1) == '*')
            {
                if (Peek(2) == ')' && Allows(Extensions.LineComments))
                {
                    var length = Source.AsSpan(Position).IndexOfAny('\n', '\r');
                    Position = length < 0 ? Source.Length : Position + length;
                    continue;
                }

                firstLineComment = firstLineComment < 0 && Peek(2) == ')' ? Position : firstLineComment;
                firstNested = firstNested < 0 && depth == 1 ? Position : firstNested;
                (depth, Position) = (depth + 1, Position + 2);
            }
            else if (Peek() == '*' && Peek(1) == ')')
            {
                (depth, Position) = (depth - 1, Position + 2);
            }
            else
            {
                atLineStart |= IsLineEnd(Source[Position++]);
            }
        }
        while (depth > 0 && !AtEnd);

        if (depth > 0)
        {
            Error(start, start + 2, "this comment is never closed: expected `*)`", Why(firstNested, firstLineComment));
        }
    }

    private Note[] Why(int nestedComment, int lineComment)
    {
        if (lineComment >= 0)
        {
            var span = new Span(File, lineComment, lineComment + 3);
            return
            [
                new("`(*)` opens a block comment in Standard ML '97, and a line comment in Successor ML", span),
                SyntaxErrors.HowToAllow(Extensions.LineComments),
            ];
        }

        return nestedComment < 0
            ? []
            : [new("comments nest, so this one needs a `*)` of its own", new(File, nestedComment, nestedComment + 2))];
    }
}
