namespace RecModc.Runtime.Library.Host;

/// <summary>A channel to write. It is flushed by the line on a terminal, and at once if it is standard error.</summary>
internal sealed class OutputChannel(string name, Stream device, long number) : Channel(name, device, number)
{
    private readonly byte[] buffer = new byte[BufferSize];
    private int count;

    // How far the buffer may be filled with no other test: 0 unless it is buffered by the block and due an exit flush.
    private int limit;
    private bool isLineBuffered;
    private ExitSequence.Ticket? exitTicket;

    /// <summary>The file to whose end every write goes, however other writers have moved that.</summary>
    public Stream? AppendedFile { get; init; }

    public bool IsUnbuffered => Number == 2;

    protected override int BufferedDistance => count;

    public void Write(char character)
    {
        if (count < limit)
        {
            buffer[count++] = (byte)character;
        }
        else
        {
            WriteWithCare(character.ToString());
        }
    }

    public void Write(string text)
    {
        if (text.Length < limit - count)
        {
            Copy(text, 0, text.Length);
        }
        else
        {
            WriteWithCare(text);
        }
    }

    public void WriteAndFlush(string text)
    {
        Append(text);
        EmptyBuffer();
    }

    /// <summary>What a failed write leaves is dropped, since some of it may have been written.</summary>
    public override void EmptyBuffer()
    {
        if (count == 0)
        {
            return;
        }

        try
        {
            AppendedFile?.Seek(0, SeekOrigin.End);
            Device.Write(buffer, 0, count);
        }
        catch (Exception exception) when (Records(exception))
        {
            // The caller looks at Error.
        }

        count = 0;
    }

    /// <summary>Flushes on another's behalf, who is not to be blamed for a failure.</summary>
    public void FlushQuietly()
    {
        EmptyBuffer();
        Error = 0;
    }

    public override void Close()
    {
        base.Close();
        StopBuffering();
    }

    private void WriteWithCare(string text)
    {
        if (exitTicket is null && !IsClosed && !IsUnbuffered)
        {
            StartBuffering();
        }

        if (exitTicket is null || (isLineBuffered && text.Contains('\n')))
        {
            WriteAndFlush(text);
        }
        else
        {
            Append(text);
        }
    }

    private void StartBuffering()
    {
        // The exit sequence flushes and does not close, as a stream that it closes later may still write here.
        exitTicket = ExitSequence.AddStream(FlushQuietly, StopBuffering);
        isLineBuffered = IsTerminal;
        limit = isLineBuffered ? 0 : buffer.Length;
    }

    private void StopBuffering()
    {
        if (exitTicket is not null)
        {
            EmptyBuffer();
            ExitSequence.Remove(exitTicket);
            exitTicket = null;
            limit = 0;
        }
    }

    private void Append(string text)
    {
        if (IsClosed)
        {
            Error = ClosedError;
        }

        for (var done = 0; done < text.Length && Error == 0;)
        {
            var length = Math.Min(text.Length - done, buffer.Length - count);
            Copy(text, done, length);
            done += length;
            if (count == buffer.Length)
            {
                EmptyBuffer();
            }
        }
    }

    private void Copy(string text, int start, int length)
    {
        var target = buffer.AsSpan(count, length);
        for (var index = 0; index < target.Length; index++)
        {
            target[index] = (byte)text[start + index];
        }

        count += length;
    }
}
