namespace RecModc.Semantics;

/// <summary>Equates two uses of one name whose arguments are the same objects.</summary>
internal sealed class SameApplication : IEqualityComparer<NamedType>
{
    public static readonly SameApplication Instance = new();

    public bool Equals(NamedType? x, NamedType? y)
    {
        var areSame = x!.Name == y!.Name;
        for (var i = 0; areSame && i < x.Arguments.Length; i++)
        {
            areSame = x.Arguments[i].Resolved == y.Arguments[i].Resolved;
        }

        return areSame;
    }

    public int GetHashCode(NamedType type) =>
        type.Arguments.Aggregate(
            type.Name.GetHashCode(), (hash, argument) => HashCode.Combine(hash, argument.Resolved));
}
