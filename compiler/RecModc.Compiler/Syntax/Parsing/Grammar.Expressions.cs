using System.Text;
using Sprache;
using static RecModc.Syntax.TokenKind;

namespace RecModc.Syntax;

// Expressions, from the loosest form to the tightest.
internal sealed partial class Grammar
{
    private Parser<Exp> Expression => field ??= Nested(Extend(Disjunction, (body, next) =>
        next.Kind == Handle ? Handler(body) : null));

    private Parser<Exp> Disjunction => field ??= Extend(Conjunction, (left, next) =>
        next.Kind == Orelse ? OrElse(left) : null);

    private Parser<Exp> Conjunction => field ??= Extend(TypedExpression, (left, next) =>
        next.Kind == Andalso ? AndAlso(left) : null);

    private Parser<Exp> TypedExpression => field ??= Extend(Operand, (body, next) =>
        next.Kind == Colon ? Constrained(body) : null);

    /// <summary>The forms that start with a keyword extend as far right as they can.</summary>
    private Parser<Exp> Operand => field ??= Choose(next => next.Kind switch
    {
        If => Conditional,
        Case => CaseExpression,
        Fn => Keyword(Match, (span, rules) => new FnExp(span, rules)),
        Raise => Keyword(Expression, (span, exception) => new RaiseExp(span, exception)),
        While => Loop,
        Underscore when IsDirective(next, "import") || IsDirective(next, "prim") => ForeignExpression,
        _ => Juxtaposition,
    });

    private Parser<Exp> Conditional => field ??=
        from start in Open
        from condition in Expression
        from yes in Continue(Then).Then(_ => Expression)
        from no in Close(Else).Then(_ => Expression)
        select new IfExp(start.Span.To(no.Span), condition, yes, no);

    private Parser<Exp> CaseExpression => field ??=
        from start in Open
        from subject in Expression
        from rules in Close(Of).Then(_ => Match)
        select new CaseExp(start.Span.To(rules[^1].Body.Span), subject, rules);

    private Parser<Exp> Loop => field ??=
        from start in Open
        from condition in Expression
        from body in Close(Do).Then(_ => Expression)
        select new WhileExp(start.Span.To(body.Span), condition, body);

    private Parser<List<Rule>> Match => field ??= OptionalBar.Then(_ => SeparatedBy(MatchRule, Bar));

    private Parser<Rule> MatchRule => field ??=
        from pattern in Pattern
        from body in Expect(DoubleArrow).Then(_ => Expression)
        select new Rule(pattern, body);

