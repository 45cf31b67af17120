namespace RecModc.Text;

/// <summary>A decoded source text with its line table.</summary>
internal sealed class SourceFile
{
    private int[]? lineStarts;

    public SourceFile(string path, string text)
    {
        Path = path;
        Text = text;
    }

    /// <summary>A file known only by its line table, as a compiled unit remembers it.</summary>
    public SourceFile(string path, int[] lineStarts)
        : this(path, "") => this.lineStarts = lineStarts;

    public string Path { get; }

    public string Text { get; }

    public int[] LineStarts => lineStarts ??= FindLineStarts(Text);

    /// <summary>The line and column of an offset, both counted from 1.</summary>
    public (int Line, int Column) Position(int offset)
    {
        var found = Array.BinarySearch(LineStarts, offset);
        var line = found >= 0 ? found : ~found - 1;
        return (line + 1, offset - LineStarts[line] + 1);
    }

    private static int[] FindLineStarts(string text)
    {
        var starts = new List<int> { 0 };
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && (i + 1 == text.Length || text[i + 1] != '\n')))
            {
                starts.Add(i + 1);
            }
        }

        return [.. starts];
    }
}
