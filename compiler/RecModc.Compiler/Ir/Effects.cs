using static RecModc.Ir.Primitive;

namespace RecModc.Ir;

/// <summary>What running an operation may do besides giving its values.</summary>
[Flags]
internal enum Effects
{
    None = 0,

    /// <summary>Makes something with an identity of its own.</summary>
    Creates = 1,
    Reads = 2,
    Writes = 4,

    /// <summary>Raises, jumps or never ends.</summary>
    Leaves = 8,
    All = Creates | Reads | Writes | Leaves,
}

internal static class OperationEffects
{
    /// <summary>The effects, found in constant time: an operation with blocks or a callee may have any.</summary>
    public static Effects GetEffects(this Operation operation) => operation switch
    {
        Select or Values or MakeRecord or Construct or Project or Instantiate or Import => Effects.None,
        PrimitiveCall call => Of(call),
        ForeignCall { Method.IsPure: true } call => NarrowsArguments(call) ? Effects.Leaves : Effects.None,
        _ => Effects.All,
    };

    /// <summary>Whether the operation may be left out when nothing uses its values.</summary>
    public static bool IsRemovable(this Operation operation) =>
        (operation.GetEffects() & (Effects.Writes | Effects.Leaves)) == 0;

    private static bool NarrowsArguments(ForeignCall call) =>
        Array.Exists(call.Method.Parameters, type => type is ForeignType.Byte or ForeignType.Char or ForeignType.Int32);

    private static Effects Of(PrimitiveCall call) => call.Primitive switch
    {
        IntAdd or IntSubtract or IntMultiply or IntNegate or StringGet or VectorGet => Effects.Leaves,
        IntDiv or IntQuot => call.Arguments[1] is IntConstant { Value: not (0 or -1) } ? Effects.None : Effects.Leaves,
        IntMod or IntRem or WordDiv or WordMod =>
            call.Arguments[1] is IntConstant { Value: not 0 } ? Effects.None : Effects.Leaves,
        RefNew or ExceptionTagNew or SlotNew => Effects.Creates,
        ArrayAllocate => Effects.Creates | Effects.Leaves,
        RefGet or ArrayFreeze or SlotReadFunction => Effects.Reads,
        ArrayGet or BytesGet or SlotRead => Effects.Reads | Effects.Leaves,
        RefSet or SlotSet or SlotLink => Effects.Writes,
        ArrayCopy or VectorCopy => Effects.Reads | Effects.Writes,
        ArraySet or BytesSet => Effects.Writes | Effects.Leaves,
        _ => Effects.None,
    };
}
