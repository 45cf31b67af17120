using RecModc.Semantics;
using RecModc.Syntax;

namespace RecModc.Elaboration;

/// <summary>A recursive structure whose body is being checked.</summary>
/// <param name="site">The expression.</param>
/// <param name="forward">The forward declaration.</param>
/// <param name="variable">What the variable is bound to.</param>
internal sealed class Recursion(RecExp site, Signature forward, Env variable)
{
    public RecExp Site { get; } = site;

    /// <summary>The variable; <see cref="DerivedForms.Opened"/> under <c>structure rec</c>.</summary>
    public Name Self => Site.Self;

    public Signature Forward { get; } = forward;

    public Env Variable { get; } = variable;

    /// <summary>The forward types that a functor marked <c>for</c> has defined in the current pass.</summary>
    public HashSet<TypeName> DefinedByFunctors { get; } = [];
}

/// <summary>What the context says about the module that is being elaborated.</summary>
/// <param name="Signature">The nearest enclosing forward declaration or ascription.</param>
/// <param name="Specification">Its part that describes this module, if any does.</param>
/// <param name="Places">The recursive structures of which this module is a component, each with its path there.</param>
internal sealed record Target(
    Signature Signature, Module? Specification, IReadOnlyList<(Recursion Recursion, string[] Path)> Places)
{
    public Target Component(string name, ModuleKind kind)
    {
        var env = Specification as Env;
        var specification = env is { IsErroneous: true } ? env
            : kind == ModuleKind.Structure ? env?.Structures.GetValueOrDefault(name)
            : (Module?)env?.Functors.GetValueOrDefault(name);
        return new Target(
            Signature, specification, [.. Places.Select(place => (place.Recursion, (string[])[.. place.Path, name]))]);
    }
}
