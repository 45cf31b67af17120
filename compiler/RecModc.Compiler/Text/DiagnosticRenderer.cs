using System.Text;

namespace RecModc.Text;

/// <summary>
/// Writes a diagnostic for people and for tools. The first line has the form that MSBuild and editors read.
/// <code>
/// A.sml(2,1): error RM0101: expected `)`, but found `val` [syntax]
///     2 | val y = 2
///       | ^^^
/// A.sml(1,9): note: this `(` is not closed
///     1 | val x = (1
///       |         ^
/// </code>
/// </summary>
internal static class DiagnosticRenderer
{
    /// <summary>In a message, starts a part of a type to which attention is drawn.</summary>
    public const char MarkStart = '\uE000';

    public const char MarkEnd = '\uE001';

    private const string Red = "\e[1;31m";
    private const string Yellow = "\e[1;33m";
    private const string Cyan = "\e[1;36m";
    private const string Bold = "\e[1m";
    private const string Dim = "\e[2m";
    private const string Reset = "\e[0m";

    public static string Render(Diagnostic diagnostic, bool colour = false)
    {
        var writer = new Writer(colour);
        var (code, span) = (diagnostic.Code, diagnostic.Span);
        var (severity, style) = code.IsError ? ("error", Red) : ("warning", Yellow);
        var origin = span.File is null ? "recmodc: " : $"{span}: ";
        writer.Message(origin, $"{severity} {code.Id}: ", style, diagnostic.Message, $" [{code.Name}]");
        writer.Excerpt(span, style);
        foreach (var note in diagnostic.Notes)
        {
            writer.Message(note.Span.File is null ? "  " : $"{note.Span}: ", "note: ", Cyan, note.Message, "");
            writer.Excerpt(note.Span, Cyan);
        }

        return writer.ToString();
    }

    private sealed class Writer(bool colour)
    {
        private readonly StringBuilder output = new();
        private bool isMarked;

        public override string ToString() => output.ToString();

        public void Message(string origin, string heading, string style, string message, string suffix)
        {
            var lines = message.Split('\n');
            origin = DisplayText.Printable(origin);
            Styled(origin, Bold);
            Styled(heading, style);
            MessageLine(lines[0], DisplayText.Width(origin) + heading.Length, suffix);
            for (var i = 1; i < lines.Length; i++)
            {
                output.Append("  ");
                MessageLine(lines[i], 2, "");
            }
        }

        public void Excerpt(Span span, string style)
        {
            if (span.File is not { Text.Length: > 0 })
            {
                return;
            }

            var (line, before, marked, after) = SourceExcerpt.Of(span);
            var number = $"{line,5}";
            Styled($"{number} | ", Dim);
            output.AppendLine((before + marked + after).TrimEnd());
            Styled($"{new string(' ', number.Length)} | ", Dim);
            output.Append(' ', DisplayText.Width(before));
            Styled(new string('^', Math.Max(1, DisplayText.Width(marked))), style);
            output.AppendLine();
        }

        /// <summary>Marked parts are coloured, or else underlined on a line of their own.</summary>
        private void MessageLine(string line, int column, string suffix)
        {
            var underline = new StringBuilder().Append(' ', column);
            for (var start = 0; start <= line.Length;)
            {
                var end = line.IndexOfAny([MarkStart, MarkEnd], start) is >= 0 and var mark ? mark : line.Length;
                var part = DisplayText.Printable(line[start..end]);
                Styled(part, isMarked ? Red : null);
                underline.Append(isMarked ? '^' : ' ', DisplayText.Width(part));
                isMarked = end < line.Length ? line[end] == MarkStart : isMarked;
                start = end + 1;
            }

            Styled(suffix, Dim);
            output.AppendLine();
            if (!colour && underline.ToString().TrimEnd() is { Length: > 0 } carets)
            {
                output.AppendLine(carets);
            }
        }

        private void Styled(string text, string? style) =>
            output.Append(colour && style is not null && text.Length > 0 ? style + text + Reset : text);
    }
}
