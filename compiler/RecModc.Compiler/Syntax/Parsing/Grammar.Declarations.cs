using Sprache;
using static RecModc.Syntax.TokenKind;

namespace RecModc.Syntax;

// Core declarations.
internal sealed partial class Grammar
{
    private Parser<List<Dec>> Declarations => field ??=
        Items(DeclarationAt, next => next.Kind is End or In || DeclarationAt(next) is not null);

    private Parser<Dec> ValDeclaration => field ??=
        from start in Any
        from variables in TypeParameters
        from bindings in SeparatedBy(ValueBinding, And)
        select new ValDec(start.Span.To(bindings[^1].Value.Span), variables, SpreadRec(bindings));

    private Parser<ValBinding> ValueBinding => field ??=
        from rec in Choose<object?>(next => next.Kind == Rec ? OneOrMore(Any, IsRec) : Maybe(Rec))
        from pattern in Pattern
        from value in Expect(Equal).Then(_ => Expression)
        select new ValBinding(pattern, value, IsRecursive: rec is not null);

    /// <summary><c>do e</c> is <c>val () = e</c>.</summary>
    private Parser<Dec> DoDeclaration => field ??=
        from start in Leaf(start => Require(Extensions.DoDecls, start, "a `do` declaration"))
        from value in Expression
        select new ValDec(start.Span.To(value.Span), [], [new(new TuplePat(start.Span, []), value, false)]);

    private Parser<Dec> FunDeclaration => field ??=
        from start in Any
        from variables in TypeParameters
        from bindings in SeparatedBy(FunctionBinding, And)
        select new FunDec(start.Span.To(bindings[^1].Span), variables, bindings);

    private Parser<FunBinding> FunctionBinding => field ??=
        from bar in OptionalBar
        from clauses in SeparatedBy(FunctionClause, Bar)
        select new FunBinding(clauses[0].Span.To(clauses[^1].Span), clauses);

    private Parser<Clause> FunctionClause => field ??=
        from head in Choose(next => StartsAtomicPattern(next) ? AtomicPatterns : throw Unexpected(next, "a name"))
        from type in After(Colon, TypeExpression)
        from body in Expect(Equal).Then(_ => Expression)
        select new Clause(head[0].Span.To(body.Span), head, type, body);

    private Parser<List<TypeBinding>> TypeBindings => field ??= Bindings(
        from parameters in TypeParameters
        from name in TypeName
        from definition in Expect(Equal).Then(_ => TypeExpression)
        select new TypeBinding(parameters, name, definition),
        binding => binding.Name,
        "type");

    /// <summary>From the keyword <c>datatype</c> or <c>abstype</c>.</summary>
    private Parser<DatatypeDec> Datatypes => field ??=
        from start in Any
        from bindings in Bindings(OneDatatype, binding => binding.Name, "type")
        from withTypes in After(Withtype, TypeBindings)
        from next in Here
        select restrictions.Constructors(new DatatypeDec(start.Until(next), bindings, withTypes ?? []));

    private Parser<DatatypeBinding> OneDatatype => field ??=
        from parameters in TypeParameters
        from name in TypeName
        from bar in Expect(Equal).Then(_ => OptionalBar)
        from constructors in SeparatedBy(Constructor, Bar)
        select new DatatypeBinding(parameters, name, constructors);

    private Parser<ConstructorBinding> Constructor => field ??=
        from name in OpValueName
        from argument in After(Of, TypeExpression)
        select new ConstructorBinding(restrictions.ConstructorName(name), argument);

    private Parser<ReplicationDec> Replication => field ??=
        from start in Any
        from name in TypeName
        from original in Any.Then(_ => Any).Then(_ => LongTypeName)
        select new ReplicationDec(start.Span.To(original.Span), name, original);

    /// <summary>With <c>where X = m</c> after it, a replication is made in the scope of a local structure X.</summary>
    private Parser<Dec> ReplicationDeclaration => field ??=
        from replication in Replication
        from local in After(Where, WhereBinding)
        select local is null
            ? (Dec)replication
            : new LocalDec(
                replication.Span.To(local.Module.Span),
                [new ModuleDec(local.Module.Span, ModuleKind.Structure, [local])],
                [replication]);

