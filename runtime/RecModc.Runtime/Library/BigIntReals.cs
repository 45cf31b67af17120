using System.Diagnostics.Contracts;
using System.Numerics;
using static RecModc.Runtime.Library.BigInts;

namespace RecModc.Runtime.Library;

/// <summary>Conversions between <c>IntInf</c> and the reals.</summary>
public static class BigIntReals
{
    /// <summary>The real is finite and whole.</summary>
    public static Value OfReal(double whole) => OfBig(new BigInteger(whole));

    /// <summary>The nearest single or double; <see cref="BigInteger"/>'s own conversion truncates.</summary>
    [Pure]
    public static double ToReal(Value value, bool single)
    {
        if (IsSmall(value))
        {
            return single ? Reals.IntToSingle(value.Bits) : value.Bits;
        }

        // The top 62 bits round as the whole does, if the lowest of them records whether any bit below is set.
        var magnitude = BigInteger.Abs(ToBig(value));
        var dropped = (int)(magnitude.GetBitLength() - 62);
        var top = (long)(magnitude >> dropped) | (BigInteger.TrailingZeroCount(magnitude) < dropped ? 1L : 0L);
        return Sign(value) * (single ? MathF.ScaleB(top, dropped) : Math.ScaleB(top, dropped));
    }
}
