using RecModc.Text;
using Sprache;
using static RecModc.Syntax.TokenKind;

namespace RecModc.Syntax;

// Module expressions and the declarations that bind them.
internal sealed partial class Grammar
{
    private Parser<ModExp> ModuleExpression => field ??= Nested(Extend(ModuleApplication, (module, next) =>
        next.Kind is Colon or ColonGreater ? Ascribed(module, next) : null));

    private Parser<ModExp> ModuleApplication => field ??= Extend(ModuleOperand, (functor, next) =>
        StartsModuleArgument(next) ? Applied(functor) : null);

    /// <summary><c>rec</c> and <c>functor</c> extend as far right as they can.</summary>
    private Parser<ModExp> ModuleOperand => field ??= Choose(next => next.Kind switch
    {
        Identifier or LongIdentifier => LongModuleName.Select(name => new PathExp(name.Span, name)),
        Op => Keyword(LongModuleName, (span, name) => new PathExp(span, name, HasOp: true)),
        Struct => StructExpression,
        LeftParen => StartsDeclarationArgument(next.Next) ? DeclarationArgument : BracketedModule,
        Let => ModuleLet,
        Rec => RecExpression,
        Functor => FunctorExpression,
        _ => throw Unexpected(next, "a module expression"),
    });

    private Parser<ModExp> StructExpression => field ??= DeclarationsUpTo(End);

    private Parser<ModExp> DeclarationArgument => field ??= DeclarationsUpTo(RightParen);

    private Parser<ModExp> BracketedModule => field ??=
        from open in Open
        from module in ModuleExpression
        from close in Close(RightParen)
        select module;

    private Parser<ModExp> ModuleLet => field ??=
        from open in Open
        from decs in Declarations
        from body in Continue(In, "a declaration").Then(_ => ModuleExpression)
        from close in Close(End)
        select new ModuleLetExp(open.Span.To(close.Span), decs, body);

    private Parser<ModExp> RecExpression => field ??=
        from start in Any
        from self in Opening(Expect(LeftParen)).Then(_ => ModuleName)
        from forward in Expect(token => token.Kind == Colon, "`:` and the forward declaration's signature")
            .Then(_ => SignatureExpression)
        from body in Close(RightParen).Then(_ => ModuleExpression)
        from next in Here
        select new RecExp(start.Until(next), self, forward, body);

    private Parser<ModExp> FunctorExpression => field ??=
        from start in Any
        from parameter in Parameter
        from defines in ForPath
        from body in Expect(DoubleArrow).Then(_ => ModuleExpression)
        from next in Here
        select new FunctorExp(start.Until(next), parameter, defines, body);

    private Parser<FunctorParameter> Parameter => field ??= Choose(next => next.Kind switch
    {
        Identifier => NamedModule.Select(named => new FunctorParameter(named.Name, named.Signature, true)),
        LeftParen when next.Next.Kind == Identifier =>
            from open in Open
            from named in NamedModule
            from close in Close(RightParen)
            select new FunctorParameter(named.Name, named.Signature, IsApplicative: false),
        LeftParen => SpecificationsUpTo(RightParen).Select(specs => new FunctorParameter(null, specs, false)),
        _ => throw Unexpected(next, "a functor parameter such as `(X : S)`"),
    });

    private Parser<List<FunctorParameter>> Parameters => field ??= Choose(next =>
        StartsParameter(next) ? OneOrMore(Parameter, StartsParameter) : Parse.Return(new List<FunctorParameter>()));

    private Parser<LongName?> ForPath => field ??= Choose(next =>
        IsFor(next) ? Any.Then(_ => LongModuleName) : Parse.Return<LongName?>(null));

    /// <summary><c>= m</c>, <c>: S = m</c> or <c>:> S = m</c>.</summary>
    private Parser<ModExp> ModuleDefinition => field ??= Choose(next => next.Kind is Colon or ColonGreater
        ? from signature in Any.Then(_ => SignatureExpression)
          from module in Expect(Equal).Then(_ => ModuleExpression)
          select new AscriptionExp(signature.Span.To(module.Span), module, signature, next.Kind == ColonGreater)
        : Expect(Equal).Then(_ => ModuleExpression));

