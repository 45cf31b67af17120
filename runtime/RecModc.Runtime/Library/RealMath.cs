using System.Diagnostics.Contracts;

namespace RecModc.Runtime.Library;

/// <summary>The functions of <c>Math</c>, marked as pure for the optimiser.</summary>
public static class RealMath
{
    [Pure]
    public static double Sqrt(double x) => Math.Sqrt(x);

    [Pure]
    public static double Sin(double x) => Math.Sin(x);

    [Pure]
    public static double Cos(double x) => Math.Cos(x);

    [Pure]
    public static double Tan(double x) => Math.Tan(x);

    [Pure]
    public static double Asin(double x) => Math.Asin(x);

    [Pure]
    public static double Acos(double x) => Math.Acos(x);

    [Pure]
    public static double Atan(double x) => Math.Atan(x);

    [Pure]
    public static double Exp(double x) => Math.Exp(x);

    [Pure]
    public static double Ln(double x) => Math.Log(x);

    [Pure]
    public static double Log10(double x) => Math.Log10(x);

    [Pure]
    public static double Sinh(double x) => Math.Sinh(x);

    [Pure]
    public static double Cosh(double x) => Math.Cosh(x);

    [Pure]
    public static double Tanh(double x) => Math.Tanh(x);

    [Pure]
    public static double Atan2(double y, double x) => Math.Atan2(y, x);

    /// <summary>Unlike IEEE's, the Basis's power of 1 or -1 is NaN for an exponent that is not finite.</summary>
    [Pure]
    public static double Pow(double x, double y) =>
        Math.Abs(x) == 1 && !double.IsFinite(y) ? double.NaN : Math.Pow(x, y);
}
