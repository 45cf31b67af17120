using System.Text;

namespace RecModc.Runtime.Library.Host;

/// <summary>A channel to read. An end of stream stays until a read moves past it; more input may follow.</summary>
internal sealed class InputChannel(string name, Stream device, long number) : Channel(name, device, number)
{
    private byte[] buffer = [];
    private int start;
    private int end;
    private bool isAtEnd;

    public override bool IsReady => start < end || isAtEnd || base.IsReady;

    protected override int BufferedDistance => start - end;

    /// <summary>The number of bytes in the buffer, after waiting for some. It is 0 at an end of stream.</summary>
    public int Available() => start < end || Fill() ? end - start : 0;

    public int Peek() => start < end || Fill() ? buffer[start] : -1;

    public int ReadByte() => start < end || FillOrPassEnd() ? buffer[start++] : -1;

    /// <summary>Up to so many bytes, waiting only for the first.</summary>
    public string ReadSome(long limit) =>
        limit > 0 && (start < end || FillOrPassEnd()) ? Take((int)Math.Min(limit, end - start)) : "";

    /// <summary>So many bytes, or all that come before an end of stream.</summary>
    public string ReadMany(long count)
    {
        if (count <= end - start)
        {
            return Take((int)count);
        }

        var pieces = new List<string>();
        while (ReadSome(count) is { Length: > 0 } piece)
        {
            pieces.Add(piece);
            count -= piece.Length;
        }

        return string.Concat(pieces.ToArray());
    }

    /// <summary>A line with its newline, or nothing at an end of stream.</summary>
    public string ReadLine()
    {
        if (start == end && !FillOrPassEnd())
        {
            return "";
        }

        StringBuilder? line = null;
        do
        {
            var length = buffer.AsSpan(start, end - start).IndexOf((byte)'\n') + 1;
            if (length > 0)
            {
                return line is null ? Take(length) : line.Append(Take(length)).ToString();
            }

            (line ??= new StringBuilder()).Append(Take(end - start));
        }
        while (Fill());
        return line.Append('\n').ToString();
    }

    public override void EmptyBuffer()
    {
        start = end = 0;
        isAtEnd = false;
    }

    private string Take(int count)
    {
        start += count;
        return Encoding.Latin1.GetString(buffer, start - count, count);
    }

    private bool FillOrPassEnd()
    {
        var isFilled = Fill();
        isAtEnd = false;
        return isFilled;
    }

    private bool Fill()
    {
        if (isAtEnd || IsClosed)
        {
            return false;
        }

        if (buffer.Length == 0)
        {
            buffer = new byte[Device is MemoryStream text ? Math.Clamp(text.Length, 1, BufferSize) : BufferSize];
        }

        if (IsStandard)
        {
            StandardStreams.FlushOutput();
        }

        try
        {
            start = end = 0;
            end = Device.Read(buffer, 0, buffer.Length);
            isAtEnd = end == 0;
            return !isAtEnd;
        }
        catch (Exception exception) when (Records(exception))
        {
            return false;
        }
    }
}
