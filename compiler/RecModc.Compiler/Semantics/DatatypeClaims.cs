namespace RecModc.Semantics;

/// <summary>
/// SML lets <c>where type</c> and <c>sharing</c> make a datatype specification false, since no structure will then
/// match it. A recursive structure could, by replicating the datatype from itself; these checks stop that.
/// </summary>
internal static class DatatypeClaims
{
    /// <summary>
    /// Whether every datatype specification of this type gives it the constructors that the witness does.
    /// </summary>
    public static bool AllAgree(Env signature, TypeFunction type, TypeStructure? witness) =>
        witness?.Constructors is { } known && !IsUnconfirmed(witness) && SpecificationsOf(signature, type).All(
            claim => claim.Constructors!.Count == known.Count && claim.Constructors.All(constructor =>
                known.TryGetValue(constructor.Key, out var other)
                && !TypeDifference.Exists(constructor.Value.Scheme, other.Scheme)));

    /// <summary>Whether the datatype specifications of this type agree with one another.</summary>
    public static bool AllAgree(Env signature, TypeFunction type) =>
        AllAgree(signature, type, SpecificationsOf(signature, type).FirstOrDefault());

    public static bool HasUnconfirmed(Env signature) => Datatypes(signature).Any(IsUnconfirmed);

    /// <summary>The signature with nothing to replicate from its unconfirmed datatypes.</summary>
    public static Env WithoutUnconfirmed(Env signature)
    {
        if (!HasUnconfirmed(signature))
        {
            return signature;
        }

        var result = new Env().Add(signature);
        foreach (var (name, type) in signature.Types.Where(entry => IsUnconfirmed(entry.Value)))
        {
            result.Types[name] = type with { Constructors = null };
        }

        foreach (var (name, inner) in signature.Structures)
        {
            result.Structures[name] = WithoutUnconfirmed(inner);
        }

        return result;
    }

    private static bool IsUnconfirmed(TypeStructure type)
    {
        var name = type.Function.Renamed()?.Name;
        while (name is { IsUnconfirmed: false })
        {
            name = name.Definition?.Renamed()?.Name;
        }

        return name is not null;
    }

    private static IEnumerable<TypeStructure> SpecificationsOf(Env signature, TypeFunction type) =>
        Datatypes(signature).Where(claim => !TypeDifference.Exists(claim.Function, type));

    private static IEnumerable<TypeStructure> Datatypes(Env env) =>
        env.Types.Values.Where(type => type.Constructors is not null)
            .Concat(env.Structures.Values.SelectMany(Datatypes));
}
