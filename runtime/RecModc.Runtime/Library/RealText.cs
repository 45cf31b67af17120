using System.Diagnostics.Contracts;
using System.Globalization;

namespace RecModc.Runtime.Library;

/// <summary>Reals as ML writes them, correctly rounded. The Basis has checked each count of digits.</summary>
public static class RealText
{
    /// <summary>No double has more significant digits than this.</summary>
    private const int MaxSignificantDigits = 767;

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary><c>StringCvt.FIX</c>.</summary>
    public static string Fixed(double x, int decimals)
    {
        if (!double.IsFinite(x))
        {
            return NonFinite(x);
        }

        var magnitude = Math.Abs(x);
        var tie = IsTie(magnitude, decimals) ? Format(magnitude, 'F', decimals + 1)[..^1].TrimEnd('.') : null;
        return SignOf(x) + (tie is not null && IsEven(tie[^1]) ? tie : Format(magnitude, 'F', decimals));
    }

    /// <summary><c>StringCvt.SCI</c>.</summary>
    public static string Scientific(double x, int decimals) =>
        double.IsFinite(x) ? SignOf(x) + Round(Math.Abs(x), decimals + 1).ToScientific() : NonFinite(x);

    /// <summary><c>StringCvt.GEN</c>: the shorter of the two notations, without needless zeros.</summary>
    public static string General(double x, int significant)
    {
        if (!double.IsFinite(x))
        {
            return NonFinite(x);
        }

        var rounded = Round(Math.Abs(x), Math.Min(significant, MaxSignificantDigits)).WithoutTrailingZeros();
        var (scientific, fixedPoint) = (rounded.ToScientific(), rounded.ToFixedPoint());
        return SignOf(x) + (scientific.Length < fixedPoint.Length ? scientific : fixedPoint);
    }

    /// <summary>The fewest digits that read back as this real, which is finite and not zero.</summary>
    public static string ShortestDigits(double x, bool single) => Shortest(x, single).Digits;

    /// <summary>The power of ten that goes with <see cref="ShortestDigits"/> when the point is before them.</summary>
    public static int ShortestExponent(double x, bool single) => Shortest(x, single).Exponent + 1;

    /// <summary>The real nearest to 0.<paramref name="digits"/> times this power of ten.</summary>
    [Pure]
    public static double Parse(string digits, long exponent, bool single)
    {
        var text = string.Create(Invariant, $"0.{digits}0E{Math.Clamp(exponent, -999_999_999, 999_999_999)}");
        return single ? float.Parse(text, Invariant) : double.Parse(text, Invariant);
    }

    private static string NonFinite(double x) => double.IsNaN(x) ? "nan" : SignOf(x) + "inf";

    private static string SignOf(double x) => double.IsNegative(x) ? "~" : "";

    private static bool IsEven(char digit) => digit % 2 == 0;

    private static string Format(double x, char notation, int decimals) =>
        x.ToString(notation + decimals.ToString(Invariant), Invariant);

    private static Numeral Shortest(double x, bool single) =>
        Numeral.Read(single ? Math.Abs((float)x).ToString(Invariant) : Math.Abs(x).ToString(Invariant))
            .WithoutTrailingZeros();

    private static Numeral Round(double magnitude, int significant)
    {
        if (magnitude == 0)
        {
            return new Numeral(new string('0', significant), 0);
        }

        var rounded = Numeral.Read(Format(magnitude, 'E', significant - 1));
        if (!IsTie(magnitude, significant - 1 - rounded.Exponent))
        {
            return rounded;
        }

        var exact = Numeral.Read(Format(magnitude, 'E', significant));
        return IsEven(exact.Digits[^2]) ? exact with { Digits = exact.Digits[..^1] } : rounded;
    }

    /// <summary>
    /// Whether the real is exactly halfway between two numerals with this many decimals, which may be negative.
    /// There .NET rounds away from zero, but IEEE rounds to the even digit.
    /// </summary>
    private static bool IsTie(double magnitude, int decimals)
    {
        // A tie is an odd number of halves of 10^-decimals: the twos must come out odd, and the fives must divide it.
        var halves = Math.ScaleB(magnitude, decimals + 1);
        return double.IsOddInteger(halves) && (decimals >= 0 || halves % Math.Pow(5, -decimals) == 0);
    }

    /// <summary>Digits with the point after the first, times a power of ten.</summary>
    private readonly record struct Numeral(string Digits, int Exponent)
    {
        /// <summary>Reads what .NET prints for a positive real, in either notation.</summary>
        public static Numeral Read(string text)
        {
            var mark = text.IndexOf('E');
            var mantissa = mark < 0 ? text : text[..mark];
            var point = mantissa.IndexOf('.');
            var digits = point < 0 ? mantissa : mantissa.Remove(point, 1);
            var significant = digits.TrimStart('0');
            var power = mark < 0 ? 0 : int.Parse(text.AsSpan(mark + 1), Invariant);
            var leadingZeros = digits.Length - significant.Length;
            return new Numeral(significant, power + (point < 0 ? digits.Length : point) - 1 - leadingZeros);
        }

        public Numeral WithoutTrailingZeros() => this with { Digits = Digits.TrimEnd('0').PadLeft(1, '0') };

        public string ToScientific() => PointAfter(1) + "E" + IntegerText.FormatInt(Exponent, 10);

        public string ToFixedPoint() =>
            Exponent < 0 ? "0." + new string('0', -Exponent - 1) + Digits : PointAfter(Exponent + 1);

        private string PointAfter(int count) =>
            count < Digits.Length ? Digits.Insert(count, ".") : Digits.PadRight(count, '0');
    }
}
