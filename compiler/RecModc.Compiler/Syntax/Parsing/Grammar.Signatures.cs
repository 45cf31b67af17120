using RecModc.Text;
using Sprache;
using static RecModc.Syntax.TokenKind;

namespace RecModc.Syntax;

// Signature expressions and specifications.
internal sealed partial class Grammar
{
    private Parser<Dec> SignatureDeclaration => field ??= Keyword(
        Bindings(
            from name in ModuleName
            from signature in Expect(Equal).Then(_ => SignatureExpression)
            select new SignatureBinding(name, signature),
            binding => binding.Name,
            "signature"),
        (span, bindings) => new SignatureDec(span, bindings));

    private Parser<SigExp> SignatureExpression => field ??= Nested(Extend(SignatureOperand, (signature, next) =>
        next.Kind == Where || (next is { Kind: And, Next.Kind: TokenKind.Type } && signature is WhereTypeSig)
            ? WhereType(signature)
            : null));

    private Parser<SigExp> SignatureOperand => field ??= Choose(next => next.Kind switch
    {
        Identifier or LongIdentifier => SignatureName,
        Sig => SpecificationsUpTo(End),
        LeftParen => BracketedSignature,
        Rec => RecSignature,
        Functor => FunctorSignature,
        _ => throw Unexpected(next, "a signature"),
    });

    private Parser<SigExp> SignatureName => field ??= LongModuleName.Select(name => new NamedSig(name.Span, name));

    private Parser<SigExp> BracketedSignature => field ??=
        from open in Open
        from signature in SignatureExpression
        from close in Close(RightParen)
        select signature;

    private Parser<SigExp> RecSignature => field ??=
        from start in Any
        from self in Opening(Expect(LeftParen)).Then(_ => ModuleName)
        from forward in After(Colon, SignatureExpression)
        from body in Close(RightParen).Then(_ => SignatureExpression)
        from next in Here
        select new RecSig(start.Until(next), self, forward, body);

    private Parser<SigExp> FunctorSignature => field ??=
        from start in Any
        from parameter in Parameter
        from result in Expect(Arrow).Then(_ => SignatureExpression)
        from next in Here
        select new FunctorSig(start.Until(next), parameter, result);

    private Parser<List<Spec>> Specifications => field ??=
        Items(SpecificationAt, next => next.Kind == End || SpecificationAt(next) is not null);

    private Parser<Spec> ValSpecification => field ??= Keyword(
        Bindings(
            from name in OpValueName
            from type in Expect(Colon).Then(_ => TypeExpression)
            select new ValDescription(restrictions.ValueName(name), type),
            description => description.Name,
            "value"),
        (span, descriptions) => new ValSpec(span, descriptions));

    private Parser<Spec> DatatypeSpecification => field ??=
        from start in Here
        from datatypes in Datatypes
        select new DatatypeSpec(datatypes.Span, RequireSigWithtype(start, datatypes));

    private Parser<ModuleDescription> NamedModule => field ??=
        from name in ModuleName
        from signature in Expect(Colon).Then(_ => SignatureExpression)
        select new ModuleDescription(name, signature);

    private Parser<List<ModuleDescription>> StructureDescriptions => field ??=
        Bindings(NamedModule, description => description.Name, "structure");

    /// <summary><c>functor F (X : S) : T</c> is <c>functor F : functor (X : S) -> T</c>.</summary>
    private Parser<List<ModuleDescription>> FunctorDescriptions => field ??= Bindings(
        from name in ModuleName
        from parameters in Parameters
        from result in Expect(Colon).Then(_ => SignatureExpression)
        select new ModuleDescription(name, Curry(name.Span.To(result.Span), parameters, result)),
        description => description.Name,
        "functor");

    /// <summary>One signature expression, or several names.</summary>
    private Parser<Spec> IncludeSpecification => field ??= Keyword(
        Choose(next => IsLongModuleName(next) && IsLongModuleName(next.Next)
            ? OneOrMore(SignatureName, IsLongModuleName)
            : SignatureExpression.Select(signature => new List<SigExp> { signature })),
        (span, signatures) => new IncludeSpec(span, signatures));

    private Parser<Spec> SharingSpecification => field ??=
        from start in Any
        from ofTypes in Maybe(TokenKind.Type)
        let name = ofTypes is null ? LongModuleName : LongTypeName
        from first in name
        from rest in Expect(Equal).Then(_ => SeparatedBy(name, Equal))
        select new SharingSpec(start.Span.To(rest[^1].Span), ofTypes is not null, [first, .. rest]);

    private static SigExp Curry(Span span, List<FunctorParameter> parameters, SigExp result)
    {
        for (var i = parameters.Count - 1; i >= 0; i--)
        {
            result = new FunctorSig(span, parameters[i], result);
        }

        return result;
    }

    private Parser<Spec>? SpecificationAt(Token next) => next.Kind switch
    {
        Val => ValSpecification,
        TokenKind.Type => TypeSpecification(isEquality: false),
        Eqtype => TypeSpecification(isEquality: true),
        Datatype when StartsReplication(next) =>
            Replication.Select(dec => new ReplicationSpec(dec.Span, dec.Name, dec.Original)),
        Datatype => DatatypeSpecification,
        TokenKind.Exception => Keyword(
            Bindings(Constructor, description => description.Name, "exception"),
            (span, descriptions) => new ExceptionSpec(span, descriptions)),
        Structure when next.Next.Kind == Rec =>
            Keyword(Any.Then(_ => StructureDescriptions), (span, all) => new RecursiveStructureSpec(span, all)),
        Structure => Keyword(StructureDescriptions, (span, all) => new ModuleSpec(span, ModuleKind.Structure, all)),
        Functor => Keyword(FunctorDescriptions, (span, all) => new ModuleSpec(span, ModuleKind.Functor, all)),
        Include => IncludeSpecification,
        Sharing => SharingSpecification,
        _ => null,
    };

    private Parser<SigExp> SpecificationsUpTo(TokenKind closer) =>
        from open in Open
        from specs in Specifications
        from close in Close(closer, "a specification")
        select new SpecsSig(open.Span.To(close.Span), specs);

    private Parser<Spec> TypeSpecification(bool isEquality) => Keyword(
        Bindings(
            from parameters in TypeParameters
            from name in TypeName
            from definition in isEquality ? Parse.Return<Ty?>(null) : After(Equal, TypeExpression)
            select new TypeDescription(parameters, name, definition),
            description => description.Name,
            "type"),
        (span, descriptions) => new TypeSpec(span, isEquality, descriptions));

    /// <summary>From <c>where</c>, or from the <c>and</c> of <c>and type</c>.</summary>
    private Parser<SigExp> WhereType(SigExp signature) =>
        from parameters in Any.Then(_ => Expect(TokenKind.Type)).Then(_ => TypeParameters)
        from name in LongTypeName
        from definition in Expect(Equal).Then(_ => TypeExpression)
        select new WhereTypeSig(signature.Span.To(definition.Span), signature, parameters, name, definition);

    private DatatypeDec RequireSigWithtype(Token token, DatatypeDec datatypes)
    {
        if (datatypes.WithTypes.Count > 0)
        {
            while (token.Kind != Withtype)
            {
                token = token.Next;
            }

            Require(Extensions.SigWithtype, token, "`withtype` in a signature");
        }

        return datatypes;
    }
}
