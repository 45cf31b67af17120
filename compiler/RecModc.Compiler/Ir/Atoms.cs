namespace RecModc.Ir;

/// <summary>An operand: a variable or a constant.</summary>
internal abstract class Atom
{
    public abstract IrType Type { get; set; }
}

/// <summary>A variable, bound exactly once in a program and compared by reference.</summary>
internal sealed class Var(string name, IrType? type = null) : Atom
{
    /// <summary>The source name, or the empty string for a temporary. It need not be unique.</summary>
    public string Name { get; } = name;

    public override IrType Type { get; set; } = type ?? IrType.Any;

    /// <summary>What the optimiser knows of it. Only the optimiser reads or writes this.</summary>
    public object? Note { get; set; }

    public override string ToString() => Name;
}

/// <summary>A constant, whose type is fixed. Constants are shared freely.</summary>
internal abstract class Constant(IrType type) : Atom
{
    public override IrType Type
    {
        get => type;
        set => throw new InvalidOperationException("A constant's type is fixed.");
    }
}

/// <summary>An int, a word or a char. The unit value is 0.</summary>
internal sealed class IntConstant(long value) : Constant(IrType.Int)
{
    public static readonly IntConstant Unit = new(0);

    public long Value { get; } = value;
}

internal sealed class RealConstant(double value) : Constant(IrType.Real)
{
    public double Value { get; } = value;
}

internal sealed class StringConstant(string value) : Constant(IrType.String)
{
    public string Value { get; } = value;
}

/// <summary>A placeholder that nothing reads: all zero bits, at whatever type its position needs.</summary>
internal sealed class Undefined() : Constant(IrType.Any)
{
    public static readonly Undefined Instance = new();
}
