namespace RecModc.Ir;

/// <summary>
/// How a value is represented. Types are compared by reference and may be cyclic.
/// </summary>
/// <remarks>
/// <see cref="Any"/> is the uniform representation: every operation accepts it, and its parts are again
/// <see cref="Any"/>. A scalar converts to and from it wherever the two meet. A structured type never does:
/// values flow only between positions of the same structured type.
/// </remarks>
internal abstract class IrType
{
    public static readonly ScalarType Any = new("any");
    public static readonly ScalarType Int = new("int");
    public static readonly ScalarType Real = new("real");
    public static readonly ScalarType String = new("string");
    public static readonly ScalarType Bytes = new("bytes");
    public static readonly ScalarType Exn = new("exn");
    public static readonly ScalarType Slot = new("slot");
}

/// <summary>A type without parts that the IR knows of.</summary>
internal sealed class ScalarType(string name) : IrType
{
    public string Name { get; } = name;

    public override string ToString() => Name;
}

internal sealed class RecordType : IrType
{
    public IrType[] Fields { get; set; } = [];
}

internal sealed class DataType(DataFamily family) : IrType
{
    public DataFamily Family { get; } = family;

    /// <summary>The types of each constructor's fields, by tag.</summary>
    public IrType[][] Fields { get; set; } = [];
}

internal sealed class FunctionType : IrType
{
    public IrType[] Parameters { get; set; } = [];

    public IrType[] Results { get; set; } = [];
}

internal enum ContainerKind
{
    Ref,
    Array,
    Vector,

    /// <summary>An exception constructor; the element is its argument.</summary>
    ExceptionTag,
}

internal sealed class ContainerType(ContainerKind kind) : IrType
{
    public ContainerKind Kind { get; } = kind;

    public IrType Element { get; set; } = Any;
}
