using RecModc.Ir;
using static RecModc.Ir.Primitive;

namespace RecModc.Passes.Representing;

/// <summary>The shapes that operations on scalars take and give.</summary>
internal static class ScalarSignature
{
    /// <summary>The kind of an operand of a primitive that takes only scalars.</summary>
    public static ShapeKind Operand(Primitive primitive, int index) => primitive switch
    {
        >= RealAdd and <= RealEqual => ShapeKind.Real,
        StringLength or StringGet when index == 0 => ShapeKind.String,
        BytesLength or BytesGet or BytesSet when index == 0 => ShapeKind.Bytes,
        ExceptionName => ShapeKind.Exn,
        _ => ShapeKind.Int,
    };

    /// <summary>The kind of a primitive's result, if that is always a scalar.</summary>
    public static ShapeKind? Result(Primitive primitive) => primitive switch
    {
        IntLess or IntLessEqual or WordLess or WordLessEqual => ShapeKind.Byte,
        RealLess or RealLessEqual or RealEqual => ShapeKind.Byte,
        Equal or ExceptionIs or StringGet or BytesGet => ShapeKind.Byte,
        RefSet or ArraySet or ArrayCopy or VectorCopy or BytesSet or SlotSet or SlotLink => ShapeKind.Byte,
        >= IntAdd and <= WordShiftRightSigned => ShapeKind.Int,
        ArrayLength or VectorLength or StringLength or BytesLength => ShapeKind.Int,
        >= RealAdd and <= RealNegate or IntToReal => ShapeKind.Real,
        ExceptionConstant or ExceptionNew => ShapeKind.Exn,
        ExceptionName => ShapeKind.String,
        _ => null,
    };

    public static ShapeKind Of(ForeignType type) => type switch
    {
        ForeignType.Void or ForeignType.Boolean or ForeignType.Byte => ShapeKind.Byte,
        ForeignType.Char or ForeignType.Int32 or ForeignType.Int64 => ShapeKind.Int,
        ForeignType.Single or ForeignType.Double => ShapeKind.Real,
        ForeignType.String => ShapeKind.String,
        ForeignType.Bytes => ShapeKind.Bytes,
        _ => ShapeKind.Any,
    };
}
