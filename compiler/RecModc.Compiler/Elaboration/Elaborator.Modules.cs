using System.Diagnostics;
using RecModc.Elaboration.Messages;
using RecModc.Elaboration.Typed;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration;

// Module expressions, in both passes.
internal sealed partial class Elaborator
{
    /// <summary>Each derived form is expanded once, as the two passes must meet the same nodes.</summary>
    private readonly Dictionary<object, ModExp> expansions = new(ReferenceEqualityComparer.Instance);

    private Generation generation = new(Place.TopLevel);

    /// <param name="exp">The expression.</param>
    /// <param name="kind">Which namespace a path is looked up in first.</param>
    /// <param name="target">What the context says about the module.</param>
    private Module ModuleOf(ModExp exp, ModuleKind kind, Target? target = null) => exp switch
    {
        _ when DerivedForms.KeywordOf(exp) is { } word && FindModule([], word, kind) is null =>
            KeywordModule(word, exp, target),
        StructExp structure => StructureOf(structure, target),
        PathExp path => ModuleAt(path.Name, path.HasOp ? ModuleKind.Functor : kind),
        AscriptionExp ascription => Ascribe(
            ascription, ascription.Module, SignatureOf(ascription.Signature), ascription.IsOpaque, target),
        ApplicationExp application => Apply(application, target),
        ModuleLetExp let => ModuleOf(let, kind, target),
        RecExp recursive => RecursiveStructure(recursive, target),
        FunctorExp functor => FunctorOf(functor),
        UnpackExp unpack => Unpack(unpack),
        _ => throw new UnreachableException(),
    };

    private ModExp Expanded<T>(T phrase, Func<T, ModExp> expand)
        where T : notnull =>
        expansions.GetValueOrDefault(phrase) ?? (expansions[phrase] = expand(phrase));

    private static ModuleKind KindOf(Module module) => module is Functor ? ModuleKind.Functor : ModuleKind.Structure;

    private bool RequireKind(Module module, ModuleKind kind, Span span)
    {
        if (KindOf(module) != kind && !module.IsErroneous)
        {
            var (found, wanted) = module is Functor ? ("functor", "structure") : ("structure", "functor");
            Error(DiagnosticCode.SignatureMismatch, span, $"this is a {found}, but a {wanted} is needed here");
        }

        return KindOf(module) == kind;
    }

    private Env StructureOf(StructExp structure, Target? target)
    {
        var env = Declarations(structure.Decs, target);
        env.Fixities.Clear();
        return env;
    }

    private Module ModuleOf(ModuleLetExp let, ModuleKind kind, Target? target)
    {
        using var inner = Enter(Declarations(let.Decs, target: null));
        return ModuleOf(let.Body, kind, target);
    }

    private Module? FindModule(IReadOnlyList<string> qualifiers, string name, ModuleKind kind)
    {
        Module? structure = scope.Find(env => env.Structures, qualifiers, name);
        return kind == ModuleKind.Structure && structure is not null
            ? structure
            : scope.Find(env => env.Functors, qualifiers, name) ?? structure;
    }

    private Module ModuleAt(LongName name, ModuleKind kind) => Mention(
        FindModule(name.Qualifiers, name.Last, kind)
        ?? (kind == ModuleKind.Structure ? FindStructure(name) : (Module?)Find(env => env.Functors, name, "functor"))
        ?? Env.Erroneous());

    private T Mention<T>(T module)
        where T : Module
    {
        if (recursions.Count > 0 && !isStatic)
        {
            output.Add(new MentionDeclaration(module));
        }

        return module;
    }

    /// <summary>
    /// The names that a phrase generates: those from the static pass if it came here, or else the new ones.
    /// </summary>
    private TypeName[] Generate(object site, TypeName[] fresh)
    {
        var names = Remembered(site, fresh) ?? fresh;
        if (isStatic)
        {
            generation.Sites[site] = names;
        }

        generation.Names.AddRange(names);
        functorTypes.AddRange(names);
        return names;
    }

    /// <summary>The names that the static pass gave to this phrase, with which the new ones are made equal.</summary>
    private TypeName[]? Remembered(object site, TypeName[] fresh)
    {
        // The passes can only disagree after an error.
        if (!generation.Sites.TryGetValue(site, out var known)
            || !known.Select(name => name.Kind.Parameters.Length)
                .SequenceEqual(fresh.Select(n => n.Kind.Parameters.Length)))
        {
            return null;
        }

        foreach (var (name, original) in fresh.Zip(known))
        {
            name.Definition = original.AsFunction();

            // Now that the forward declarations are solved, more datatypes may be seen to admit equality.
            original.Equality = name.Equality == Equality.Never ? original.Equality : name.Equality;
        }

        return known;
    }

    /// <summary>A copy of a signature over new names, which take the current path.</summary>
    private Signature Instantiate(Signature signature)
    {
        var renaming = new Substitution(++Level) { Prefix = prefix };
        return signature.Names.Length == 0
            ? signature
            : new(renaming.Refresh(signature.Names), renaming.Apply(signature.Body));
    }

    private Module Match(Module module, Signature signature, Span span, out Substitution realisation, string role = "")
    {
        var matcher = new SignatureMatcher(unifier) { IsStatic = isStatic };
        var narrowed = matcher.Match(module, signature, out realisation);
        new SignatureReporter(diagnostics, scope).Report(matcher.Failures, span, role);
        return narrowed;
    }

    private Module Unpack(UnpackExp unpack)
    {
        if (generation.Place == Place.FunctorBody)
        {
            Error(
                DiagnosticCode.ApplicativeUnpack,
                unpack.Span,
                "a functor's body may not unpack a module outside a core expression",
                new Note("an applicative functor could apply this one, and its types would then depend on a value"),
                new Note("unpack it inside a `let`, or pass the module as a parameter"));
        }

        var type = PackageTypeOf(unpack.Signature);
        var package = isStatic
            ? null
            : Check(unpack.Package, type, new Expectation(Demand.Unpack, Origin: unpack.Signature.Span));
        var contents = Instantiate(type.Signature);
        Generate(unpack, contents.Names);
        var value = new ModuleValue(contents.Body);
        if (package is not null)
        {
            output.Add(new UnpackDeclaration(value, package));
        }

        return value.Components;
    }
}
