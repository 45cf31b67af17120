using RecModc.Semantics;

namespace RecModc.Units.Interfaces;

/// <summary>Decides which component introduces each abstract type, and how other components refer to it.</summary>
internal sealed class TypeHomes
{
    private readonly Dictionary<TypeName, (SignatureBlock Block, string Label)> homes = [];
    private readonly HashSet<TypeName> introduced = [];

    /// <summary>Gives each of these names a home in the block or below, best where it was declared.</summary>
    public List<TypeName> Settle(SignatureBlock root, Func<NamedType, bool> belongs)
    {
        var candidates = Components(root, "")
            .Select(place => (Place: place, Type: place.Function.Renames(place.Function.Body.Head)))
            .Where(candidate => candidate.Type is not null && belongs(candidate.Type))
            .OrderBy(candidate => candidate.Place.Function.Renamed()?.Name != candidate.Type!.Name)
            .ThenByDescending(candidate => CommonEnd("." + candidate.Type!.Name.Path, candidate.Place.Path));
        return [.. candidates
            .Where(candidate => homes.TryAdd(candidate.Type!.Name, (candidate.Place.Block, candidate.Place.Label)))
            .Select(candidate => candidate.Type!.Name)];
    }

    public void Forget(List<TypeName> names) => names.ForEach(name =>
    {
        homes.Remove(name);
        introduced.Remove(name);
    });

    /// <summary>Whether this component is the name's home, which from now on counts as printed.</summary>
    public bool Introduce(TypeName name, SignatureBlock block, string label) =>
        homes.GetValueOrDefault(name) == (block, label) && introduced.Add(name);

    /// <summary>Whether the name's home is a substructure of this block that has not been printed.</summary>
    public bool IsBelow(TypeName name, SignatureBlock block) =>
        homes.TryGetValue(name, out var home) && !introduced.Contains(name)
            && home.Block.Outwards.Skip(1).Contains(block);

    /// <summary>The long identifier for a name, as seen from a block. Null if it has no home.</summary>
    public string? Spell(TypeName name, SignatureBlock from)
    {
        if (!homes.TryGetValue(name, out var home))
        {
            return null;
        }

        var common = home.Block.Outwards.First(from.Outwards.Contains);
        var path = home.Block.Outwards.TakeWhile(block => block != common).Select(block => block.Label).OfType<string>()
            .Reverse().Append(home.Label);
        var isForward = !introduced.Contains(name) && common.Parent is not null;
        common.IsRecursive |= isForward;
        return string.Join('.', isForward ? path.Prepend(common.Self) : path);
    }

    private static int CommonEnd(string left, string right) =>
        left.Reverse().Zip(right.Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();

    private static List<(SignatureBlock Block, string Label, string Path, TypeFunction Function)> Components(
        SignatureBlock block, string path)
    {
        var found =
            block.Env.Types.Select(type => (block, type.Key, $"{path}.{type.Key}", type.Value.Function)).ToList();
        foreach (var (label, env) in block.Env.Structures)
        {
            found.AddRange(
                Components(block.Children[label] = new SignatureBlock(env, block, label), $"{path}.{label}"));
        }

        return found;
    }
}
