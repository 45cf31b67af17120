using Sprache;
using static RecModc.Syntax.TokenKind;

namespace RecModc.Syntax;

// Types, from the loosest form to the tightest.
internal sealed partial class Grammar
{
    private Parser<Ty> TypeExpression => field ??= Nested(Extend(ProductType, (parameter, next) =>
        next.Kind == Arrow ? FunctionType(parameter) : null));

    private Parser<Ty> ProductType => field ??= SeparatedBy(AppliedType, Star).Select(
        items => items.Count == 1 ? items[0] : new TupleTy(items[0].Span.To(items[^1].Span), items));

    private Parser<Ty> AppliedType => field ??= Extend(AtomicType, (argument, next) =>
        IsLongTypeName(next) ? TypeConstructor(argument.Span, [argument]) : null);

    private Parser<Ty> AtomicType => field ??= Choose(next => next.Kind switch
    {
        _ when IsLongTypeName(next) => TypeConstructor(next.Span, []),
        TypeVariable => Leaf(token => new VariableTy(token.Span, token.Text)),
        LeftParen => BracketedType,
        LeftBrace => Record(TypeRow, (span, rows) => new RecordTy(span, rows)),
        LeftBracket => PackageType,
        _ => throw Unexpected(next, "a type"),
    });

    private Parser<Ty> BracketedType => field ??=
        from open in Open
        from items in SeparatedBy(TypeExpression, Comma)
        from close in Close(RightParen)
        from type in items.Count == 1
            ? Parse.Return(items[0] with { Span = open.Span.To(close.Span) })
            : TypeConstructor(open.Span, items)
        select type;

    private Parser<Ty> PackageType => field ??=
        from open in Open
        from signature in SignatureExpression
        from close in Close(RightBracket)
        select new PackageTy(open.Span.To(close.Span), signature);

    private Parser<Row<Ty>> TypeRow => field ??=
        from label in Label
        from type in Expect(Colon).Then(_ => TypeExpression)
        select new Row<Ty>(label, type);

    private Parser<Name> TypeParameter => field ??= NameOf(token => token.Kind == TypeVariable, "a type variable");

    private Parser<IReadOnlyList<Name>> NoTypeParameters => field ??= Parse.Return(Array.Empty<Name>());

    private Parser<IReadOnlyList<Name>> TypeParameters => field ??= Choose(next => next.Kind switch
    {
        TypeVariable => TypeParameter.Select(name => new[] { name }),
        LeftParen when next.Next.Kind == TypeVariable => BracketedTypeParameters,
        _ => NoTypeParameters,
    });

    private Parser<IReadOnlyList<Name>> BracketedTypeParameters => field ??=
        from open in Open
        from names in SeparatedBy(TypeParameter, Comma)
        from close in Close(RightParen, "`,`")
        select restrictions.Distinct(names, name => name, "type variable");

    private Parser<ModuleBinding> WhereBinding => field ??=
        from name in ModuleName
        from module in ModuleDefinition
        select new ModuleBinding(name, module);

    private Parser<Ty> FunctionType(Ty parameter) =>
        Keyword(TypeExpression, (span, result) => new ArrowTy(parameter.Span.To(span), parameter, result));

    private Parser<Ty> TypeConstructor(Text.Span start, IReadOnlyList<Ty> arguments) => Extend<Ty>(
        LongTypeName.Select(name => new ConstructorTy(start.To(name.Span), arguments, name)),
        (type, next) => next.Kind == Where && next.Next.Kind == Identifier && type is ConstructorTy projected
            ? Projection(projected)
            : null);

    private Parser<Ty> Projection(ConstructorTy type) =>
        Keyword(WhereBinding, (span, local) => new ProjectionTy(type.Span.To(span), type, local.Name, local.Module));
}
