using System.Diagnostics.Contracts;
using System.Runtime.CompilerServices;
using static RecModc.Runtime.Library.BigInts;

namespace RecModc.Runtime.Library;

/// <summary>The bit operations of <c>IntInf</c>, on an endless two's complement. A shift count is a word.</summary>
public static class BigIntBits
{
    private enum Operator { And, Or, Xor }

    [Pure]
    public static Value And(Value a, Value b) => AreSmall(a, b) ? OfInt(a.Bits & b.Bits) : Large(a, b, Operator.And);

    [Pure]
    public static Value Or(Value a, Value b) => AreSmall(a, b) ? OfInt(a.Bits | b.Bits) : Large(a, b, Operator.Or);

    [Pure]
    public static Value Xor(Value a, Value b) => AreSmall(a, b) ? OfInt(a.Bits ^ b.Bits) : Large(a, b, Operator.Xor);

    /// <summary>Raises Overflow if the result would be too large to hold.</summary>
    public static Value ShiftLeft(Value value, long count) =>
        IsSmall(value) && (ulong)count < 64 && value.Bits << (int)count >> (int)count == value.Bits
            ? OfInt(value.Bits << (int)count)
            : ShiftLargeLeft(value, (ulong)count);

    [Pure]
    public static Value ShiftRight(Value value, long count) =>
        IsSmall(value) ? OfInt(value.Bits >> (int)Math.Min((ulong)count, 63)) : ShiftLargeRight(value, (ulong)count);

    /// <summary>The place of a positive integer's highest bit.</summary>
    public static long Log2(Value value) => IsSmall(value) ? long.Log2(value.Bits) : ToBig(value).GetBitLength() - 1;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value Large(Value a, Value b, Operator operation) => OfBig(operation switch
    {
        Operator.And => ToBig(a) & ToBig(b),
        Operator.Or => ToBig(a) | ToBig(b),
        _ => ToBig(a) ^ ToBig(b),
    });

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value ShiftLargeLeft(Value value, ulong count) =>
        Sign(value) == 0 ? value : OfBig(ToBig(value) << checked((int)count));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value ShiftLargeRight(Value value, ulong count) =>
        OfBig(ToBig(value) >> (int)Math.Min(count, int.MaxValue));
}
