using System.Globalization;

namespace RecModc.Semantics;

/// <summary>The order of a record's fields: numerals by value, then names.</summary>
internal sealed class LabelOrder : IComparer<string>
{
    public static readonly LabelOrder Instance = new();

    public static string OfPosition(int index) => (index + 1).ToString(CultureInfo.InvariantCulture);

    public static string[] OfTuple(int width)
    {
        var labels = new string[width];
        for (var i = 0; i < width; i++)
        {
            labels[i] = OfPosition(i);
        }

        return labels;
    }

    public int Compare(string? x, string? y)
    {
        var (leftIsNumeral, rightIsNumeral) = (x is [>= '0' and <= '9', ..], y is [>= '0' and <= '9', ..]);
        if (leftIsNumeral != rightIsNumeral)
        {
            return leftIsNumeral ? -1 : 1;
        }

        return leftIsNumeral && x!.Length != y!.Length ? x.Length - y.Length : string.CompareOrdinal(x, y);
    }
}
