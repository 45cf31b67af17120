using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration.Typed;

internal abstract class TypedPattern;

internal sealed class AnyPattern : TypedPattern
{
    public static readonly AnyPattern Instance = new();
}

/// <summary>A variable, alone or before <c>as</c>.</summary>
internal sealed class BindingPattern(Variable variable, TypedPattern inner) : TypedPattern
{
    public Variable Variable { get; } = variable;

    public TypedPattern Inner { get; } = inner;
}

internal sealed class LiteralPattern(LiteralExpression value) : TypedPattern
{
    public LiteralExpression Value { get; } = value;
}

/// <summary>A datatype's constructor, <c>ref</c> or an exception.</summary>
internal sealed class ConstructorPattern(string name, ValueBinding binding, TypedPattern? argument, Span span)
    : TypedPattern
{
    public string Name { get; } = name;

    public ValueBinding Binding { get; } = binding;

    public TypedPattern? Argument { get; } = argument;

    public Span Span { get; } = span;
}

/// <summary>Some of a record's fields. The type has them all.</summary>
internal sealed class RecordPattern(IReadOnlyList<(string Label, TypedPattern Pattern)> fields, MlType type)
    : TypedPattern
{
    public IReadOnlyList<(string Label, TypedPattern Pattern)> Fields { get; } = fields;

    public ProductType Type => (ProductType)type.Head;
}

internal sealed class VectorPattern(IReadOnlyList<TypedPattern> items) : TypedPattern
{
    public IReadOnlyList<TypedPattern> Items { get; } = items;
}

/// <summary>Alternatives that bind the same variables.</summary>
internal sealed class OrPattern(IReadOnlyList<TypedPattern> alternatives) : TypedPattern
{
    public IReadOnlyList<TypedPattern> Alternatives { get; } = alternatives;
}
