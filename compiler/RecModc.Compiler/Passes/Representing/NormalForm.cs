using RecModc.Ir;

namespace RecModc.Passes.Representing;

/// <summary>
/// One use of a constructor without an argument or, with no constructor, of <see cref="Undefined"/>. Such a constant
/// fits many shapes, so each use is an atom of its own, and takes the shape of its position.
/// </summary>
internal sealed class Blank(Constructor? constructor = null) : Atom
{
    public Constructor? Constructor { get; } = constructor;

    public override IrType Type { get; set; } = IrType.Any;
}

internal enum IntrinsicKind
{
    /// <summary>(left, right): true only if they are equal, and false whenever that is cheaper to say.</summary>
    SameObject,

    /// <summary>(left, right): equality of two uniform values.</summary>
    UniformEqual,

    /// <summary>(cell, value): writes a field that <see cref="Construct"/> left undefined.</summary>
    Fill,
}

/// <summary>An operation that only the representation passes introduce. It gives one value.</summary>
internal sealed class Intrinsic(IntrinsicKind kind, params Atom[] arguments) : Operation
{
    public IntrinsicKind Kind { get; } = kind;

    public Atom[] Arguments { get; set; } = arguments;

    /// <summary>The constructor and field that <see cref="IntrinsicKind.Fill"/> writes.</summary>
    public Constructor? Constructor { get; init; }

    public int Index { get; init; }
}
