using System.Runtime.CompilerServices;
using RecModc.Ir;

namespace RecModc.Passes.Linking;

/// <summary>Makes equal keys one object, so that comparing them costs nothing however large they are.</summary>
internal sealed class KeyTable : IEqualityComparer<TypeKey>
{
    private readonly Dictionary<TypeKey, TypeKey> unique;

    public KeyTable()
    {
        unique = new(this);
        Intern = Rewriter(Make);
    }

    public Func<TypeKey, TypeKey> Intern { get; }

    /// <summary>A function that rebuilds keys from the leaves up, and visits each shared part once.</summary>
    public static Func<TypeKey, TypeKey> Rewriter(Func<string, TypeKey[], TypeKey> rebuild)
    {
        var done = new Dictionary<TypeKey, TypeKey>();
        return Rewrite;

        TypeKey Rewrite(TypeKey key) => done.TryGetValue(key, out var result)
            ? result
            : done[key] = rebuild(key.Head, key.Arguments.Length == 0 ? [] : Array.ConvertAll(key.Arguments, Rewrite));
    }

    /// <summary>The one key with this head and these arguments, which must come from this table.</summary>
    public TypeKey Make(string head, params TypeKey[] arguments)
    {
        var key = new TypeKey(head, arguments);
        return unique.TryGetValue(key, out var existing) ? existing : unique[key] = key;
    }

    public bool Equals(TypeKey? x, TypeKey? y) => x!.Head == y!.Head && x.Arguments.SequenceEqual(y.Arguments);

    public int GetHashCode(TypeKey key)
    {
        var hash = key.Head.GetHashCode();
        foreach (var argument in key.Arguments)
        {
            hash = (hash * 31) + RuntimeHelpers.GetHashCode(argument);
        }

        return hash;
    }
}
