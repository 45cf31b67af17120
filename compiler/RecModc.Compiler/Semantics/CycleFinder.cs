namespace RecModc.Semantics;

internal enum CycleFault
{
    /// <summary>Any cycle, where equi-recursive types are off.</summary>
    Recursive,
    NotContractive,
    NotRegular,
}

/// <summary>Each name's definition mentions the next, and the last mentions the first.</summary>
internal sealed record TypeCycle(CycleFault Fault, IReadOnlyList<TypeName> Names);

/// <summary>
/// Finds a cycle among the definitions that are visible now. It works on normal forms without building them: an
/// argument counts only if the definition that receives it keeps it.
/// </summary>
internal sealed class CycleFinder(bool allowsRecursiveTypes)
{
    private readonly Dictionary<TypeName, Node> nodes = [];

    /// <summary>How a parameter or a name occurs in a normal form; a later member is the stronger claim.</summary>
    private enum Use
    {
        Absent,
        Guarded,
        Exposed,
    }

    public static TypeCycle? Find(IEnumerable<TypeName> roots, bool allowsRecursiveTypes)
    {
        var finder = new CycleFinder(allowsRecursiveTypes);
        foreach (var root in roots.Where(root => root.Definition is not null))
        {
            finder.Visit(root);
        }

        return finder.FindFault();
    }

    private TypeCycle? FindFault()
    {
        if (FindCycle(_ => true) is not { } cycle)
        {
            return null;
        }

        if (FindCycle(link => !link.IsGuarded) is { } exposed)
        {
            return new TypeCycle(CycleFault.NotContractive, exposed);
        }

        if (!allowsRecursiveTypes)
        {
            return new TypeCycle(CycleFault.Recursive, cycle);
        }

        return nodes.Values
            .SelectMany(node => node.Links.Where(link => !link.RepeatsParameters).Select(link => (node, link)))
            .Select(edge => PathBetween(edge.link.Target, edge.node, []))
            .Select(path => path is null ? null : new TypeCycle(CycleFault.NotRegular, path))
            .FirstOrDefault(found => found is not null);
    }

    private Node Visit(TypeName name)
    {
        if (!nodes.TryGetValue(name, out var node))
        {
            nodes[name] = node = new Node(name);
            Walk(node, name.Definition!.Body, Use.Exposed);
            node.IsComplete = true;
        }

        return node;
    }

    private void Walk(Node from, MlType type, Use use)
    {
        type = type.Resolved;
        if (use == Use.Absent)
        {
            return;
        }

        if (type is PackageType)
        {
            // Packages are compared by matching signatures, which cannot unfold a cycle.
            foreach (var name in FreeNames.Of(type, listsDefined: true).Where(name => name.Definition is not null))
            {
                from.Links.Add(new Link(Visit(name), IsGuarded: false, RepeatsParameters: false));
            }

            return;
        }

        var parameters = from.Name.Definition!.Parameters;
        var named = type as NamedType;
        if (named is not null && Array.IndexOf(parameters, named.Name) is >= 0 and var index)
        {
            from.Uses[index] = from.Uses[index] > use ? from.Uses[index] : use;
        }

        var target = named?.Name.Definition is null ? null : Visit(named.Name);
        if (target is not null)
        {
            var repeats = named!.Arguments.Length == 0 || (named.Arguments.Length == parameters.Length
                && named.Arguments.Zip(parameters).All(p => (p.First.Resolved as NamedType)?.Name == p.Second));
            from.Links.Add(new Link(target, use == Use.Guarded, repeats));
        }

        var guards = type is ProductType or ArrowType || named?.Name.Role == TypeRole.Datatype;
        for (var i = 0; i < type.Parts.Length; i++)
        {
            var inner = target is null ? (guards ? Use.Guarded : Use.Exposed)
                : target.IsComplete ? target.Uses[i]
                : Use.Guarded;
            Walk(from, type.Parts[i], inner < use ? inner : use);
        }
    }

    private List<TypeName>? FindCycle(Func<Link, bool> follows)
    {
        var (done, stack) = (new HashSet<Node>(), new List<Node>());
        var active = new HashSet<Node>();
        return nodes.Values.Select(Search).FirstOrDefault(found => found is not null);

        List<TypeName>? Search(Node node)
        {
            if (active.Contains(node))
            {
                return [.. stack.Skip(stack.IndexOf(node)).Select(member => member.Name)];
            }

            if (!done.Add(node))
            {
                return null;
            }

            stack.Add(node);
            active.Add(node);
            var found =
                node.Links.Where(follows).Select(link => Search(link.Target)).FirstOrDefault(c => c is not null);
            stack.RemoveAt(stack.Count - 1);
            active.Remove(node);
            return found;
        }
    }

    private static List<TypeName>? PathBetween(Node from, Node to, HashSet<Node> seen)
    {
        var path = from == to ? []
            : !seen.Add(from) ? null
            : from.Links.Select(link => PathBetween(link.Target, to, seen)).FirstOrDefault(found => found is not null);
        path?.Insert(0, from.Name);
        return path;
    }

    private sealed record Link(Node Target, bool IsGuarded, bool RepeatsParameters);

    private sealed class Node(TypeName name)
    {
        public TypeName Name { get; } = name;

        public Use[] Uses { get; } = new Use[name.Definition!.Parameters.Length];

        public List<Link> Links { get; } = [];

        public bool IsComplete { get; set; }
    }
}
