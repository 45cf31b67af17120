using System.Runtime.CompilerServices;

namespace RecModc.Runtime;

/// <summary>The primitives on numbers that take more than an instruction.</summary>
public static class Arithmetic
{
    /// <summary>The greatest length of an array or a vector.</summary>
    public const int MaxArrayLength = 0x7FFFFFC7;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Div(long dividend, long divisor)
    {
        var quotient = dividend / divisor;
        return (dividend ^ divisor) < 0 && quotient * divisor != dividend ? quotient - 1 : quotient;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Mod(long dividend, long divisor)
    {
        var remainder = Rem(dividend, divisor);
        return (remainder ^ divisor) < 0 && remainder != 0 ? remainder + divisor : remainder;
    }

    /// <summary>The remainder. The processor would trap on the least int and -1, although the answer is 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Rem(long dividend, long divisor) => divisor == -1 ? 0 : dividend % divisor;

    /// <summary><see cref="Div"/> for a divisor that is known to be positive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long DivPositive(long dividend, long divisor)
    {
        var sign = dividend >> 63;
        return (long)((ulong)(dividend ^ sign) / (ulong)divisor) ^ sign;
    }

    /// <summary><see cref="Mod"/> for a divisor that is known to be positive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ModPositive(long dividend, long divisor)
    {
        var remainder = dividend % divisor;
        return remainder < 0 ? remainder + divisor : remainder;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AddOverflows(long left, long right) => ((left ^ (left + right)) & (right ^ (left + right))) < 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool SubtractOverflows(long left, long right) => ((left ^ right) & (left ^ (left - right))) < 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MultiplyOverflows(long left, long right) => Math.BigMul(left, right, out var low) != low >> 63;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool DivideOverflows(long dividend, long divisor) => dividend == long.MinValue && divisor == -1;

    public static long RealToBits(double real) => BitConverter.DoubleToInt64Bits(real);

    public static double BitsToReal(long bits) => BitConverter.Int64BitsToDouble(bits);

    /// <summary>Narrows the length of a new array, or raises Size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ArrayLength(long length) => (ulong)length <= MaxArrayLength ? (int)length : ThrowSize();

    /// <summary>Copies between two arrays of one type. The ranges are in bounds, so they fit in 32 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CopyElements(Array source, long start, long count, Array target, long index) =>
        Array.Copy(source, (int)start, target, (int)index, (int)count);

    /// <summary>A character of a string; an index too large for 32 bits is out of bounds too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte StringGet(string text, long index) =>
        (ulong)index < (uint)text.Length
            ? (byte)Unsafe.Add(ref Unsafe.AsRef(in text.GetPinnableReference()), (nint)index)
            : ThrowSubscript();

    private static int ThrowSize() => throw MlException.Size();

    private static byte ThrowSubscript() => throw MlException.Subscript();
}
