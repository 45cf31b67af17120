namespace RecModc.Ir;

/// <summary>
/// What is known of how a value is represented. Types are compared by reference.
/// </summary>
/// <remarks>
/// Until the back end a variable is <see cref="Any"/>, or a scalar where its source type says so. The back end's flow
/// analysis then gives each a shape, which is a kind of type too.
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
