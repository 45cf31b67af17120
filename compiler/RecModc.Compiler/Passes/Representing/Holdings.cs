using RecModc.Ir;

namespace RecModc.Passes.Representing;

/// <summary>How much of a list nothing else can reach.</summary>
internal enum Ownership
{
    None,
    FirstCell,
    Spine,
}

/// <summary>What is known, at one point of a function, about who can reach each of its lists.</summary>
internal sealed class Holdings
{
    // Each step looks through them all, so this keeps the analysis linear. Further lists count as shared.
    private const int Most = 64;

    private readonly List<Holding> all = [];

    public Holdings Copy(Predicate<Var>? isKept = null)
    {
        var copy = new Holdings();
        copy.all.AddRange(isKept is null ? all : all.FindAll(holding => isKept(holding.List)));
        return copy;
    }

    public Ownership Of(Atom list) => Find(list)?.Ownership ?? Ownership.None;

    /// <summary>
    /// Those that may by now have changed a cell of the list, and so count on its not being used again.
    /// </summary>
    public object[] ClaimsOn(Atom list) => Find(list)?.Claims ?? [];

    /// <summary>Starts to follow a new list, if there is room.</summary>
    public bool Add(Var list, Ownership ownership, Var? tailOf = null)
    {
        Var[] before = tailOf is null ? [] : [.. Find(tailOf)!.Before, tailOf];
        var fits = all.Count < Most && !(tailOf is not null && all.Exists(holding => holding.Follows(tailOf)));
        if (fits)
        {
            all.Add(new Holding(list, before, ownership, []));
        }

        return fits;
    }

    /// <summary>Forgets a list of which nothing more will be asked.</summary>
    public void Forget(Atom list) => all.RemoveAll(holding => holding.List == list);

    /// <summary>
    /// Gives up all but <paramref name="kept"/> of a list, to whoever claims it or else to anyone. The lists that
    /// lead to it keep only their first cells.
    /// </summary>
    public void Release(Atom list, object? claim, Ownership kept = Ownership.None, bool keepsTail = false)
    {
        if (Find(list) is not { } released)
        {
            return;
        }

        for (var i = 0; i < all.Count; i++)
        {
            var holding = all[i];
            var limit = holding == released ? kept
                : released.Follows(holding.List) ? Ownership.FirstCell
                : !keepsTail && holding.Follows(list) ? Ownership.None
                : (Ownership?)null;
            all[i] = limit is null ? holding : holding.Limit(limit.Value, claim is null ? [] : [claim]);
        }
    }

    public void ShareAll()
    {
        for (var i = 0; i < all.Count; i++)
        {
            all[i] = all[i].Limit(Ownership.None, []);
        }
    }

    /// <summary>Keeps only what holds on another path too, and says whether that lost anything.</summary>
    public bool Merge(Holdings other)
    {
        var changed = false;
        for (var i = 0; i < all.Count; i++)
        {
            var merged = all[i].Limit(other.Of(all[i].List), other.ClaimsOn(all[i].List));
            changed |= merged != all[i];
            all[i] = merged;
        }

        var added = other.all.FindAll(holding => holding.Claims.Length > 0 && Find(holding.List) is null);
        all.AddRange(added.ConvertAll(holding => holding.Limit(Ownership.None, [])));
        return changed || added.Count > 0;
    }

    private Holding? Find(Atom list) => all.Find(holding => holding.List == list);

    private sealed class Holding(Var list, Var[] before, Ownership ownership, object[] claims)
    {
        public Var List { get; } = list;

        /// <summary>The lists of which this is the tail, the tail's tail, and so on.</summary>
        public Var[] Before { get; } = before;

        public Ownership Ownership { get; } = ownership;

        public object[] Claims { get; } = claims;

        public bool Follows(Atom other) => Array.IndexOf<Atom>(Before, other) >= 0;

        public Holding Limit(Ownership limit, object[] more)
        {
            var added = Array.FindAll(more, claim => Array.IndexOf(Claims, claim) < 0);
            return limit >= Ownership && added.Length == 0
                ? this
                : new Holding(List, Before, limit < Ownership ? limit : Ownership, [.. Claims, .. added]);
        }
    }
}
