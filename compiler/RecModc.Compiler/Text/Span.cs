namespace RecModc.Text;

/// <summary>A range of a source file. The default value stands for no position.</summary>
internal readonly record struct Span(SourceFile? File, int Start, int End)
{
    public Span To(Span last) => new(File, Start, last.End);

    public bool Overlaps(Span other) =>
        File is not null && File == other.File && Start < other.End && other.Start < End;

    public override string ToString()
    {
        if (File is null)
        {
            return "";
        }

        var (line, column) = File.Position(Start);
        return $"{File.Path}({line},{column})";
    }
}
