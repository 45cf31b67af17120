using RecModc.Text;
using static RecModc.Syntax.TokenKind;

namespace RecModc.Syntax;

/// <summary>The usual causes of syntax errors, told from what was expected and what was found.</summary>
internal static class SyntaxHints
{
    public static Note? For(Token found, string expected) => (found.Kind, expected) switch
    {
        (Underscore, _) when IsInsideNumber(found) => new(
            "`_` between digits is Successor ML; " + SyntaxErrors.HowToAllow(Extensions.ExtendedNumConsts).Message),
        (_, "`else`") => new("every `if` has an `else`; write `else ()` if there is nothing to do"),
        (Equal, "`=>`") => new(
            "if this is a function's next clause, put brackets round the `case`, `fn` or `handle` before it"),
        (Arrow, "`=>`") => new("a match uses `=>`; `->` is for types"),
        (DoubleArrow, "`=`") => new("a `fun` clause uses `=`; `=>` is for `fn`, `case` and `handle`"),
        (ColonGreater, "`:`") => new("`:>` seals a structure where it is defined; a specification uses `:`"),
        (Identifier or LongIdentifier, "`type`") => new(
            "`where` defines one type at a time: `where type A.t = B.t and type A.u = B.u`"),
        (Datatype, "a name") => new(
            "a replication takes no type variables, and stands alone: `datatype t = datatype u`"),
        (_, "a name" or "a pattern" or "a label" or "a type name") when IsMisusedWord(found) =>
            new($"`{found.Text}` is a reserved word"),
        (TypeVariable, _) when found.Text.Length == 3 && found.Text[2] == '\'' =>
            new($"a character is written #\"{found.Text[1]}\""),
        (If or Case or Fn or Raise or While, "`)`" or "`,` or `)`" or "`end`") =>
            new($"put `;` before `{found.Text}` if it is the next step, or brackets round it if it is an operand"),
        (End or RightParen or RightBracket or RightBrace, "a declaration") =>
            new($"nothing is open for this `{found.Text}` to close"),
        (Fun, _) when expected.StartsWith("a specification", StringComparison.Ordinal) =>
            new("a function is specified with `val`: `val f : int -> int`"),
        (Fun, "an expression") when !found.StartsLine => new("an anonymous function is written `fn x => ...`"),
        (Identifier or LongIdentifier or Let or If or Case or LeftParen, _)
            when expected.StartsWith("a declaration", StringComparison.Ordinal) =>
            new(found.Next.Kind == Equal
                ? $"a value is declared with `val`: `val {found.Text} = ...`"
                : "to run an expression among declarations, write `val _ = ...`"),
        _ => null,
    };

    private static bool IsInsideNumber(Token underscore) =>
        underscore.Start > 0
        && underscore.Span.File!.Text is var text
        && char.IsAsciiHexDigit(text[underscore.Start - 1])
        && underscore.End < text.Length
        && char.IsAsciiHexDigit(text[underscore.End]);

    private static bool IsMisusedWord(Token token) => ReservedWords.IsWord(token.Kind) && !token.StartsLine;
}
