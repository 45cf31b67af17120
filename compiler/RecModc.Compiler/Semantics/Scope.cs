using RecModc.Syntax;

namespace RecModc.Semantics;

/// <summary>The environments that are visible at some point, innermost first.</summary>
internal sealed class Scope(Env env, Scope? parent = null)
{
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
        for (var scope = this; scope is not null; scope = scope.Parent)
        {
            if (table(scope.Env).TryGetValue(name, out var found))
            {
                return found;
            }
        }

        return default;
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
}
