using System.Diagnostics.Contracts;

namespace RecModc.Runtime.Library;

/// <summary>Operations on ML strings, which hold one byte in each char. The Basis has checked every range.</summary>
public static class Strings
{
    /// <summary>The length of the longest .NET string: <c>String.maxSize</c>.</summary>
    internal const int MaxSize = 0x3FFFFFDF;

    /// <summary>The strings of one character, made on first use. Lexers ask for them all the time.</summary>
    private static readonly string?[] Singles = new string?[256];

    public static string Concat(string left, string right) =>
        left.Length + right.Length <= MaxSize ? left + right : throw MlException.Size();

    [Pure]
    public static string OfChar(long code) => Singles[(byte)code] ??= ((char)code).ToString();

    [Pure]
    public static string Extract(string text, long start, long count) =>
        count == 1 ? OfChar(text[(int)start]) : text.Substring((int)start, (int)count);

    [Pure]
    public static int Compare(string left, string right) => string.CompareOrdinal(left, right);

    [Pure]
    public static int CompareRanges(
        string left, long leftStart, long leftCount, string right, long rightStart, long rightCount) =>
        left.AsSpan((int)leftStart, (int)leftCount).SequenceCompareTo(right.AsSpan((int)rightStart, (int)rightCount));

    [Pure]
    public static int Search(string text, long start, long count, string part) =>
        text.AsSpan((int)start, (int)count).IndexOf(part.AsSpan());
}
