using static RecModc.Ir.Primitive;

namespace RecModc.Ir;

/// <summary>The types of a primitive's operands and result: a scalar where it must be one, and otherwise any.</summary>
internal static class PrimitiveSignatures
{
    private static readonly IrType Any = IrType.Any;
    private static readonly IrType Int = IrType.Int;
    private static readonly IrType Real = IrType.Real;

    public static IrType[] ParameterTypes(this Primitive primitive) => primitive switch
    {
        IntNegate or IntToReal or ArrayAllocate => [Int],
        >= IntAdd and <= WordLessEqual => [Int, Int],
        RealNegate => [Real],
        >= RealAdd and <= RealEqual => [Real, Real],
        ArrayGet or VectorGet or BytesGet => [Any, Int],
        ArraySet => [Any, Int, Any],
        ArrayCopy or VectorCopy => [Any, Int, Int, Any, Int],
        BytesSet => [Any, Int, Int],
        StringGet => [IrType.String, Int],
        StringLength or ExceptionTagNew or ExceptionTagBuiltin or SlotNew => [IrType.String],
        Equal or RefSet or ExceptionNew or ExceptionIs or ExceptionArgument or SlotSet or SlotLink => [Any, Any],
        _ => [Any],
    };

    public static IrType ResultType(this Primitive primitive) => primitive switch
    {
        (>= IntAdd and <= IntRem) or (>= WordAdd and <= WordShiftRightSigned) => Int,
        ArrayLength or VectorLength or StringLength or StringGet or BytesLength or BytesGet => Int,
        (>= RealAdd and <= RealNegate) or IntToReal => Real,
        ExceptionName => IrType.String,
        _ => Any,
    };
}
