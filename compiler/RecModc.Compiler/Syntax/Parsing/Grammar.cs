using RecModc.Text;
using Sprache;
using static RecModc.Syntax.TokenKind;

namespace RecModc.Syntax;

/// <summary>
/// The grammar of Standard ML '97 with recursive, higher-order and first-class modules, and with Successor ML's
/// extensions. This part has programs, names and what the other parts share.
/// </summary>
internal sealed partial class Grammar(Extensions extensions, SyntaxErrors errors) : TokenGrammar(errors)
{
    private readonly Restrictions restrictions = new(errors);

    /// <summary>Declarations, and expressions that stand between semicolons.</summary>
    public Parser<List<Dec>> Program => input =>
    {
        var afterSemicolon = input.Position;
        return Items(Phrase, next => DeclarationAt(next) is not null)(input);

        Parser<Dec>? Phrase(Token next)
        {
            if (next.Kind == Semicolon)
            {
                afterSemicolon = next.Next.Start;
                return Leaf(token => new SemicolonDec(token.Span));
            }

            return next.AtEnd
                ? null
                : DeclarationAt(next) ?? (next.Start == afterSemicolon && StartsExpression(next)
                    ? TopLevelExpression
                    : throw Unexpected(next, "a declaration"));
        }
    };

    private Parser<Dec> TopLevelExpression => field ??=
        from value in Expression
        from next in Here
        select next.Kind is Semicolon or EndOfFile
            ? new ValDec(value.Span, [], [new(new NamePat(value.Span, new([], "it", value.Span), true), value, false)])
            : throw Unexpected(next, "`;` after a top-level expression");

    private Parser<Name> ValueName => field ??= NameOf(IsValueName, "a name");

    /// <summary>A name being declared, where <c>op</c> is allowed and means nothing.</summary>
    private Parser<Name> OpValueName => field ??= Maybe(Op).Then(_ => ValueName);

    private Parser<Name> TypeName => field ??= NameOf(token => token.Kind is Identifier or Symbol, "a type name");

    private Parser<Name> ModuleName => field ??= NameOf(token => token.Kind == Identifier, "a name");

    private Parser<Name> Label => field ??= NameOf(token => IsValueName(token) || IsNumericLabel(token), "a label");

    private Parser<LongName> LongValueName => field ??= LongNameOf(IsLongValueName, "a name");

    private Parser<LongName> LongTypeName => field ??= LongNameOf(IsLongTypeName, "a type name");

    private Parser<LongName> LongModuleName => field ??= LongNameOf(IsLongModuleName, "a structure name");

    private Parser<Token?> OptionalBar => field ??= Maybe(Bar).Select(
        bar => bar is null ? null : Require(Extensions.OptBar, bar, "a `|` before the first alternative"));

    protected override Note? Hint(Token found, string expected) => SyntaxHints.For(found, expected);

    private static bool IsValueName(Token token) => token.Kind is Identifier or Symbol or Star;

    private static bool IsLongValueName(Token token) => IsValueName(token) || token.Kind is LongIdentifier or Equal;

    private static bool IsLongTypeName(Token token) => token.Kind is Identifier or Symbol or LongIdentifier;

    private static bool IsLongModuleName(Token token) => token.Kind is Identifier or LongIdentifier;

    private static bool IsNumericLabel(Token token) =>
        token.Literal is IntLiteral && token.Text[0] is >= '1' and <= '9' && !token.Text.Contains('_');

    /// <summary>
    /// Whether <c>_word</c> is next. It is two tokens, so that <c>fun f _prim = ...</c> keeps its meaning.
    /// </summary>
    private static bool IsDirective(Token token, string word) =>
        token.Kind == Underscore && token.Next.Start == token.End && token.Next.Text == word;

    /// <summary>Items between commas, or none before the closing token.</summary>
    private static Parser<List<T>> CommaList<T>(Parser<T> item, TokenKind closer) =>
        Choose(next => next.Kind == closer ? Parse.Return(new List<T>()) : SeparatedBy(item, Comma));

    private Parser<Name> NameOf(Func<Token, bool> test, string expected) =>
        Expect(test, expected).Select(token => token.ToName());

    private Parser<LongName> LongNameOf(Func<Token, bool> test, string expected) =>
        Expect(test, expected).Select(token => token.ToLongName());

    /// <summary>An extension is always parsed, so that the error can say how to allow it.</summary>
    private Token Require(Extensions extension, Token token, string what)
    {
        if ((extensions & extension) == 0)
        {
            Errors.ReportExtension(extension, token.Span, what);
        }

        return token;
    }

    /// <summary>Bindings joined by <c>and</c>, no two of which have the same name.</summary>
    private Parser<List<T>> Bindings<T>(Parser<T> binding, Func<T, Name> name, string what) =>
        SeparatedBy(binding, And).Select(bindings => restrictions.Distinct(bindings, name, what));

    /// <summary>A keyword, what follows it, and the node made of that with the span of both.</summary>
    private static Parser<TNode> Keyword<T, TNode>(Parser<T> body, Func<Span, T, TNode> node) => input =>
    {
        var result = body(input.Advance());
        return Result.Success(node(((Token)input).Until((Token)result.Remainder), result.Value), result.Remainder);
    };

    /// <summary>The rows of a record, from its opening brace.</summary>
    private Parser<TNode> Record<T, TNode>(Parser<Row<T>> row, Func<Span, List<Row<T>>, TNode> node) =>
        from open in Open
        from rows in CommaList(row, RightBrace)
        from close in Close(RightBrace, "`,`")
        select node(open.Span.To(close.Span), restrictions.Distinct(rows, row => row.Label, "label"));

    /// <summary>The elements of a list or vector, from its opening bracket.</summary>
    private Parser<TNode> Elements<T, TNode>(Parser<T> element, Func<Span, List<T>, TNode> node) =>
        from open in Open
        from elements in CommaList(element, RightBracket)
        from close in Close(RightBracket, "`,`")
        select node(open.Span.To(close.Span), elements);
}
