using RecModc.Syntax;

namespace RecModc.Semantics;

/// <summary>What some declarations bind. One read from a unit is filled when it is first looked into.</summary>
internal sealed class Env(Action<Env>? fill = null) : Module
{
    private Action<Env>? fill = fill;
    private bool isErroneous;

    public override bool IsErroneous => isErroneous;

    public Dictionary<string, ValueBinding> Values => Filled(field ??= []);

    public Dictionary<string, TypeStructure> Types => Filled(field ??= []);

    public Dictionary<string, Env> Structures => Filled(field ??= []);

    public Dictionary<string, Functor> Functors => Filled(field ??= []);

    public Dictionary<string, Signature> Signatures => Filled(field ??= []);

    public Dictionary<string, Fixity> Fixities => Filled(field ??= []);

    /// <summary>The named bases of an .mlb file.</summary>
    public Dictionary<string, Env> Bases => field ??= [];

    public static Env Erroneous() => new() { isErroneous = true };

    /// <summary>Adds another environment's bindings, which hide those of the same names.</summary>
    public Env Add(Env other)
    {
        isErroneous |= other.isErroneous;
        Copy(other.Values, Values);
        Copy(other.Types, Types);
        Copy(other.Structures, Structures);
        Copy(other.Functors, Functors);
        Copy(other.Signatures, Signatures);
        Copy(other.Fixities, Fixities);
        Copy(other.Bases, Bases);
        return this;
    }

    /// <summary>Binds a type together with its constructors.</summary>
    public void AddType(string name, TypeStructure type)
    {
        Types[name] = type;
        if (type.Constructors is { } constructors)
        {
            Copy(constructors, Values);
        }
    }

    public void AddModule(string name, Module module)
    {
        if (module is Functor functor)
        {
            Functors[name] = functor;
        }
        else
        {
            Structures[name] = (Env)module;
        }
    }

    /// <summary>
    /// Stops unbound names from being reported in this scope, as a fault may have lost their bindings.
    /// </summary>
    public void MarkErroneous() => isErroneous = true;

    private static void Copy<T>(IReadOnlyDictionary<string, T> from, Dictionary<string, T> to)
    {
        if (from.Count > 0)
        {
            foreach (var (name, value) in from)
            {
                to[name] = value;
            }
        }
    }

    private T Filled<T>(T table)
    {
        if (fill is { } action)
        {
            fill = null;
            action(this);
        }

        return table;
    }
}
