using System.Text;
using RecModc.Text;

namespace RecModc.Syntax;

internal abstract partial class Scanner
{
    private readonly StringBuilder bytes = new();

    /// <summary>The value of a digit in any base up to 16, or 16 if it is none.</summary>
    protected static int DigitValue(char c) =>
        char.IsAsciiDigit(c) ? c - '0' : char.IsAsciiHexDigit(c) ? (c | 0x20) - 'a' + 10 : 16;

    /// <summary>Reads from an opening quote, and gives the string's bytes, one in each char.</summary>
    protected string ScanString()
    {
        var start = Position++;
        bytes.Clear();
        while (!AtEnd && !IsLineEnd(Peek()))
        {
            var c = Peek();
            if (c == '"')
            {
                Position++;
                return bytes.ToString();
            }

            if (c == '\\')
            {
                ScanEscape();
            }
            else if (c > '\x7f')
            {
                ScanNonAscii();
            }
            else if (char.IsControl(c) && c != '\t')
            {
                Error(Position, ++Position, $"a string cannot hold a control character: write it as \\{(int)c:D3}");
            }
            else
            {
                bytes.Append(Source[Position++]);
            }
        }

        ReportUnclosedString(start);
        return bytes.ToString();
    }

    private void ReportUnclosedString(int start)
    {
        for (var i = Position - 1; i > start; i--)
        {
            if (Source[i] != '"' && StrayCharacters.IsDoubleQuote(Source[i]))
            {
                Error(i, i + 1, StrayCharacters.Explain(Source[i].ToString()));
                return;
            }
        }

        Error(
            start,
            Position,
            "this string is not closed on its line: expected `\"`",
            new Note("to continue a string, end the line with \\ and start the next with \\"));
    }

    private void ScanNonAscii()
    {
        var start = Position;
        while (Peek() > '\x7f')
        {
            Position++;
        }

        bytes.Append(Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(Source[start..Position])));
    }

    private void ScanEscape()
    {
        var start = Position++;
        var c = Peek();
        if ("abtnvfr\"\\".IndexOf(c, StringComparison.Ordinal) is >= 0 and var simple)
        {
            bytes.Append("\a\b\t\n\v\f\r\"\\"[simple]);
            Position++;
        }
        else if (c == '^' && Peek(1) is >= '@' and <= '_')
        {
            bytes.Append((char)(Peek(1) - '@'));
            Position += 2;
        }
        else if (char.IsAsciiDigit(c))
        {
            ScanCode(start, radix: 10, digits: 3);
        }
        else if (c is 'u' or 'U')
        {
            Position++;
            ScanCode(start, radix: 16, digits: c == 'u' ? 4 : 8);
            if (c == 'U' && !Allows(Extensions.ExtendedTextConsts))
            {
                errors.ReportExtension(Extensions.ExtendedTextConsts, new(File, start, Position), "the escape \\U");
            }
        }
        else if (IsSpace(c))
        {
            ScanGap(start);
        }
        else if (!AtEnd)
        {
            Error(
                start,
                Position + 1,
                $"unknown escape \\{c} in a string; a backslash itself is written \\\\",
                new Note("the escapes are \\a \\b \\t \\n \\v \\f \\r \\\" \\\\ \\^C \\ddd and \\uxxxx"));
        }
    }

    private void ScanCode(int start, int radix, int digits)
    {
        var code = 0L;
        for (var i = 0; i < digits; i++, Position++)
        {
            if (DigitValue(Peek()) >= radix)
            {
                Error(start, Position, $"this escape needs {digits} {(radix == 10 ? "" : "hexa")}decimal digits");
                return;
            }

            code = (code * radix) + DigitValue(Peek());
        }

        if (code > byte.MaxValue)
        {
            errors.Report(
                DiagnosticCode.LiteralRange,
                new Span(File, start, Position),
                $"the character code {code} is too large: a char has 8 bits, so the largest is 255",
                new Note("other characters can be typed into a string, where they stand for their UTF-8 bytes"));
        }

        bytes.Append((char)(byte)code);
    }

    private void ScanGap(int start)
    {
        while (IsSpace(Peek()))
        {
            Position++;
        }

        if (Peek() == '\\')
        {
            Position++;
        }
        else
        {
            Error(start, start + 1, "this gap in a string is not closed: expected `\\` after the white space");
        }
    }
}
