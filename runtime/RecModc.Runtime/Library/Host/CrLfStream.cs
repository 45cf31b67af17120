namespace RecModc.Runtime.Library.Host;

/// <summary>A text stream on Windows: outside, a line ends with CR LF, and inside with LF.</summary>
internal sealed class CrLfStream(Stream outside) : Stream
{
    private const byte CarriageReturn = (byte)'\r';
    private const byte LineFeed = (byte)'\n';

    // The byte after a CR that ended a read, or -1.
    private int readAhead = -1;

    public Stream Outside => outside;

    public override bool CanRead => outside.CanRead;

    public override bool CanWrite => outside.CanWrite;

    public override bool CanSeek => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        int end;
        if (readAhead >= 0)
        {
            buffer[offset] = (byte)readAhead;
            readAhead = -1;
            end = offset + 1;
        }
        else
        {
            end = offset + outside.Read(buffer, offset, count);
        }

        var kept = offset;
        for (var index = offset; index < end; index++)
        {
            var character = buffer[index];
            if (character == CarriageReturn && index + 1 == end && (readAhead = outside.ReadByte()) == LineFeed)
            {
                readAhead = -1;
                buffer[kept++] = LineFeed;
            }
            else if (character != CarriageReturn || index + 1 == end || buffer[index + 1] != LineFeed)
            {
                buffer[kept++] = character;
            }
        }

        return kept - offset;
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        var text = buffer.AsSpan(offset, count);
        var translated = new byte[count + text.Count(LineFeed)];
        var length = 0;
        foreach (var character in text)
        {
            if (character == LineFeed)
            {
                translated[length++] = CarriageReturn;
            }

            translated[length++] = character;
        }

        outside.Write(translated, 0, length);
    }

    public override void Flush() => outside.Flush();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        outside.Dispose();
        base.Dispose(disposing);
    }
}
