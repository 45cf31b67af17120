namespace RecModc.Semantics;

/// <summary>A place at which a signature specifies one of its abstract names, and what a module has there.</summary>
/// <param name="Name">The signature's name.</param>
/// <param name="Path">The long identifier of the specification.</param>
/// <param name="Specification">What the signature says of it.</param>
/// <param name="Actual">Null if the module has no such type, or one of another arity.</param>
/// <param name="IsGenerative">It has none because its functor makes a new one at each application.</param>
internal sealed record TypeLocation(
    TypeName Name, string Path, TypeStructure Specification, TypeFunction? Actual, bool IsGenerative = false);

/// <summary>
/// Finds what a module makes of a signature's abstract names, by looking up where they are specified.
/// </summary>
internal sealed class TypeLocator
{
    private readonly HashSet<TypeName> names;
    private readonly int level;
    private readonly List<TypeLocation> found = [];
    private readonly List<(Functor Specification, Functor? Actual, string Path, TypeName[] Indices)> functors = [];

    private TypeLocator(IEnumerable<TypeName> names, int level) => (this.names, this.level) = ([.. names], level);

    /// <summary>Whether the types that share with a name count as its places too.</summary>
    private bool FollowsSharing { get; init; }

    /// <summary>With no module, this only lists the places. A name may have several.</summary>
    public static List<TypeLocation> Locate(Signature signature, Module? module, int level, bool followsSharing = false)
    {
        var locator = new TypeLocator(signature.Names, level) { FollowsSharing = followsSharing };
        if (signature.Names.Length > 0)
        {
            locator.Walk(signature.Body, module, "", []);
        }

        // A functor's parameter may mention the other names, so functors come last.
        locator.WalkFunctors(0);
        return locator.found;
    }

    /// <summary>The realisation that takes each name to what its first place holds.</summary>
    public static Substitution Realisation(IEnumerable<TypeLocation> locations, int level)
    {
        var realisation = new Substitution(level);
        foreach (var location in locations.Where(location => !realisation.Replaces(location.Name)))
        {
            realisation.Replace(location.Name, location.Actual ?? TypeFunction.Error(location.Name.Kind));
        }

        return realisation;
    }

    /// <summary>
    /// The part of a signature that describes one component, over the names that are specified in it.
    /// </summary>
    public static Signature Restrict(Signature signature, Module component)
    {
        var inside = Locate(new Signature(signature.Names, component), null, 0);
        return new Signature([.. inside.Select(location => location.Name).Distinct()], component);
    }

    /// <summary>The datatypes that a signature specifies.</summary>
    public static IEnumerable<(TypeName Name, TypeStructure Type)> Datatypes(Signature signature) =>
        Locate(signature, null, 0, followsSharing: true)
            .Where(location => location.Specification.Constructors is not null)
            .Select(location => (location.Name, location.Specification));

    private void Walk(Module specification, Module? actual, string path, TypeName[] indices)
    {
        if (specification is Functor functor)
        {
            functors.Add((functor, actual as Functor, path, indices));
            return;
        }

        var (wanted, env) = ((Env)specification, actual as Env);
        foreach (var (label, type) in wanted.Types)
        {
            var named = type.Function.Renamed();
            while (FollowsSharing && named?.Name.Role == TypeRole.Shared)
            {
                named = named.Name.Definition?.Renamed();
            }

            if (named is not null && names.Contains(named.Name) && named.Name.IndexCount == indices.Length)
            {
                var function = env?.Types.GetValueOrDefault(label)?.Function;
                function = function is null || function.Parameters.Length != type.Function.Parameters.Length ? null
                    : indices.Length == 0 ? function
                    : Abstracted(function, indices);
                function = function is not null && named.Name.Kind.Describes(function.Parameters) ? function : null;
                found.Add(new TypeLocation(named.Name, path + label, type, function));
            }
        }

        foreach (var (label, inner) in wanted.Structures)
        {
            Walk(inner, env?.Structures.GetValueOrDefault(label), path + label + ".", indices);
        }

        foreach (var (label, inner) in wanted.Functors)
        {
            Walk(inner, env?.Functors.GetValueOrDefault(label), path + label + ".", indices);
        }
    }

    /// <summary>
    /// Applying a type function does not enter abbreviations, so none may be left that mentions an index.
    /// </summary>
    private static TypeFunction Abstracted(TypeFunction function, TypeName[] indices)
    {
        var expander = new Expander(name => FreeNames.Of(name.Definition!).Intersect(indices).Any());
        return new TypeFunction([.. indices, .. function.Parameters], expander.Expand(function.Body));
    }

    private void WalkFunctors(int first)
    {
        while (functors.Count > first)
        {
            var (specification, actual, path, indices) = functors[first];
            functors.RemoveAt(first);
            WalkFunctor(specification, actual, path, indices);
        }
    }

    private void WalkFunctor(Functor specification, Functor? actual, string path, TypeName[] indices)
    {
        Module? result = null;
        if (actual is not null && specification.IsApplicative)
        {
            var argument = Realisation(found, level).Apply(specification.Parameter.Body);
            result = Realisation(Locate(actual.Parameter, argument, level), level).Apply(actual.Result.Body);
        }

        var (first, waiting) = (found.Count, functors.Count);
        var inner = specification.IsApplicative ? [.. indices, .. specification.Parameter.Names] : indices;
        Walk(specification.Result.Body, result, path, inner);
        WalkFunctors(waiting);

        // What is new at each application cannot be the value of a name that is not.
        for (var i = first; i < found.Count && actual is not null; i++)
        {
            if (found[i].Actual is { } function && FreeNames.Of(function).Intersect(actual.Result.Names).Any())
            {
                found[i] = found[i] with { Actual = null, IsGenerative = true };
            }
        }
    }
}
