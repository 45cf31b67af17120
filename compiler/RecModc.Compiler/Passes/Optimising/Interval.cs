using RecModc.Ir;
using static RecModc.Ir.Primitive;

namespace RecModc.Passes.Optimising;

/// <summary>The values that an int may have, read as signed. It is empty only in code that never runs.</summary>
internal readonly record struct Interval(long Low, long High)
{
    public static Interval Full => new(long.MinValue, long.MaxValue);

    public static Interval Length => new(0, int.MaxValue);

    public bool IsNatural => Low >= 0;

    public Interval Meet(Interval other) => new(Math.Max(Low, other.Low), Math.Min(High, other.High));

    /// <summary>The range of a sum, difference or product, or null if it may not fit.</summary>
    public static Interval? Exact(Primitive primitive, Interval a, Interval b)
    {
        var (low, high) = Unbounded(primitive, a, b);
        return low >= long.MinValue && high <= long.MaxValue ? new Interval((long)low, (long)high) : null;
    }

    /// <summary>The range of a primitive's result, given those of its first and last operands.</summary>
    public static Interval Of(Primitive primitive, Interval a, Interval b) => primitive switch
    {
        IntAdd or IntSubtract or IntMultiply => Clamp(Unbounded(primitive, a, b)),
        WordAdd or WordSubtract or WordMultiply => Exact(primitive, a, b) ?? Full,
        IntNegate => Clamp(Unbounded(IntSubtract, new(0, 0), a)),
        IntMod or WordMod when b.IsNatural && b.High > 0 => new(0, b.High - 1),
        IntRem when b.IsNatural && b.High > 0 => new(1 - b.High, b.High - 1),
        IntDiv or IntQuot or WordDiv when a.IsNatural && b.IsNatural => new(0, a.High / Math.Max(b.Low, 1)),
        WordAnd when a.IsNatural || b.IsNatural =>
            new(0, Math.Min(a.IsNatural ? a.High : long.MaxValue, b.IsNatural ? b.High : long.MaxValue)),
        WordOr or WordXor when a.IsNatural && b.IsNatural =>
            new(0, long.MaxValue >> (int)(long.LeadingZeroCount(a.High | b.High) - 1)),
        WordShiftLeft when b.Low == b.High && b.Low is >= 0 and < 63 =>
            Exact(IntMultiply, a, new(1L << (int)b.Low, 1L << (int)b.Low)) ?? Full,
        WordShiftRight when a.IsNatural => new(0, a.High >> (int)Math.Clamp(b.Low, 0, 63)),
        WordShiftRight when b.Low is > 0 and < 64 => new(0, -1L >>> (int)b.Low),
        WordShiftRightSigned when b.Low == b.High => new(a.Low >> (int)b.Low, a.High >> (int)b.Low),
        ArrayLength or VectorLength or StringLength or BytesLength => Length,
        StringGet or BytesGet => new(0, byte.MaxValue),
        _ => Full,
    };

    private static Interval Clamp((Int128 Low, Int128 High) range) => new(
        (long)Int128.Clamp(range.Low, long.MinValue, long.MaxValue),
        (long)Int128.Clamp(range.High, long.MinValue, long.MaxValue));

    private static (Int128 Low, Int128 High) Unbounded(Primitive primitive, Interval a, Interval b)
    {
        (Int128 low, Int128 high) = (a.Low, a.High);
        switch (primitive)
        {
            case IntAdd or WordAdd:
                return (low + b.Low, high + b.High);
            case IntSubtract or WordSubtract:
                return (low - b.High, high - b.Low);
            default:
                var (p, q, r, s) = (low * b.Low, low * b.High, high * b.Low, high * b.High);
                return (Int128.Min(Int128.Min(p, q), Int128.Min(r, s)), Int128.Max(Int128.Max(p, q), Int128.Max(r, s)));
        }
    }
}
