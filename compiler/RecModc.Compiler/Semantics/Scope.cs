using RecModc.Syntax;

namespace RecModc.Semantics;

/// <summary>The environments that are visible at some point, innermost first.</summary>
internal sealed class Scope(Env env, Scope? parent = null)
{
    /// <summary>One scope in this many remembers searches, which would otherwise be as long as scopes nest.</summary>
    private const int MemoInterval = 32;

    private readonly int depth = (parent?.depth ?? 0) + 1;

    /// <summary>
    /// What the outer scopes gave for a name, by this one's table of that namespace. They gain bindings only once
    /// this one has been left.
    /// </summary>
    private Dictionary<(object Table, string Name), object?>? memo;

    public Env Env { get; } = env;

    public Scope? Parent { get; } = parent;

    public IEnumerable<Env> Envs
    {
        get
        {
            for (var scope = this; scope is not null; scope = scope.Parent)
            {
                yield return scope.Env;
            }
        }
    }

    public Scope With(Env inner) => new(inner, this);

    public T? Find<T>(Func<Env, Dictionary<string, T>> table, string name)
    {
        T? found = default;
        Scope? keeper = null;
        for (var scope = this; scope is not null; scope = scope.Parent)
        {
            if (table(scope.Env).TryGetValue(name, out found))
            {
                break;
            }

            if (scope.depth % MemoInterval == 0)
            {
                keeper ??= scope;
                if (scope.Recalls(table(scope.Env), name, out var known))
                {
                    found = (T?)known;
                    break;
                }
            }
        }

        keeper?.Remember(table(keeper.Env), name, found);
        return found;
    }

    public T? Find<T>(Func<Env, Dictionary<string, T>> table, IReadOnlyList<string> qualifiers, string name)
    {
        if (qualifiers.Count == 0)
        {
            return Find(table, name);
        }

        var env = Find(e => e.Structures, qualifiers[0]);
        for (var i = 1; i < qualifiers.Count; i++)
        {
            env = env?.Structures.GetValueOrDefault(qualifiers[i]);
        }

        return env is null ? default : table(env).GetValueOrDefault(name);
    }

    public Fixity FixityOf(string name) => Find(e => e.Fixities, name);

    private bool Recalls(object table, string name, out object? known)
    {
        known = null;
        return memo is not null && memo.TryGetValue((table, name), out known);
    }

    private void Remember(object table, string name, object? found) => (memo ??= [])[(table, name)] = found;
}
