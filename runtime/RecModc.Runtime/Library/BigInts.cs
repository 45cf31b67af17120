using System.Diagnostics.Contracts;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace RecModc.Runtime.Library;

/// <summary>
/// The arithmetic of <c>IntInf</c>. A value that fits in 64 bits is always just <see cref="Value.Bits"/>, and any
/// other is a boxed <see cref="BigInteger"/>, so each integer has one form.
/// </summary>
/// <remarks>
/// The small cases are inlined into their callers. The large ones are kept apart, so that a program with only small
/// values never loads the numerics library.
/// </remarks>
public static class BigInts
{
    private enum Operator { Add, Subtract, Multiply, Quot, Rem, Div, Mod }

    public static BigInteger ToBig(Value value) => value.Ref is null ? value.Bits : (BigInteger)value.Ref;

    public static Value OfBig(BigInteger value) =>
        value.GetBitLength() < 64 ? Value.OfInt((long)value) : Value.OfObject(value);

    /// <summary>A literal that does not fit in 64 bits, in decimal. It is parsed when it is first reached.</summary>
    [Pure]
    public static Value Parse(string literal) => Value.OfObject(
        Literals.Parsed.GetOrAdd(literal, static text => BigInteger.Parse(text, CultureInfo.InvariantCulture)));

    [Pure]
    public static Value OfInt(long value) => Value.OfInt(value);

    [Pure]
    public static Value OfWord(long bits) => bits >= 0 ? Value.OfInt(bits) : OfLargeWord((ulong)bits);

    [Pure]
    public static bool IsSmall(Value value) => value.Ref is null;

    /// <summary>The low 64 bits of the two's complement.</summary>
    [Pure]
    public static long LowBits(Value value) => value.Ref is null ? value.Bits : LowBitsOfLarge(value);

    [Pure]
    public static int Sign(Value value) => value.Ref is null ? Math.Sign(value.Bits) : CompareLarge(value, default);

    [Pure]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Less(Value a, Value b) => AreSmall(a, b) ? a.Bits < b.Bits : CompareLarge(a, b) < 0;

    [Pure]
    public static Value Negate(Value value) => Subtract(default, value);

    [Pure]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Add(Value a, Value b)
    {
        var sum = a.Bits + b.Bits;
        return AreSmall(a, b) && ((a.Bits ^ sum) & (b.Bits ^ sum)) >= 0 ? Value.OfInt(sum) : Large(a, b, Operator.Add);
    }

    [Pure]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Subtract(Value a, Value b)
    {
        var difference = a.Bits - b.Bits;
        return AreSmall(a, b) && ((a.Bits ^ b.Bits) & (a.Bits ^ difference)) >= 0
            ? Value.OfInt(difference)
            : Large(a, b, Operator.Subtract);
    }

    [Pure]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Multiply(Value a, Value b)
    {
        var high = Math.BigMul(a.Bits, b.Bits, out var low);
        return AreSmall(a, b) && high == low >> 63 ? Value.OfInt(low) : Large(a, b, Operator.Multiply);
    }

    // The Basis has checked that the divisor is not zero.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Quot(Value a, Value b) =>
        DividesSmall(a, b) ? Value.OfInt(a.Bits / b.Bits) : Large(a, b, Operator.Quot);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Rem(Value a, Value b) =>
        DividesSmall(a, b) ? Value.OfInt(a.Bits % b.Bits) : Large(a, b, Operator.Rem);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Div(Value a, Value b) =>
        DividesSmall(a, b) ? Value.OfInt(Arithmetic.Div(a.Bits, b.Bits)) : Large(a, b, Operator.Div);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Value Mod(Value a, Value b) =>
        DividesSmall(a, b) ? Value.OfInt(Arithmetic.Mod(a.Bits, b.Bits)) : Large(a, b, Operator.Mod);

    /// <summary>The exponent is not negative. Raises Overflow if the result would be too large to hold.</summary>
    public static Value Pow(Value value, long exponent) =>
        OfBig(BigInteger.Pow(ToBig(value), Sign(value) == 0 ? Math.Sign(exponent) : checked((int)exponent)));

    internal static bool AreSmall(Value a, Value b) => a.Ref is null && b.Ref is null;

    /// <summary>Dividing the least 64-bit integer by -1 leaves the small range.</summary>
    private static bool DividesSmall(Value a, Value b) => AreSmall(a, b) && a.Bits != long.MinValue;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value OfLargeWord(ulong word) => OfBig(word);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long LowBitsOfLarge(Value value) => long.CreateTruncating(ToBig(value));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CompareLarge(Value a, Value b) => Math.Sign(BigInteger.Compare(ToBig(a), ToBig(b)));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value Large(Value left, Value right, Operator operation)
    {
        var (a, b) = (ToBig(left), ToBig(right));
        return OfBig(operation switch
        {
            Operator.Add => a + b,
            Operator.Subtract => a - b,
            Operator.Multiply => a * b,
            Operator.Quot => a / b,
            Operator.Rem => a % b,
            Operator.Div => FloorQuotient(a, b),
            _ => FloorRemainder(a, b),
        });
    }

    private static BigInteger FloorQuotient(BigInteger a, BigInteger b)
    {
        var quotient = BigInteger.DivRem(a, b, out var remainder);
        return remainder.Sign == -b.Sign ? quotient - 1 : quotient;
    }

    private static BigInteger FloorRemainder(BigInteger a, BigInteger b)
    {
        var remainder = a % b;
        return remainder.Sign == -b.Sign ? remainder + b : remainder;
    }

    // A class of its own, so that only a program with such literals makes the table.
    private static class Literals
    {
        public static readonly ConditionalWeakTable<string, object> Parsed = [];
    }
}
