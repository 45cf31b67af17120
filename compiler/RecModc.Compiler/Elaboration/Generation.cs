using RecModc.Semantics;

namespace RecModc.Elaboration;

internal enum Place
{
    TopLevel,
    FunctorBody,
    Expression,
}

/// <summary>The type names that one functor body, one core scope or the top level generates.</summary>
internal sealed class Generation(Place place)
{
    public Place Place { get; } = place;

    /// <summary>The names that the result may mention, in an order that is the same in both passes.</summary>
    public List<TypeName> Names => field ??= [];

    /// <summary>The names that the static pass gave to each phrase, which the full pass uses again.</summary>
    public Dictionary<object, TypeName[]> Sites => field ??= new(ReferenceEqualityComparer.Instance);

    public void ForgetSince(int count) => Names.RemoveRange(count, Names.Count - count);
}
