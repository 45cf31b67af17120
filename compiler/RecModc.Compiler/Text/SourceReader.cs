using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace RecModc.Text;

/// <summary>The one place where source files are read and decoded.</summary>
internal static class SourceReader
{
    public const int MaxBytes = 64 << 20;

    /// <summary>How much of a file is examined to guess that it is UTF-16, or not text at all.</summary>
    private const int SampleBytes = 4096;

    /// <summary>Reads a file, or throws an error at the place that names it.</summary>
    public static SourceFile Read(string path, Span namedAt = default)
    {
        string problem;
        try
        {
            if (Decode(ReadBytes(path, namedAt)) is { } text)
            {
                return new SourceFile(path, text);
            }

            problem = path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase)
                ? "it is a binary file, not source text; a compiled unit is given with -r"
                : "it is a binary file, not source text";
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            problem = e switch
            {
                _ when Directory.Exists(path) => "it is a folder; name the source files in it, or an .mlb file",
                FileNotFoundException or DirectoryNotFoundException => "there is no such file",
                UnauthorizedAccessException => "permission is denied",
                ArgumentException => "that is not a valid file name",
                _ => e.Message,
            };
        }

        throw new CompileException(DiagnosticCode.Input, namedAt, $"cannot read '{path}': {problem}");
    }

    /// <summary>
    /// The text of a file, or null if it is binary. A byte-order mark decides the encoding. Without one it is UTF-16 if
    /// every other byte is zero, UTF-8 if it is valid as that, and otherwise Latin-1 as Windows extends it.
    /// </summary>
    public static string? Decode(ReadOnlySpan<byte> bytes)
    {
        var text = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => DecodeEightBit(bytes[3..]),
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes[4..]),
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false).GetString(bytes[4..]),
            [0xFF, 0xFE, ..] => Encoding.Unicode.GetString(bytes[2..]),
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode.GetString(bytes[2..]),
            _ when HasZeroInEveryOtherByte(bytes, first: 1) => Encoding.Unicode.GetString(bytes),
            _ when HasZeroInEveryOtherByte(bytes, first: 0) => Encoding.BigEndianUnicode.GetString(bytes),
            _ => DecodeEightBit(bytes),
        };
        return IsBinary(text) ? null : text;
    }

    private static string DecodeEightBit(ReadOnlySpan<byte> bytes) =>
        Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : DecodeLatin(bytes);

    /// <summary>A file that is mostly UTF-8, with some Latin-1 pasted in, keeps its UTF-8 characters.</summary>
    private static string DecodeLatin(ReadOnlySpan<byte> bytes)
    {
        var latin = CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes);
        var mixed = new StringBuilder(bytes.Length);
        var votesForUtf8 = 0;
        for (var i = 0; i < bytes.Length;)
        {
            var isUtf8 = Rune.DecodeFromUtf8(bytes[i..], out var rune, out var length) == OperationStatus.Done;
            mixed.Append(isUtf8 && !rune.IsAscii ? rune.ToString() : latin.AsSpan(i, length));
            votesForUtf8 += !isUtf8 ? -1 : rune.IsAscii ? 0 : 1;
            i += length;
        }

        return votesForUtf8 >= 0 ? mixed.ToString() : latin;
    }

    /// <summary>Reads up to the limit, without asking for a length: a pipe has none.</summary>
    private static ReadOnlySpan<byte> ReadBytes(string path, Span namedAt)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        var (buffer, length) = (new byte[16 << 10], 0);
        while (stream.Read(buffer, length, buffer.Length - length) is > 0 and var count)
        {
            length += count;
            if (length > MaxBytes)
            {
                throw new CompileException(
                    DiagnosticCode.Limit, namedAt, $"'{path}' is larger than {MaxBytes >> 20} MiB, which is the limit");
            }

            if (length == buffer.Length)
            {
                Array.Resize(ref buffer, Math.Min(length * 4, MaxBytes + 1));
            }
        }

        return buffer.AsSpan(0, length);
    }

    private static bool HasZeroInEveryOtherByte(ReadOnlySpan<byte> bytes, int first)
    {
        var (length, zeros) = (Math.Min(bytes.Length, SampleBytes), 0);
        for (var i = first; i < length; i += 2)
        {
            zeros += bytes[i] == 0 ? 1 : 0;
        }

        // Half of them is enough, as a comment may be in any script.
        return bytes.Length % 2 == 0 && zeros * 4 > length;
    }

    /// <summary>A few control characters are a slip, which the lexer points at. Many are not text.</summary>
    private static bool IsBinary(string text)
    {
        var (length, controls) = (Math.Min(text.Length, SampleBytes), 0);
        for (var i = 0; i < length; i++)
        {
            controls += text[i] is < '\t' or (> '\r' and < ' ') ? 1 : 0;
        }

        return controls > 2 && controls * 50 > length;
    }
}
