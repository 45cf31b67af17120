using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration;

// Definers: functors marked `for`, which define a part of their own argument.
internal sealed partial class Elaborator
{
    /// <summary>The body is checked as if it were sealed with the part's signature inside the recursion.</summary>
    private Module DefinerBody(FunctorExp exp, Signature parameter)
    {
        var steps = Steps(exp.Defines!);
        if (steps[0] != exp.Parameter.Name?.Text)
        {
            Error(
                DiagnosticCode.MisplacedDefiner,
                exp.Defines!.Span,
                "`for` must name a part of the functor's last parameter");
            return Env.Erroneous();
        }

        if (FindStructure(exp.Defines!).IsErroneous || parameter.Body.At(steps.Skip(1)) is not { } part)
        {
            return Env.Erroneous();
        }

        var signature = TypeLocator.Restrict(parameter, part);
        return isStatic
            ? part
            : Reveal(exp.Body, new Target(signature, part, []), signature.Names, exp.Span, warnsOfUndefined: false);
    }

    /// <summary>The functor's types really have its definitions only if nothing else can define them.</summary>
    private void CheckDefinerApplication(ApplicationExp exp, Functor functor, Module argument, Target? target)
    {
        var defines = functor.Defines!;
        var (recursion, path) = (target?.Places ?? []).LastOrDefault(place =>
            place.Recursion.Self.Text != DerivedForms.Opened
            && place.Path.TakeLast(defines.Count).SequenceEqual(defines)
            && exp.Argument is PathExp
            && place.Recursion.Variable.At(place.Path.SkipLast(defines.Count)) == argument);
        var marked = string.Join('.', [functor.ParameterName, .. defines]);
        if (recursion is null || recursion.Variable.At(path) is not { } component)
        {
            Misplaced(
                "this application is not the very expression that defines that part of a `rec`",
                new Note("its argument must be that `rec`'s variable, or the matching part of it"));
            return;
        }

        if (functor.Parameter.Body.At(defines) is not { } part)
        {
            return;
        }

        var own = TypeLocator.Restrict(recursion.Forward, component).Names;
        var defined = TypeLocator.Locate(TypeLocator.Restrict(functor.Parameter, part), component, Level);
        foreach (var (name, label, _, actual, _) in defined.DistinctBy(location => location.Name))
        {
            var forward = actual?.Renamed()?.Name;
            if (actual is null)
            {
                continue;
            }
            else if (forward is null || !own.Contains(forward))
            {
                Misplaced($"the forward declaration does not leave `{label}` abstract there");
            }
            else if (!recursion.DefinedByFunctors.Add(forward) || !(isStatic || IsStillAbstract(forward)))
            {
                Misplaced($"the type `{label}` is defined elsewhere as well");
            }
            else if (forward.Equality != Equality.Never && name.Equality == Equality.Never
                && name.Role != TypeRole.Datatype)
            {
                Error(
                    DiagnosticCode.SignatureMismatch,
                    exp.Span,
                    $"the forward declaration needs `{label}` to admit equality, which this functor does not promise");
            }
        }

        void Misplaced(string reason, params Note[] notes) => Error(
            DiagnosticCode.MisplacedDefiner, exp.Span, $"this functor is marked `for {marked}`, but {reason}", notes);

        // In a nested recursion the name stands for the one that the static pass solved.
        bool IsStillAbstract(TypeName name) => name.Definition is null
            || (name.Definition.Renamed()?.Name is { Definition: null, Forward: { } older }
                && generation.Sites.GetValueOrDefault(recursion.Site) == older.Names);
    }
}
