using RecModc.Text;
using Sprache;

namespace RecModc.Syntax;

// Finding the unclosed bracket, and carrying on after an error. Layout never decides what a program means, but both
// are guided by it.
internal abstract partial class TokenGrammar
{
    private readonly List<Token> openers = [];

    /// <summary>The first closer in this top-level item that is indented as if it closed something else.</summary>
    private (Token Opener, Token Closer)? suspect;
    private Token? offender;
    private int lastErrorOffset = -1;

    /// <summary>Reads the token that <see cref="Close"/> will match.</summary>
    protected Parser<Token> Open => field ??= input =>
    {
        openers.Add((Token)input);
        return Any(input);
    };

    /// <summary>Reads the token that closes the innermost opener.</summary>
    /// <param name="kind">The closing token.</param>
    /// <param name="alternative">What else could stand here.</param>
    protected Parser<Token> Close(TokenKind kind, string? alternative = null) => input =>
    {
        var closer = Continue(kind, alternative)(input);
        var opener = openers[^1];
        openers.RemoveAt(openers.Count - 1);
        if (IsBracket(kind) && closer.Value.StartsLine && closer.Value.Indentation < opener.Indentation)
        {
            suspect ??= (opener, closer.Value);
        }

        return closer;
    };

    /// <summary>Reads a token that belongs to the innermost opener, as <c>in</c> does to <c>let</c>.</summary>
    protected Parser<Token> Continue(TokenKind kind, string? alternative = null) => input =>
    {
        if (((Token)input).Kind == kind)
        {
            return Any(input);
        }

        var expected = $"`{ReservedWords.Spelling(kind)}`";
        throw Unexpected((Token)input, alternative is null ? expected : $"{alternative} or {expected}", kind);
    };

    /// <summary>A likely cause of finding this token instead of what was expected.</summary>
    protected virtual Note? Hint(Token found, string expected) => null;

    protected CompileException Unexpected(Token found, string expected, TokenKind? missing = null)
    {
        var notes = new List<Note>();
        if (Hint(found, expected) is { } hint)
        {
            notes.Add(hint);
        }

        if (openers.Count > 0 && (missing is not null || found.AtEnd))
        {
            notes.Add(DescribeUnclosed(openers[^1], found, missing));
        }

        return Refuse(found, $"expected {expected}, but found {found.Describe()}", [.. notes]);
    }

    protected CompileException Refuse(Token found, string message, params Note[] notes)
    {
        offender = found;
        return new CompileException(DiagnosticCode.Syntax, found.Span, message, notes);
    }

    /// <summary>
    /// Declarations or specifications, with optional semicolons. After an error in one, reading goes on at the next
    /// line that is indented no further.
    /// </summary>
    /// <param name="item">The parser for the item that a token starts, or null if it starts none.</param>
    /// <param name="isAnchor">Whether reading may go on at a token.</param>
    protected Parser<List<T>> Items<T>(Func<Token, Parser<T>?> item, Func<Token, bool> isAnchor) => input =>
    {
        var items = new List<T>();
        var (outerDepth, outerOpeners) = (depth, openers.Count);
        var next = (Token)input;
        var margin = next.StartsLine ? next.Indentation : int.MaxValue;
        while (true)
        {
            suspect = outerOpeners == 0 ? null : suspect;
            try
            {
                if (item(next) is { } parser)
                {
                    var result = parser(next);
                    items.Add(result.Value);
                    next = (Token)result.Remainder;
                }
                else if (next.Kind == TokenKind.Semicolon)
                {
                    next = next.Next;
                }
                else
                {
                    return Result.Success(items, next);
                }
            }
            catch (CompileException error) when (error.Diagnostic.Code == DiagnosticCode.Syntax)
            {
                depth = outerDepth;
                openers.RemoveRange(outerOpeners, openers.Count - outerOpeners);

                // After a `sig` without its `end`, say, the declarations that follow are read as specifications.
                var unclosed = openers is [.., var opener] && IsOutdented(next, opener, margin) ? opener : null;
                Report(error.Diagnostic, next, unclosed);
                next = Resume(next, isAnchor);
                if (unclosed is not null)
                {
                    return Result.Success(items, next);
                }
            }
        }
    };

    private static bool IsBracket(TokenKind closer) =>
        closer is TokenKind.End or TokenKind.RightParen or TokenKind.RightBracket or TokenKind.RightBrace;

    private static bool IsLeftOver(Token token) =>
        IsBracket(token.Kind) || token.Kind is TokenKind.In or TokenKind.With or TokenKind.Eqtype or TokenKind.Sharing;

    /// <summary>Whether an item stands left of the first one, and no further right than its opener's line.</summary>
    private static bool IsOutdented(Token item, Token opener, int margin) =>
        item.StartsLine && item.Indentation < margin && item.Indentation <= opener.Indentation;

    /// <summary>Reports an error in the item that starts at a token, unless it only echoes an earlier one.</summary>
    private void Report(Diagnostic error, Token first, Token? unclosed)
    {
        var isEcho = (unclosed ?? first).Start <= lastErrorOffset
            || (offender == first && lastErrorOffset >= 0 && IsLeftOver(first))
            || first.IsDamaged;
        for (var token = first; !isEcho && token != offender; token = token.Next)
        {
            isEcho = token.Next.IsDamaged;
        }

        if (!isEcho)
        {
            Errors.Report(unclosed is null
                ? error
                : error with { Notes = [.. error.Notes, DescribeUnclosed(unclosed, first, missing: null)] });
        }
    }

    /// <summary>Where to go on after an error in the item that starts at a token.</summary>
    private Token Resume(Token first, Func<Token, bool> isAnchor)
    {
        var found = offender!;
        var next = found == first ? found.Next : found;
        while (!next.AtEnd && !(next.StartsLine && next.Indentation <= first.Indentation && isAnchor(next)))
        {
            next = next.Next;
        }

        lastErrorOffset = Math.Min(found.Start, next.Start - 1);
        return next;
    }

    private Note DescribeUnclosed(Token opener, Token found, TokenKind? missing)
    {
        if (suspect is var (inner, closer) && inner.Start > opener.Start && closer.Kind == (missing ?? closer.Kind))
        {
            return new Note(
                $"this `{inner.Text}` is probably the one left open: going by indentation, the `{closer.Text}` "
                    + $"on line {closer.Line} is not meant for it",
                inner.Span);
        }

        var isPastIt = found.AtEnd || IsBracket(found.Kind)
            || (found.StartsLine && found.Indentation <= opener.Indentation);
        var state = missing is { } word && !IsBracket(word) ? $"is waiting for its `{ReservedWords.Spelling(word)}`"
            : isPastIt ? "is not closed"
            : "is still open";
        return new Note($"this `{opener.Text}` {state}", opener.Span);
    }
}
