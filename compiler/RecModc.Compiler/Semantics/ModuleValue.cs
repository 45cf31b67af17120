namespace RecModc.Semantics;

/// <summary>One slot of a module that is a run-time value.</summary>
internal sealed record SlotAccess(ModuleValue Owner, int Index) : Access;

/// <summary>A functor that is itself a run-time value.</summary>
internal sealed record FunctorValueAccess(ModuleValue Owner) : Access;

/// <summary>A value, an exception or a functor of a structure, at any depth. Constructors are not components.</summary>
internal sealed record Component(string Path, string Sort, Access? Access)
{
    /// <summary>Tells it from the other components: a value and a functor may share a path.</summary>
    public string Key => Sort + Path;
}

/// <summary>
/// A module at run time: a functor's closure, or a flat record with one slot for each of a structure's components.
/// </summary>
internal sealed class ModuleValue
{
    private const string ValueSort = "";
    private const string FunctorSort = "functor ";

    private readonly List<string> paths = [];

    public ModuleValue(Module shape) => Components = shape is Functor functor
        ? functor.With(new FunctorValueAccess(this))
        : Reach((Env)shape, "");

    /// <summary>The module, reaching each component through this value.</summary>
    public Module Components { get; }

    /// <summary>The path of each slot.</summary>
    public IReadOnlyList<string> Paths => paths;

    /// <summary>The key of the value at a path.</summary>
    public static string ValueKey(string path) => ValueSort + path;

    public static string FunctorKey(string path) => FunctorSort + path;

    /// <summary>A structure's components in the order of its slots, which depends on their paths alone.</summary>
    public static List<Component> Flatten(Env env)
    {
        var components = new List<Component>();
        Add(env, "");
        return components;

        void Add(Env part, string prefix)
        {
            foreach (var name in Sorted(part.Values).Where(name => part.Values[name].Status != ValueStatus.Constructor))
            {
                components.Add(new Component(prefix + name, ValueSort, part.Values[name].Access));
            }

            foreach (var name in Sorted(part.Functors))
            {
                components.Add(new Component(prefix + name, FunctorSort, part.Functors[name].Access));
            }

            foreach (var name in Sorted(part.Structures))
            {
                Add(part.Structures[name], prefix + name + ".");
            }
        }
    }

    public static string[] Sorted<T>(IReadOnlyDictionary<string, T> table)
    {
        var names = table.Keys.ToArray();
        Array.Sort(names, StringComparer.Ordinal);
        return names;
    }

    private Env Reach(Env shape, string prefix)
    {
        var env = new Env().Add(shape);
        foreach (var name in Sorted(shape.Values).Where(name => shape.Values[name].Status != ValueStatus.Constructor))
        {
            env.Values[name] = shape.Values[name] with { Access = NextSlot(prefix + name) };
        }

        foreach (var name in Sorted(shape.Functors))
        {
            env.Functors[name] = shape.Functors[name].With(NextSlot(prefix + name));
        }

        foreach (var name in Sorted(shape.Structures))
        {
            env.Structures[name] = Reach(shape.Structures[name], prefix + name + ".");
        }

        return env;
    }

    private SlotAccess NextSlot(string path)
    {
        paths.Add(path);
        return new SlotAccess(this, paths.Count - 1);
    }
}
