namespace RecModc.Benchmarks;

/// <summary>Prints a Markdown table a row at a time. The first column holds names, and the others figures.</summary>
internal static class Table
{
    public static void Start(params string[] headings)
    {
        Console.WriteLine();
        Row(headings);
        Console.WriteLine("|---|" + string.Concat(Enumerable.Repeat("--:|", headings.Length - 1)));
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
