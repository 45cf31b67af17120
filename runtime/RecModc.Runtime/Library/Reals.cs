using System.Diagnostics.Contracts;

namespace RecModc.Runtime.Library;

/// <summary>The IEEE operations behind <c>Real</c> and <c>Real32</c>. A single is passed as a double.</summary>
public static class Reals
{
    [Pure]
    public static double Abs(double x) => Math.Abs(x);

    [Pure]
    public static double ToSingle(double x) => (float)x;

    [Pure]
    public static double IntToSingle(long value) => (float)value;

    /// <summary>Truncates a real that is in range.</summary>
    [Pure]
    public static long ToInt(double x) => double.ConvertToIntegerNative<long>(x);

    [Pure]
    public static bool SignBit(double x) => double.IsNegative(x);

    [Pure]
    public static double CopySign(double x, double sign) => Math.CopySign(x, sign);

    [Pure]
    public static double Floor(double x) => Math.Floor(x);

    [Pure]
    public static double Ceiling(double x) => Math.Ceiling(x);

    [Pure]
    public static double Truncate(double x) => Math.Truncate(x);

    /// <summary>To the nearest whole number, and to the even one in a tie.</summary>
    [Pure]
    public static double Round(double x) => Math.Round(x);

    [Pure]
    public static double Remainder(double x, double y) => x % y;

    [Pure]
    public static double MultiplyAdd(double a, double b, double c, bool single) =>
        single ? MathF.FusedMultiplyAdd((float)a, (float)b, (float)c) : Math.FusedMultiplyAdd(a, b, c);

    /// <summary>The power of two that scales a mantissa from 0.5 up to 1 to this real; 0 if there is none.</summary>
    [Pure]
    public static long Exponent(double x) => x != 0 && double.IsFinite(x) ? Math.ILogB(x) + 1 : 0;

    [Pure]
    public static double Scale(double x, long exponent) =>
        Math.ScaleB(x, (int)Math.Clamp(exponent, short.MinValue, short.MaxValue));

    /// <summary>The next real above or below.</summary>
    [Pure]
    public static double Neighbour(double x, bool above, bool single) => (above, single) switch
    {
        (true, true) => MathF.BitIncrement((float)x),
        (false, true) => MathF.BitDecrement((float)x),
        (true, false) => Math.BitIncrement(x),
        (false, false) => Math.BitDecrement(x),
    };

    [Pure]
    public static long ToBits(double x, bool single) =>
        single ? BitConverter.SingleToUInt32Bits((float)x) : BitConverter.DoubleToInt64Bits(x);

    [Pure]
    public static double OfBits(long bits, bool single) =>
        single ? BitConverter.Int32BitsToSingle((int)bits) : BitConverter.Int64BitsToDouble(bits);
}
