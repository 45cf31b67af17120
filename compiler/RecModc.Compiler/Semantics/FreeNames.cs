namespace RecModc.Semantics;

/// <summary>Finds the abstract names that a type or a module mentions, through any definitions.</summary>
internal sealed class FreeNames
{
    private readonly HashSet<object> seen = [];
    private readonly List<TypeName> found = [];
    private readonly List<MlType> unknowns = [];
    private readonly bool listsDefined;

    private FreeNames(bool listsDefined) => this.listsDefined = listsDefined;

    /// <param name="type">The type to search.</param>
    /// <param name="listsDefined">Whether to list the names whose definitions are followed as well.</param>
    public static List<TypeName> Of(MlType type, bool listsDefined = false)
    {
        var search = new FreeNames(listsDefined);
        search.Walk(type);
        return search.found;
    }

    public static MlType[] UnknownsOf(MlType type)
    {
        var search = new FreeNames(listsDefined: false);
        search.Walk(type);
        return [.. search.unknowns];
    }

    private void Walk(MlType type)
    {
        type = type.Resolved;
        if (!seen.Add(type))
        {
            return;
        }

        switch (type)
        {
            case NamedType { Name: var name } when seen.Add(name):
                if (name.Definition is null || listsDefined)
                {
                    found.Add(name);
                }

                if (name.Definition is not null)
                {
                    Walk(name.Definition);
                }

                break;
            case TypeFunction function:
                seen.UnionWith(function.Parameters);
                break;
            case PackageType package:
                Walk(package.Signature);
                return;
            case TypeVariable:
                unknowns.Add(type);
                break;
        }

        foreach (var part in type.Parts)
        {
            Walk(part);
        }
    }

    private void Walk(Signature signature)
    {
        seen.UnionWith(signature.Names);
        Walk(signature.Body);
    }

    private void Walk(Module module)
    {
        if (module is Functor functor)
        {
            Walk(functor.Parameter);
            Walk(functor.Result);
            return;
        }

        var env = (Env)module;
        foreach (var type in env.Types.Values.Select(t => t.Function).Concat(env.Values.Values.Select(v => v.Scheme)))
        {
            Walk(type);
        }

        foreach (var inner in env.Structures.Values.Concat<Module>(env.Functors.Values))
        {
            Walk(inner);
        }
    }
}
