namespace RecModc.Ir;

/// <summary>
/// The operations that the IR knows. Units store them by name, and the Basis names them in <c>_prim</c>.
/// </summary>
internal enum Primitive
{
    /// <summary>Its operand, for the Basis to give one representation two source types.</summary>
    Identity,

    // 64-bit ints. These raise Overflow, and the divisions Div. Div and Mod round down; Quot and Rem toward zero.
    IntAdd,
    IntSubtract,
    IntMultiply,
    IntNegate,
    IntDiv,
    IntMod,
    IntQuot,
    IntRem,

    // Comparisons give a bool. Equality of ints is Equal.
    IntLess,
    IntLessEqual,

    // The same 64 bits without a sign; arithmetic wraps. Divisions raise Div. A shift count is from 0 to 63.
    WordAdd,
    WordSubtract,
    WordMultiply,
    WordDiv,
    WordMod,
    WordAnd,
    WordOr,
    WordXor,
    WordShiftLeft,
    WordShiftRight,
    WordShiftRightSigned,
    WordLess,
    WordLessEqual,

    // IEEE doubles. Comparisons are false for a NaN.
    RealAdd,
    RealSubtract,
    RealMultiply,
    RealDivide,
    RealNegate,
    RealLess,
    RealLessEqual,
    RealEqual,
    IntToReal,

    /// <summary>Structural equality of two values of one equality type.</summary>
    Equal,

    // (value), (ref) and (ref, value).
    RefNew,
    RefGet,
    RefSet,

    /// <summary>(length): an array to be filled before it is read. Raises Size if negative or too long.</summary>
    ArrayAllocate,

    // (array), (array, index) and (array, index, value). A bad index raises Subscript, here and below.
    ArrayLength,
    ArrayGet,
    ArraySet,

    /// <summary>(source, start, count, target, index): the ranges are in bounds, and may overlap.</summary>
    ArrayCopy,

    /// <summary>(array): the vector of the same elements, without a copy. The array is not used again.</summary>
    ArrayFreeze,
    VectorLength,

    /// <summary>As <see cref="ArrayCopy"/>, from a vector.</summary>
    VectorCopy,
    VectorGet,

    // Strings and byte arrays; an element is an int from 0 to 255.
    StringLength,
    StringGet,
    BytesLength,
    BytesGet,
    BytesSet,

    /// <summary>(name): a new exception constructor.</summary>
    ExceptionTagNew,

    /// <summary>(name constant): one of the runtime library's constructors, whose argument is uniform.</summary>
    ExceptionTagBuiltin,

    /// <summary>(tag): the exception of a constructor without an argument. It allocates nothing.</summary>
    ExceptionConstant,

    // (tag, argument), (exception, tag), (exception, tag) and (exception).
    ExceptionNew,
    ExceptionIs,
    ExceptionArgument,
    ExceptionName,

    /// <summary>(path constant): an undefined slot of a recursive structure. A slot's content is uniform.</summary>
    SlotNew,

    /// <summary>(value): a slot that is defined already.</summary>
    SlotOf,

    /// <summary>
    /// (slot, value): defines a slot. If the value is a forwarder, this links the slot to its target.
    /// </summary>
    SlotSet,

    /// <summary>(slot, source): the slot is defined whenever the source is, with the same value.</summary>
    SlotLink,

    /// <summary>
    /// (slot): the value. Raises Rec.Undefined with the slot's path if there is none, as in a ring of links.
    /// </summary>
    SlotRead,

    /// <summary>
    /// (slot): the function or, while there is none, a forwarder that reads the slot when it is called.
    /// </summary>
    SlotReadFunction,
}
