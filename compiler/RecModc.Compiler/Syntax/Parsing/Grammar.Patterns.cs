using RecModc.Text;
using Sprache;
using static RecModc.Syntax.TokenKind;

namespace RecModc.Syntax;

// Patterns, from the loosest form to the tightest.
internal sealed partial class Grammar
{
    private Parser<Pat> Pattern => field ??= Extend(LayeredPattern, (first, next) =>
        next.Kind == Bar ? Alternatives(first, next) : null);

    private Parser<Pat> LayeredPattern => field ??= Nested(Extend(PatternJuxtaposition, (left, next) => next.Kind switch
    {
        Colon => Constrained(left),
        As => Layered(left, next),
        _ => null,
    }));

    private Parser<Pat> PatternJuxtaposition => field ??=
        Joined(AtomicPattern, StartsAtomicPattern, (span, items) => new FlatPat(span, items));

    private Parser<List<Pat>> AtomicPatterns => field ??= OneOrMore(AtomicPattern, StartsAtomicPattern);

    private Parser<Pat> AtomicPattern => field ??= Choose(next => next.Kind switch
    {
        Identifier or Symbol or Star or LongIdentifier => NamePattern,
        Underscore => Leaf(token => new WildcardPat(token.Span)),
        TokenKind.Literal => Leaf(restrictions.ConstantPattern),
        LeftParen => BracketedPattern,
        LeftBracket => Elements(Pattern, (span, items) => new ListPat(span, items)),
        LeftBrace => RecordPattern,
        HashBracket => VectorPattern,
        Op when next.Next.Kind == Equal => throw Refuse(next.Next, "`=` cannot be bound again"),
        Op => Keyword(LongValueName, (span, name) => new NamePat(span, name, HasOp: true)),
        _ => throw Unexpected(next, "a pattern"),
    });

    private Parser<Pat> NamePattern => field ??=
        Leaf(token => new NamePat(token.Span, token.ToLongName(), HasOp: false));

    private Parser<Pat> BracketedPattern => field ??=
        from open in Open
        from items in CommaList(Pattern, RightParen)
        from close in Close(RightParen, "`,`")
        select items.Count == 1
            ? (Pat)new BracketedPat(open.Span.To(close.Span), items[0])
            : new TuplePat(open.Span.To(close.Span), items);

    private Parser<Pat> VectorPattern => field ??=
        from open in Here.Select(open => Require(Extensions.VectorPats, open, "a vector pattern"))
        from vector in Elements(Pattern, (span, items) => new VectorPat(span, items))
        select vector;

    private Parser<Pat> RecordPattern => field ??=
        from open in Open
        from items in CommaList(PatternRow, RightBrace)
        from close in Close(RightBrace, "`,`")
        let rows = restrictions.Distinct([.. items.OfType<Row<Pat>>()], (Row<Pat> row) => row.Label, "label")
        select new RecordPat(open.Span.To(close.Span), rows, IsFlexible: rows.Count < items.Count);

    /// <summary>A row, or null for the wildcard row.</summary>
    private Parser<Row<Pat>?> PatternRow => field ??= Choose(next => next.Kind switch
    {
        Ellipsis when next.Next.Kind == Comma => throw Refuse(next.Next, "`...` must come last in a record pattern"),
        Ellipsis => Any.Return((Row<Pat>?)null),
        _ when IsValueName(next) && next.Next.Kind != Equal => LabelAsVariable,
        _ => LabelledPattern,
    });

    private Parser<Row<Pat>> LabelledPattern => field ??=
        from label in Label
        from pattern in Expect(Equal).Then(_ => Pattern)
        select new Row<Pat>(label, pattern);

    /// <summary><c>{x : ty as p}</c> is <c>{x = x : ty as p}</c>.</summary>
    private Parser<Row<Pat>> LabelAsVariable => field ??=
        from label in Any
        from type in After(Colon, TypeExpression)
        from body in After(As, Pattern)
        let variable = new NamePat(label.Span, label.ToLongName(), HasOp: true)
        select new Row<Pat>(
            label.ToName(),
            body is not null ? new LayeredPat(label.Span.To(body.Span), label.ToName(), type, body)
            : type is not null ? new TypedPat(label.Span.To(type.Span), variable, type)
            : variable);

    private static bool StartsAtomicPattern(Token token) =>
        token.Kind is Identifier or Symbol or Star or LongIdentifier or Underscore or TokenKind.Literal or LeftParen
            or LeftBracket or LeftBrace or HashBracket or Op;

    /// <summary>Puts <c>as body</c> on the variable that ends a pattern, or gives null if none does.</summary>
    private static Pat? Layer(Pat left, Ty? type, Pat body) => left switch
    {
        NamePat { Name: { Qualifiers.Count: 0 } name } =>
            new LayeredPat(left.Span.To(body.Span), new Name(name.Last, name.Span), type, body),
        TypedPat typed when type is null => Layer(typed.Body, typed.Type, body),

        // The only reading of `x :: rest as p` is `x :: (rest as p)`.
        FlatPat { Items: [_, .., NamePat, var last] items } when Layer(last, type, body) is { } layered =>
            new FlatPat(left.Span.To(body.Span), [.. items.SkipLast(1), layered]),
        _ => null,
    };

    private Parser<Pat> Layered(Pat left, Token keyword) => Keyword(LayeredPattern, (Span _, Pat body) =>
        Layer(left, null, body) ?? throw Refuse(keyword, "only a variable can stand before `as`"));

    private Parser<Pat> Constrained(Pat body) =>
        Keyword(TypeExpression, (span, type) => new TypedPat(body.Span.To(span), body, type));

    private Parser<Pat> Alternatives(Pat first, Token bar)
    {
        Require(Extensions.OrPats, bar, "an or-pattern");
        return Keyword(
            SeparatedBy(LayeredPattern, Bar), (span, rest) => new OrPat(first.Span.To(span), [first, .. rest]));
    }
}
