using RecModc.Elaboration.Typed;
using RecModc.Semantics;

namespace RecModc.PhaseSplit.Matching;

/// <summary>A part of the values that are being matched. There is one object for each part.</summary>
internal sealed class Occurrence(Occurrence? parent = null, int index = 0)
{
    private readonly Dictionary<object, Occurrence> children = [];

    public Occurrence? Parent { get; } = parent;

    /// <summary>Which value, field or vector element it is.</summary>
    public int Index { get; } = index;

    /// <summary>Set if it is this constructor's argument.</summary>
    public ConstructorPattern? ArgumentOf { get; private init; }

    /// <summary>Set once a pattern has shown that it is a record.</summary>
    public ProductType? Record { get; set; }

    public IEnumerable<Occurrence> Children => children.Values;

    /// <summary>A record's field or a vector's element.</summary>
    public Occurrence Part(int position) =>
        children.GetValueOrDefault(position) ?? (children[position] = new Occurrence(this, position));

    public Occurrence Argument(ConstructorPattern constructor) =>
        children.GetValueOrDefault(constructor.Binding.Access!)
        ?? (children[constructor.Binding.Access!] = new Occurrence(this) { ArgumentOf = constructor });
}
