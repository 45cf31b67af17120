using RecModc.Elaboration.Messages;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration;

// Ascriptions, and the keywords that take their signature from the context.
internal sealed partial class Elaborator
{
    private Module Ascribe(ModExp site, ModExp body, Signature signature, bool isOpaque, Target? outer)
    {
        var target = new Target(signature, signature.Body, isOpaque ? [] : outer?.Places ?? []);
        if (isOpaque)
        {
            return Seal(site, body, target);
        }

        // A keyword's signature may mention the ascription's other types, so those must be known first.
        return DerivedForms.UsesKeyword(body)
            ? Solve(site, body, target, recursion: null).Narrowed
            : Match(ModuleOf(body, KindOf(signature.Body), target), signature, site.Span, out _);
    }

    private Module Seal(ModExp site, ModExp body, Target target)
    {
        // If the static pass came here, a forward declaration may already mention the sealed names.
        var signature = target.Signature;
        var isForeseen = generation.Sites.ContainsKey(site) || DerivedForms.UsesKeyword(body);
        var names = Generate(site, signature.Names);
        var span = (site as AscriptionExp)?.Signature.Span ?? site.Span;
        Array.ForEach(names, name => name.SealedAt = span);
        if (isStatic)
        {
            staticDatatypes?.AddRange(TypeLocator.Datatypes(signature));
            return signature.Body;
        }

        if (isForeseen && names.Length > 0)
        {
            return Reveal(body, target, names, site.Span, warnsOfUndefined: true);
        }

        var generated = generation.Names.Count;
        var module = ModuleOf(body, KindOf(signature.Body), target);
        generation.ForgetSince(generated);
        foreach (var location in TypeLocator.Locate(signature, module, Level))
        {
            location.Name.Hidden = location.Actual;
        }

        return SignatureMatcher.WithTypesOf(Match(module, signature, site.Span, out _), signature.Body);
    }

    /// <summary>Checks a body while the given names equal their definitions in it. This cures double vision.</summary>
    private Module Reveal(ModExp body, Target target, TypeName[] names, Span span, bool warnsOfUndefined)
    {
        var (generated, outerLevel) = (generation.Names.Count, unifier.RevealLevel);
        var revealLevel = ++Level;
        StaticPass(body, target, shape =>
        {
            var undefined = Define(target.Signature, names, shape, span);
            WarnOfUndefined(warnsOfUndefined ? undefined : []);
        });
        Array.ForEach(names, name => name.IsRevealed = true);
        unifier.RevealLevel = revealLevel;
        var module = ModuleOf(body, KindOf(target.Signature.Body), target);
        var narrowed = MatchSolved(module, target.Signature, span);
        foreach (var name in names)
        {
            (name.Hidden, name.Definition, name.IsRevealed) = (name.Definition, null, false);
        }

        unifier.RevealLevel = outerLevel;
        generation.ForgetSince(generated);
        return narrowed;
    }

    private Module MatchSolved(Module module, Signature signature, Span span, string role = "")
    {
        var matcher = new SignatureMatcher(unifier) { IsStatic = isStatic };
        var narrowed = matcher.MatchSolved(module, signature);
        new SignatureReporter(diagnostics, scope).Report(matcher.Failures, span, role);
        return narrowed;
    }

    private Module KeywordModule(string word, ModExp exp, Target? target)
    {
        if (target?.Specification is not { } specification)
        {
            Error(
                DiagnosticCode.NoForwardSignature,
                exp.Span,
                target is null
                    ? $"`{word}` takes its signature from a forward declaration or an ascription, and none is around it"
                    : $"`{word}` takes its signature from the forward declaration or ascription around it, "
                        + "which does not specify this component");
            return Env.Erroneous();
        }

        var signature = Instantiate(TypeLocator.Restrict(target.Signature, specification));
        var locations = TypeLocator.Locate(signature, null, Level);
        locations.ForEach(location => location.Name.Path = prefix + location.Path);
        if (exp is ApplicationExp application)
        {
            return Ascribe(
                exp, Expanded(application, DerivedForms.OperandOf), signature, word == DerivedForms.Seal, target);
        }

        var datatypes = TypeLocator.Datatypes(signature).ToList();
        var obstacle = signature.Body is not Env env ? "a functor"
            : ModuleValue.Flatten(env) is [var component, ..] ? $"`{component.Path}`, which needs code"
            : DatatypeClaims.HasUnconfirmed(env) ? "a datatype that a constraint makes equal to another type"
            : locations.ExceptBy(datatypes.Select(d => d.Name), l => l.Name)
                .Select(l => $"the abstract type `{l.Path}`")
                .FirstOrDefault();
        if (obstacle is not null)
        {
            Error(
                DiagnosticCode.NotCanonical,
                exp.Span,
                $"`canonical` cannot build {obstacle}",
                new Note("it builds only datatypes, manifest types and substructures of those"));
        }

        Generate(exp, signature.Names);
        staticDatatypes?.AddRange(datatypes);
        return signature.Body;
    }
}
