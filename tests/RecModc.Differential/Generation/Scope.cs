using System.Collections.Immutable;

namespace RecModc.Differential.Generation;

/// <summary>A value in scope, polymorphic if it has a type variable.</summary>
internal sealed record Binding(string Name, MlType Type, MlType? TypeVariable = null)
{
    /// <summary>Writes a call, for a function that takes more than the argument that its type shows.</summary>
    public Func<string, string>? Call { get; init; }
}

/// <summary>What an expression may mention. It never shadows: each name of a program is distinct.</summary>
internal sealed record Scope(
    ImmutableList<Binding> Values,
    ImmutableList<MlType> OpaqueTypes,
    ImmutableList<Datatype> Datatypes,
    ImmutableList<Constructor> Exceptions)
{
    public static readonly Scope Initial = new([], [], [], [
        new("Overflow", []), new("Div", []), new("Subscript", []), new("Match", []), new("Fail", [MlType.String]),
    ]);

    public Scope With(params IEnumerable<Binding> values) => this with { Values = Values.AddRange(values) };

    public Scope With(string name, MlType type) => With(new Binding(name, type));

    public Scope WithType(MlType opaque) => this with { OpaqueTypes = OpaqueTypes.Add(opaque) };

    /// <summary>The part of this scope through which no function can be called.</summary>
    public Scope FirstOrderPart() => this with
    {
        Values = Values.RemoveAll(value => !value.Type.IsFirstOrder),
        OpaqueTypes = [],
    };
}
