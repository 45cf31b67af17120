namespace RecModc.Text;

/// <summary>The printable text of the line on which a span starts, cut into three at the span's ends.</summary>
internal sealed record SourceExcerpt(int Line, string Before, string Marked, string After)
{
    /// <summary>The most characters shown of one line.</summary>
    private const int Window = 120;
    private const int Context = 40;
    private const string Cut = "...";

    public static SourceExcerpt Of(Span span)
    {
        var (file, text) = (span.File!, span.File!.Text);
        var start = Math.Clamp(span.Start, 0, text.Length);
        var line = file.Position(start).Line;
        var lineStart = file.LineStarts[line - 1];
        var lineEnd = line < file.LineStarts.Length ? file.LineStarts[line] : text.Length;
        while (lineEnd > start && text[lineEnd - 1] is '\n' or '\r')
        {
            lineEnd--;
        }

        var from = lineEnd - lineStart <= Window ? lineStart : Math.Max(lineStart, start - Context);
        var to = Math.Min(lineEnd, from + Window);
        var end = Math.Clamp(span.End, start, to);
        var before = DisplayText.Printable((from > lineStart ? Cut : "") + text[from..start]);
        var marked = DisplayText.Printable(text[start..end], DisplayText.Width(before));
        var after = DisplayText.Printable(text[end..to], DisplayText.Width(before + marked));
        return new SourceExcerpt(line, before, marked, to < lineEnd ? after + Cut : after);
    }
}
