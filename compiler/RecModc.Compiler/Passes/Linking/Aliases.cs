using RecModc.Ir;

namespace RecModc.Passes.Linking;

/// <summary>Variables that stand for other atoms, through chains of any length.</summary>
internal sealed class Aliases
{
    private readonly Dictionary<Var, Atom> targets = [];

    /// <summary>Records an alias. One that would close a ring lies in code that never runs, and is undefined.</summary>
    public void Add(Var variable, Atom target)
    {
        target = Resolve(target);
        targets[variable] = target == variable ? Undefined.Instance : target;
    }

    public Atom Resolve(Atom atom) => atom is Var variable && targets.TryGetValue(variable, out var target)
        ? target is Var next && targets.ContainsKey(next) ? targets[variable] = Resolve(next) : target
        : atom;
}
