using System.Diagnostics.Contracts;
using System.Globalization;
using System.Numerics;
using System.Text;

namespace RecModc.Runtime.Library;

/// <summary>Integers and words as ML writes them, in base 2, 8, 10 or 16.</summary>
public static class IntegerText
{
    private const string Digits = "0123456789ABCDEF";

    [Pure]
    public static string FormatInt(long value, long radix) =>
        Format(value < 0 ? (ulong)-value : (ulong)value, (uint)radix, value < 0);

    [Pure]
    public static string FormatWord(long bits, long radix) => Format((ulong)bits, (uint)radix, negative: false);

    [Pure]
    public static string FormatBig(Value value, long radix) =>
        BigInts.IsSmall(value) ? FormatInt(value.Bits, radix) : FormatLarge(value, radix);

    /// <summary>The text is one digit or more, and nothing else.</summary>
    public static Value ParseBig(string digits, long radix)
    {
        // Fifteen digits fit in a long in every base.
        if (digits.Length > 15)
        {
            return ParseLarge(digits, radix);
        }

        return Value.OfInt(Convert.ToInt64(digits, (int)radix));
    }

    private static string Format(ulong magnitude, uint radix, bool negative)
    {
        if (radix == 10 && !negative)
        {
            return magnitude.ToString(CultureInfo.InvariantCulture);
        }

        Span<char> text = stackalloc char[65];
        var start = text.Length;
        do
        {
            (magnitude, var digit) = Math.DivRem(magnitude, radix);
            text[--start] = Digits[(int)digit];
        }
        while (magnitude != 0);

        if (negative)
        {
            text[--start] = '~';
        }

        return new string(text[start..]);
    }

    private static string FormatLarge(Value value, long radix)
    {
        var magnitude = BigInteger.Abs(BigInts.ToBig(value));
        var digits = radix switch
        {
            2 => magnitude.ToString("B", CultureInfo.InvariantCulture),
            8 => BinaryToOctal(magnitude.ToString("B", CultureInfo.InvariantCulture)),
            10 => magnitude.ToString(CultureInfo.InvariantCulture),
            _ => magnitude.ToString("X", CultureInfo.InvariantCulture),
        };
        return string.Concat(BigInts.Sign(value) < 0 ? "~" : "", digits.AsSpan().TrimStart('0'));
    }

    /// <summary>A leading zero keeps <see cref="BigInteger"/> from reading the top bit as a sign.</summary>
    private static Value ParseLarge(string digits, long radix)
    {
        var style = radix switch
        {
            10 => NumberStyles.None,
            16 => NumberStyles.AllowHexSpecifier,
            _ => NumberStyles.AllowBinarySpecifier,
        };
        var text = "0" + (radix == 8 ? OctalToBinary(digits) : digits);
        return BigInts.OfBig(BigInteger.Parse(text, style, CultureInfo.InvariantCulture));
    }

    private static string BinaryToOctal(string binary)
    {
        var bits = binary.PadLeft((binary.Length + 2) / 3 * 3, '0');
        var octal = new StringBuilder(bits.Length / 3);
        for (var i = 0; i < bits.Length; i += 3)
        {
            octal.Append(Digits[((bits[i] & 1) << 2) | ((bits[i + 1] & 1) << 1) | (bits[i + 2] & 1)]);
        }

        return octal.ToString();
    }

    private static string OctalToBinary(string octal)
    {
        var binary = new StringBuilder(octal.Length * 3);
        foreach (var digit in octal)
        {
            binary.Append(Digits[(digit >> 2) & 1]).Append(Digits[(digit >> 1) & 1]).Append(Digits[digit & 1]);
        }

        return binary.ToString();
    }
}
