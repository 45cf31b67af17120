using System.Text;
using RecModc.Text;
using Sprache;
using static RecModc.Syntax.TokenKind;

namespace RecModc.Syntax;

/// <summary>The grammar of ML Basis files. Each file that one names is loaded as soon as its name is read.</summary>
internal sealed class MlbGrammar(ProjectLoader loader, Annotations initial, SyntaxErrors errors) : TokenGrammar(errors)
{
    private const string ADeclaration = "a file name or a declaration";

    private readonly Restrictions restrictions = new(errors);
    private Annotations annotations = initial;

    public Parser<List<BasisDec>> Project => Items(
        next => DeclarationAt(next)
            ?? (next.Kind is EndOfFile or Semicolon ? null : throw Unexpected(next, ADeclaration)),
        next => DeclarationAt(next) is not null);

    private Parser<List<BasisDec>> Declarations => field ??=
        Nested(Items(DeclarationAt, next => next.Kind is End or In || DeclarationAt(next) is not null));

    private Parser<Name> Name => field ??=
        Expect(token => token.Kind == Identifier, "a name").Select(token => token.ToName());

    private Parser<BasisDec> FileName => field ??= Leaf(token =>
        token.IsDamaged ? ProjectLoader.Nothing : loader.LoadListed(TextOf(token), token.Span, annotations));

    private Parser<BasisDec> LocalDeclaration => field ??=
        from open in Open
        from hidden in Declarations
        from visible in Continue(In, "a file name, a declaration").Then(_ => Declarations)
        from close in Close(End, "a file name, a declaration")
        select new LocalBasisDec(hidden, visible);

    private Parser<BasisDec> AnnotatedDeclarations => field ??=
        from open in Open
        from texts in OneOrMore(Expect(IsString, "an annotation in quotes"), IsString)
        from decs in Continue(In).Then(_ => Annotated(texts))
        from close in Close(End, "a file name, a declaration")
        select new LocalBasisDec([], decs);

    private Parser<BasisDec> BasisDeclaration => field ??=
        from keyword in Any
        from bindings in SeparatedBy(
            from name in Name
            from decs in Expect(Equal).Then(_ => BasisExpression)
            select new BasisBinding(name, decs),
            And)
        select new NamedBasisDec([
            .. restrictions.Distinct(bindings, binding => binding.Name, "basis")
                .Select(binding => (binding.Name, binding.Decs))]);

    private Parser<IReadOnlyList<BasisDec>> BasisExpression => field ??= Nested(Choose<IReadOnlyList<BasisDec>>(
        next => next.Kind switch
        {
            Identifier => Name.Select(name => new BasisDec[] { new OpenBasisDec([name]) }),
            Bas =>
                from open in Open
                from decs in Declarations
                from close in Close(End, "a file name, a declaration")
                select decs,
            Let =>
                from open in Open
                from hidden in Declarations
                from visible in Continue(In, "a file name, a declaration").Then(_ => BasisExpression)
                from close in Close(End)
                select new BasisDec[] { new LocalBasisDec(hidden, visible) },
            _ => throw Unexpected(next, "`bas`, `let` or the name of a basis"),
        }));

    /// <summary><c>structure A</c> is <c>structure A = A</c>.</summary>
    private Parser<BasisDec> Renaming => field ??=
        from keyword in Any
        from renamings in SeparatedBy(
            from name in Name
            from original in After(Equal, Name)
            let source = original ?? name
            select new Alias(name, new LongName([], source.Text, source.Span)),
            And)
        from next in Here
        select new RenamingBasisDec(
            Rename(keyword, keyword.Until(next), restrictions.Distinct(renamings, alias => alias.Name, keyword.Text)));

    protected override Note? Hint(Token found, string expected) =>
        found.Kind == Identifier && expected.StartsWith("a file name", StringComparison.Ordinal)
            ? new Note("a file name ends in .sml, .sig, .fun or .mlb, and needs quotes if it has spaces")
            : null;

    private static bool IsString(Token token) => token.Literal is StringLiteral;

    private static string TextOf(Token token) => token.Literal is StringLiteral literal
        ? Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(literal.Value))
        : token.Text;

    private static Dec Rename(Token keyword, Span span, List<Alias> aliases) => keyword.Kind == Signature
        ? new SignatureDec(
            span, aliases.ConvertAll(a => new SignatureBinding(a.Name, new NamedSig(a.Original.Span, a.Original))))
        : new ModuleDec(
            span,
            keyword.Kind == Functor ? ModuleKind.Functor : ModuleKind.Structure,
            aliases.ConvertAll(a => new ModuleBinding(a.Name, new PathExp(a.Original.Span, a.Original))));

    private Parser<BasisDec>? DeclarationAt(Token next) => next.Kind switch
    {
        TokenKind.Path or TokenKind.Literal => FileName,
        Local => LocalDeclaration,
        Ann => AnnotatedDeclarations,
        Basis => BasisDeclaration,
        Structure or Signature or Functor => Renaming,
        TokenKind.Open =>
            Any.Then(_ => OneOrMore(Name, token => token.Kind == Identifier)).Select(names => new OpenBasisDec(names)),
        _ => null,
    };

    private Parser<List<BasisDec>> Annotated(List<Token> texts) => input =>
    {
        var outer = annotations;
        foreach (var text in texts)
        {
            annotations = loader.Annotate(annotations, TextOf(text), text.Span);
        }

        var decs = Declarations(input);
        annotations = outer;
        return decs;
    };

    private sealed record BasisBinding(Name Name, IReadOnlyList<BasisDec> Decs);

    private sealed record Alias(Name Name, LongName Original);
}