    private Parser<Dec> AbstypeDeclaration => field ??=
        from datatypes in Opening(Datatypes)
        from body in Continue(With).Then(_ => Nested(Declarations))
        from close in Close(End, "a declaration")
        select new AbstypeDec(datatypes.Span.To(close.Span), datatypes, body);

    private Parser<Dec> ExceptionDeclaration => field ??= Keyword(
        Bindings(
            from constructor in Constructor
            from original in constructor.Argument is null
                ? After(Equal, Maybe(Op).Then(_ => LongValueName))
                : Parse.Return<LongName?>(null)
            select new ExceptionBinding(constructor.Name, constructor.Argument, original),
            binding => binding.Name,
            "exception"),
        (span, bindings) => new ExceptionDec(span, bindings));

    private Parser<Dec> LocalDeclaration => field ??= Nested(
        from open in Open
        from hidden in Declarations
        from visible in Continue(In, "a declaration").Then(_ => Declarations)
        from close in Close(End, "a declaration")
        select new LocalDec(open.Span.To(close.Span), hidden, visible));

    private Parser<Dec> FixityDeclaration => field ??=
        from start in Any
        from digit in Choose(next => start.Kind != Nonfix && next.Literal is IntLiteral ? Precedence : Here)
        from names in OneOrMore(NameOf(IsInfixable, "a name"), IsInfixable)
        let associativity = start.Kind switch
        {
            Infix => Associativity.Left,
            Infixr => Associativity.Right,
            _ => Associativity.Nonfix,
        }
        let fixity = new Fixity(associativity, digit.Literal is null ? 0 : digit.Text[0] - '0')
        select new FixityDec(start.Span.To(names[^1].Span), fixity, names);

    private Parser<Token> Precedence => Expect(token => token.Text.Length == 1, "a precedence from 0 to 9");

    private Parser<Dec> OverloadDeclaration => field ??=
        from start in Any
        from name in Any.Then(_ => ValueName)
        from bits in Expect(token => token.Literal is IntLiteral && token.Text.Length <= 3, "a number of bits")
        from structure in LongModuleName
        select new OverloadDec(start.Span.To(structure.Span), name, (int)((IntLiteral)bits.Literal!).Value, structure);

    private static bool IsRec(Token token) => token.Kind == Rec;

    private static bool IsInfixable(Token token) => IsValueName(token) || token.Kind == Equal;

    private static bool StartsReplication(Token keyword) =>
        keyword.Next.Next is { Kind: Equal, Next.Kind: Datatype };

    private Parser<Dec>? DeclarationAt(Token next) => next.Kind switch
    {
        Val => ValDeclaration,
        Fun => FunDeclaration,
        TokenKind.Type => Keyword(TypeBindings, (span, bindings) => new TypeDec(span, bindings)),
        Datatype => StartsReplication(next) ? ReplicationDeclaration : Datatypes,
        Abstype => AbstypeDeclaration,
        TokenKind.Exception => ExceptionDeclaration,
        Local => LocalDeclaration,
        TokenKind.Open => Keyword(OneOrMore(LongModuleName, IsLongModuleName), (span, all) => new OpenDec(span, all)),
        Infix or Infixr or Nonfix => FixityDeclaration,
        Structure => next.Next.Kind == Rec ? RecursiveStructureDeclaration : StructureDeclaration,
        Functor => FunctorDeclaration,
        Signature => SignatureDeclaration,
        Do => DoDeclaration,
        Underscore when IsDirective(next, "overload") => OverloadDeclaration,
        _ => null,
    };

    /// <summary>A <c>rec</c> covers the bindings after it too.</summary>
    private List<ValBinding> SpreadRec(List<ValBinding> bindings)
    {
        var isRecursive = false;
        for (var i = 0; i < bindings.Count; i++)
        {
            isRecursive |= bindings[i].IsRecursive;
            if (isRecursive)
            {
                restrictions.RecursivePattern(bindings[i].Pattern);
                bindings[i] = bindings[i] with { IsRecursive = true };
            }
        }

        return bindings;
    }

    /// <summary>Makes an opener of the token at which a parser starts.</summary>
    private Parser<T> Opening<T>(Parser<T> parser) => input => parser(Open(input).Value);
}
