using RecModc.Semantics;

namespace RecModc.Units.Interfaces;

/// <summary>
/// Chooses the long identifier by which later units refer to each type name. A path, unlike a number, still finds
/// the type in a later Basis Library.
/// </summary>
internal static class ExportedPaths
{
    /// <summary>
    /// The path at which a name was declared if that is exported, or else the shallowest that reads best:
    /// messages show it.
    /// </summary>
    public static Dictionary<TypeName, string> Of(Env root)
    {
        var paths = new Dictionary<TypeName, string>();
        var queue = new Queue<(string, Env)>([("", root)]);
        while (queue.TryDequeue(out var next))
        {
            var (prefix, env) = next;
            foreach (var label in ModuleValue.Sorted(env.Types))
            {
                if (env.Types[label].Function.AsName() is { } name
                    && (!paths.TryGetValue(name, out var known) || Rank(name, prefix + label) < Rank(name, known)))
                {
                    paths[name] = prefix + label;
                }
            }

            foreach (var label in ModuleValue.Sorted(env.Structures))
            {
                queue.Enqueue(($"{prefix}{label}.", env.Structures[label]));
            }
        }

        return paths;
    }

    public static TypeName? Find(Env root, string path)
    {
        var steps = path.Split('.');
        return root.At(steps[..^1])?.Types.GetValueOrDefault(steps[^1])?.Function.AsName();
    }

    /// <summary>Lower is better: depth counts first, then keeping the name's own label, then length.</summary>
    private static long Rank(TypeName name, string path)
    {
        var isRenamed = !path.AsSpan(path.LastIndexOf('.') + 1).SequenceEqual(
            name.Path.AsSpan(name.Path.LastIndexOf('.') + 1));
        long depth = path.AsSpan().Count('.');
        return path == name.Path ? 0 : (depth << 33) + (isRenamed ? 1L << 32 : 0) + path.Length;
    }
}
