using RecModc.Text;
using Sprache;

namespace RecModc.Syntax;

/// <summary>
/// Sprache combinators over tokens. The next token chooses each alternative and nothing is tried twice, so a parser
/// that cannot go on has found an error, and throws it. An instance reads one file, and builds each rule on first use.
/// </summary>
internal abstract partial class TokenGrammar(SyntaxErrors errors)
{
    private readonly Parser<Token>?[] expectations = new Parser<Token>?[(int)TokenKind.Withtype + 1];
    private int depth;

    /// <summary>The next token, whatever it is.</summary>
    protected static Parser<Token> Any { get; } = input => Result.Success((Token)input, input.Advance());

    /// <summary>The next token, left unread.</summary>
    protected static Parser<Token> Here { get; } = input => Result.Success((Token)input, input);

    protected SyntaxErrors Errors { get; } = errors;

    protected static Parser<T> Choose<T>(Func<Token, Parser<T>> alternative) =>
        input => alternative((Token)input)(input);

    /// <summary>Sprache's <c>Any.Select</c>, without the closures that it makes for every token.</summary>
    protected static Parser<T> Leaf<T>(Func<Token, T> node) =>
        input => Result.Success(node((Token)input), input.Advance());

    /// <summary>The next token if it is of this kind, and otherwise null.</summary>
    protected static Parser<Token?> Maybe(TokenKind kind) =>
        input => ((Token)input).Kind == kind ? Any(input) : Result.Success<Token?>(null, input);

    /// <summary>What follows a token of this kind, or null if none is next.</summary>
    protected static Parser<T?> After<T>(TokenKind kind, Parser<T> parser)
        where T : class =>
        input => ((Token)input).Kind == kind ? parser(input.Advance()) : Result.Success<T?>(null, input);

    protected static Parser<List<T>> SeparatedBy<T>(Parser<T> item, TokenKind separator) => input =>
    {
        var items = new List<T>();
        while (true)
        {
            var result = item(input);
            items.Add(result.Value);
            if (((Token)result.Remainder).Kind != separator)
            {
                return Result.Success(items, result.Remainder);
            }

            input = result.Remainder.Advance();
        }
    };

    /// <summary>One item, and more for as long as the next token starts one.</summary>
    protected static Parser<List<T>> OneOrMore<T>(Parser<T> item, Func<Token, bool> starts) => input =>
    {
        var items = new List<T>();
        do
        {
            CheckChain(items.Count, (Token)input);
            var result = item(input);
            items.Add(result.Value);
            input = result.Remainder;
        }
        while (starts((Token)input));

        return Result.Success(items, input);
    };

    /// <summary>A lone item, or the node for several side by side. The lone one is usual, and needs no list.</summary>
    protected static Parser<T> Joined<T>(Parser<T> item, Func<Token, bool> starts, Func<Span, List<T>, T> node)
    {
        var more = OneOrMore(item, starts);
        return input =>
        {
            var first = item(input);
            if (!starts((Token)first.Remainder))
            {
                return first;
            }

            var rest = more(first.Remainder);
            rest.Value.Insert(0, first.Value);
            return Result.Success(node(((Token)input).Until((Token)rest.Remainder), rest.Value), rest.Remainder);
        };
    }

    /// <summary>Left recursion: grows the first phrase for as long as the next token has a parser to do so.</summary>
    protected static Parser<T> Extend<T>(Parser<T> first, Func<T, Token, Parser<T>?> extension) => input =>
    {
        var result = first(input);
        for (var length = 0; extension(result.Value, (Token)result.Remainder) is { } longer; length++)
        {
            CheckChain(length, (Token)result.Remainder);
            result = longer(result.Remainder);
        }

        return result;
    };

    protected Parser<Token> Expect(TokenKind kind) => expectations[(int)kind] ??= Expecting(kind);

    /// <summary>One token that passes a test.</summary>
    protected Parser<Token> Expect(Func<Token, bool> test, string expected) =>
        input => test((Token)input) ? Any(input) : throw Unexpected((Token)input, expected);

    /// <summary>Counts one level of nesting. Every cycle in a grammar passes through this.</summary>
    protected Parser<T> Nested<T>(Parser<T> parser) => input =>
    {
        if (++depth > Limits.Nesting)
        {
            throw new CompileException(
                DiagnosticCode.Limit,
                ((Token)input).Span,
                $"this is nested more than {Limits.Nesting:N0} deep, which is the limit");
        }

        var result = parser(input);
        depth--;
        return result;
    };

    private static void CheckChain(int length, Token next)
    {
        if (length >= Limits.Chain)
        {
            throw new CompileException(
                DiagnosticCode.Limit,
                next.Span,
                $"more than {Limits.Chain:N0} operands and operators stand in a row here, which is the limit");
        }
    }

    private Parser<Token> Expecting(TokenKind kind) => input => ((Token)input).Kind == kind
        ? Any(input)
        : throw Unexpected((Token)input, $"`{ReservedWords.Spelling(kind)}`");
}
