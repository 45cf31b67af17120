using RecModc.Ir;

namespace RecModc.Units;

/// <summary>
/// The numbers that stored IR is written in. Released units depend on them, so each list only ever grows at its end.
/// </summary>
internal static class IrFormat
{
    /// <summary>How deep blocks and keys may nest: beyond any source, and well within the compiler's stack.</summary>
    public const int MaxDepth = 200_000;

    public static readonly IrType[] Types =
        [IrType.Any, IrType.Int, IrType.Real, IrType.String, IrType.Bytes, IrType.Exn, IrType.Slot];

    public static readonly string[] PrimitiveNames = Enum.GetNames<Primitive>();

    public static readonly string[] ForeignTypeNames = Enum.GetNames<ForeignType>();
}

internal enum StatementTag
{
    Let,
    Functions,
    Generic,
}

internal enum AtomTag
{
    Local,
    Global,
    Int,
    Real,
    String,
    Undefined,
}

internal enum OperationTag
{
    Values,
    Primitive,
    Foreign,
    Call,
    MakeRecord,
    Select,
    Construct,
    Project,
    Switch,
    Joins,
    Jump,
    Raise,
    Handle,
    Instantiate,
    Import,
}