    private Parser<Exp> ForeignExpression => field ??=
        from start in Any
        from word in Any
        from name in Expect(token => token.Literal is StringLiteral, "a name in quotes")
        from type in Expect(Colon).Then(_ => TypeExpression)
        from semicolon in Choose(next => EndsForeignExpression(next) ? Any : Here)
        let span = start.Span.To(type.Span)
        let text = Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(((StringLiteral)name.Literal!).Value))
        select word.Text == "import" ? (Exp)new ImportExp(span, text, type) : new PrimExp(span, text, type);

    private Parser<Exp> Juxtaposition => field ??= Joined(
        AtomicExpression, ContinuesJuxtaposition, (span, items) => new FlatExp(span, items));

    private Parser<Exp> AtomicExpression => field ??= Choose(next => next.Kind switch
    {
        _ when IsLongValueName(next) => NameExpression,
        TokenKind.Literal => Constant,
        LeftParen => BracketedExpression,
        LeftBracket => next.Next.Kind is Structure or Functor ? Package : ListExpression,
        LeftBrace => Record(ExpressionRow, (span, rows) => new RecordExp(span, rows)),
        Let => LetExpression,
        Op => Keyword(LongValueName, (span, name) => new NameExp(span, name, HasOp: true)),
        Hash => Keyword(Label, (span, label) => new SelectorExp(span, label)),
        HashBracket => VectorExpression,
        _ => throw Unexpected(next, "an expression"),
    });

    private Parser<Exp> NameExpression => field ??=
        Leaf(token => new NameExp(token.Span, token.ToLongName(), HasOp: false));

    private Parser<Exp> Constant => field ??= Leaf(token => new LiteralExp(token.Span, token.Literal!));

    private Parser<Exp> ListExpression => field ??= Elements(Expression, (span, items) => new ListExp(span, items));

    private Parser<Exp> VectorExpression => field ??=
        from open in Here.Select(open => Require(Extensions.VectorExps, open, "a vector expression"))
        from vector in Elements(Expression, (span, items) => new VectorExp(span, items))
        select vector;

    private Parser<Exp> BracketedExpression => field ??= Open.Then(open =>
        CommaList(Expression, RightParen).Then(items => items.Count == 1
            ? from sequence in RestOfSequence(items)
              from close in Close(RightParen)
              select (Exp)new SequenceExp(open.Span.To(close.Span), sequence)
            : Close(RightParen, "`,`").Select(close => new TupleExp(open.Span.To(close.Span), items))));

    private Parser<Exp> LetExpression => field ??=
        from open in Open
        from decs in Declarations
        from first in Continue(In, "a declaration").Then(_ => Expression)
        from body in RestOfSequence([first])
        from close in Close(End)
        select new LetExp(
            open.Span.To(close.Span),
            decs,
            body.Count == 1 ? first : new SequenceExp(first.Span.To(body[^1].Span), body));

    private Parser<Exp> Package => field ??=
        from open in Open
        from keyword in Any
        from module in ModuleExpression
        from signature in Expect(As).Then(_ => SignatureExpression)
        from close in Close(RightBracket)
        select new PackExp(open.Span.To(close.Span), KindOf(keyword), module, signature);

    private Parser<Row<Exp>> ExpressionRow => field ??= Choose(next =>
        IsValueName(next) && next.Next.Kind is Comma or RightBrace or Colon ? PunnedRow : LabelledExpression);

    private Parser<Row<Exp>> LabelledExpression => field ??=
        from label in Label
        from value in Expect(Equal).Then(_ => Expression)
        select new Row<Exp>(label, value);

    /// <summary><c>{x : ty}</c> is <c>{x = x : ty}</c>.</summary>
    private Parser<Row<Exp>> PunnedRow => field ??=
        from label in Leaf(label => Require(Extensions.RecordPunExps, label, "a record field without `=`"))
        from type in After(Colon, TypeExpression)
        let value = new NameExp(label.Span, label.ToLongName(), HasOp: true)
        select new Row<Exp>(label.ToName(), type is null ? value : new TypedExp(label.Span.To(type.Span), value, type));

    private static bool StartsAtomicExpression(Token token) =>
        IsLongValueName(token)
        || token.Kind is TokenKind.Literal or LeftParen or LeftBracket or LeftBrace or Let or Op or Hash or HashBracket;

    private static bool StartsExpression(Token token) =>
        StartsAtomicExpression(token) || token.Kind is If or Case or Fn or Raise or While or Underscore;

    private bool ContinuesJuxtaposition(Token next) =>
        next.Kind is If or Case or Fn or Raise or While && !next.StartsLine
            ? throw Refuse(next, $"`{next.Text}` needs brackets round it to be an operand or an argument")
            : StartsAtomicExpression(next);

    /// <summary>MLton ends <c>_import</c> with a semicolon. Where one can be a separator, it is left as that.</summary>
    private bool EndsForeignExpression(Token next) =>
        next.Kind == Semicolon && !StartsExpression(next.Next) && DeclarationAt(next.Next) is null;

    // The rules that capture their left operand are methods, so that no closure is made unless they are used.
    private Parser<Exp> Handler(Exp body) =>
        Keyword(Match, (span, rules) => new HandleExp(body.Span.To(span), body, rules));

    private Parser<Exp> OrElse(Exp left) =>
        Keyword(Conjunction, (span, right) => new OrElseExp(left.Span.To(span), left, right));

    private Parser<Exp> AndAlso(Exp left) =>
        Keyword(TypedExpression, (span, right) => new AndAlsoExp(left.Span.To(span), left, right));

    private Parser<Exp> Constrained(Exp body) =>
        Keyword(TypeExpression, (span, type) => new TypedExp(body.Span.To(span), body, type));

    /// <summary>Adds the expressions that follow semicolons to those already read.</summary>
    private Parser<List<Exp>> RestOfSequence(List<Exp> items) => input =>
    {
        while (input is Token { Kind: Semicolon } semicolon)
        {
            if (semicolon.Next.Kind is RightParen or End)
            {
                Require(Extensions.OptSemicolon, semicolon, "a `;` after the last expression");
                return Result.Success(items, semicolon.Next);
            }

            var item = Expression(semicolon.Next);
            items.Add(item.Value);
            input = item.Remainder;
        }

        return Result.Success(items, input);
    };
}