    private Parser<ModExp> Unpacking => field ??=
        from start in Any
        from signature in SignatureExpression
        from package in Expect(Equal).Then(_ => Expression)
        select new UnpackExp(start.Span.To(package.Span), package, signature);

    private Parser<Dec> StructureDeclaration => field ??= ModuleDeclaration(ModuleKind.Structure, ModuleDefinition);

    private Parser<Dec> FunctorDeclaration => field ??= ModuleDeclaration(
        ModuleKind.Functor,
        from start in Here
        from parameters in Parameters
        from defines in parameters.Count > 0 ? ForPath : Parse.Return<LongName?>(null)
        from body in ModuleDefinition
        from next in Here
        select Curry(start.Until(next), parameters, defines, body));

    private Parser<Dec> RecursiveStructureDeclaration => field ??= Keyword(
        Any.Then(_ => Bindings(RecursiveStructure, binding => binding.Name, "structure")),
        (span, bindings) => new RecursiveStructureDec(span, bindings));

    private Parser<RecursiveBinding> RecursiveStructure => field ??=
        from name in ModuleName
        from colon in Expect(
            token => token.Kind is Colon or ColonGreater, "`:>` or `:` and a signature, which `structure rec` needs")
        from signature in SignatureExpression
        from module in Expect(Equal).Then(_ => ModuleExpression)
        select new RecursiveBinding(name, signature, colon.Kind == ColonGreater, module);

    private static ModuleKind KindOf(Token keyword) =>
        keyword.Kind == Functor ? ModuleKind.Functor : ModuleKind.Structure;

    private static string Noun(ModuleKind kind) => kind == ModuleKind.Functor ? "functor" : "structure";

    /// <summary>A parameter that is called <c>for</c> has a colon after it.</summary>
    private static bool IsFor(Token token) => token.Text == "for" && IsLongModuleName(token.Next);

    private static bool StartsParameter(Token token) => token.Kind is LeftParen or Identifier && !IsFor(token);

    /// <summary>After a module expression, <c>functor F</c> starts the next declaration.</summary>
    private static bool StartsModuleArgument(Token token) =>
        token.Kind is LeftParen or Identifier or LongIdentifier or Op or Struct or Let or Rec
        || token is { Kind: Functor, Next.Kind: LeftParen };

    private static ModExp Curry(Span span, List<FunctorParameter> parameters, LongName? defines, ModExp body)
    {
        for (var i = parameters.Count - 1; i >= 0; i--)
        {
            body = new FunctorExp(span, parameters[i], i == parameters.Count - 1 ? defines : null, body);
        }

        return body;
    }

    private bool StartsDeclarationArgument(Token first) => first.Kind switch
    {
        RightParen or Semicolon => true,
        Functor => first.Next.Kind == Identifier && first.Next.Next.Kind != Colon,
        _ => DeclarationAt(first) is not null,
    };

    private Parser<ModExp> DeclarationsUpTo(TokenKind closer) =>
        from open in Open
        from decs in Declarations
        from close in Close(closer, "a declaration")
        select new StructExp(open.Span.To(close.Span), decs);

    private Parser<ModExp> Applied(ModExp functor) =>
        from argument in ModuleOperand
        from next in Here
        select new ApplicationExp(functor.Span with { End = next.PreviousEnd }, functor, argument);

    private Parser<ModExp> Ascribed(ModExp module, Token colon) => Keyword(
        SignatureExpression,
        (span, signature) => new AscriptionExp(module.Span.To(span), module, signature, colon.Kind == ColonGreater));

    private Parser<Dec> ModuleDeclaration(ModuleKind kind, Parser<ModExp> definition) => Keyword(
        Bindings(
            from name in ModuleName
            from module in Choose(next => next.Kind == As ? Unpacking : definition)
            select new ModuleBinding(name, module),
            binding => binding.Name,
            Noun(kind)),
        (span, bindings) => new ModuleDec(span, kind, bindings));
}
