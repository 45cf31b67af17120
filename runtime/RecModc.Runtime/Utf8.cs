using System.Text;

namespace RecModc.Runtime;

/// <summary>Converts between .NET text and ML strings, which hold one byte of UTF-8 in each char.</summary>
public static class Utf8
{
    /// <summary>The text that an ML string spells. Bytes that are not UTF-8 become U+FFFD.</summary>
    public static string Decode(string bytes) =>
        Ascii.IsValid(bytes) ? bytes : Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(bytes));

    /// <summary>The ML string for some text. Null, which ML lacks, becomes the empty string.</summary>
    public static string Encode(string? text) =>
        text is null ? "" : Ascii.IsValid(text) ? text : Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(text));
}
