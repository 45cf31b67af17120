using System.Diagnostics.CodeAnalysis;

namespace RecModc.Runtime;

/// <summary>
/// An ML value in the uniform representation: two words, so that no number is ever boxed.
/// </summary>
/// <remarks>
/// An int, word or char is <see cref="Bits"/>, and so are a real's bits. A constructor's tag is
/// <see cref="Bits"/>, with its argument, if any, behind <see cref="Ref"/>. All else is <see cref="Ref"/>;
/// <see cref="Uniform"/> builds and reads each kind.
/// </remarks>
[SuppressMessage("Design", "CA1051", Justification = "Emitted code reads the fields directly.")]
public readonly struct Value(object? reference, long bits)
{
    public readonly object? Ref = reference;
    public readonly long Bits = bits;

    public static Value OfInt(long value) => new(null, value);

    public static Value OfReal(double value) => new(null, BitConverter.DoubleToInt64Bits(value));

    public static Value OfObject(object? value) => new(value, 0);

    public static double ToReal(Value value) => BitConverter.Int64BitsToDouble(value.Bits);
}
