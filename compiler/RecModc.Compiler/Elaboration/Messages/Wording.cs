using RecModc.Text;

namespace RecModc.Elaboration.Messages;

internal static class Wording
{
    private const int MaxQuoteLength = 40;

    public static string Count(int number, string noun) => $"{number} {noun}{(number == 1 ? "" : "s")}";

    /// <summary>The source text of a phrase, on one line and cut short.</summary>
    public static string Quote(Span span)
    {
        var length = Math.Min(span.End - span.Start, 4 * MaxQuoteLength);
        var words =
            span.File?.Text.Substring(span.Start, length).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var text = string.Join(' ', words ?? []);
        return text.Length > MaxQuoteLength ? text[..(MaxQuoteLength - 3)] + "..." : text;
    }

    /// <summary>
    /// A note that points somewhere, or none if that place is unknown, as it is inside a compiled unit.
    /// </summary>
    public static Note[] At(Span span, string message) => span.File is null ? [] : [new Note(message, span)];
}
