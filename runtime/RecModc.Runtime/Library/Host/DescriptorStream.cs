using System.Runtime.InteropServices;

namespace RecModc.Runtime.Library.Host;

/// <summary>A standard stream on Unix.</summary>
/// <remarks>
/// A <see cref="FileStream"/> would keep a position of its own, and so overwrite what other processes put in a file
/// that they share with this one.
/// </remarks>
internal sealed class DescriptorStream(int number) : Stream
{
    private const int Closed = -1;
    private const int Interrupted = 4;

    // If the program was started with this stream closed, the CLR has taken the number for a pipe of its own.
    private readonly int descriptor = Libc.IsInheritable(number) ? number : Closed;

    public int? Descriptor => descriptor == Closed ? null : descriptor;

    public override bool CanRead => number == 0;

    public override bool CanWrite => number != 0;

    public override bool CanSeek =>
        Libc.Seek(descriptor, 0, (int)SeekOrigin.Current) >= 0 && Libc.IsTerminal(descriptor) == 0;

    public override long Position
    {
        get => Seek(0, SeekOrigin.Current);
        set => Seek(value, SeekOrigin.Begin);
    }

    public override long Length
    {
        get
        {
            var position = Position;
            var length = Seek(0, SeekOrigin.End);
            Position = position;
            return length;
        }
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        nint received;
        while ((received = Libc.Read(descriptor, ref buffer[offset], count)) < 0)
        {
            PrepareToRetry(Marshal.GetLastSystemError());
        }

        return (int)received;
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        for (var end = offset + count; offset < end;)
        {
            var sent = Libc.Write(descriptor, ref buffer[offset], end - offset);
            if (sent < 0)
            {
                PrepareToRetry(Marshal.GetLastSystemError());
            }
            else
            {
                offset += (int)sent;
            }
        }
    }

    public override long Seek(long offset, SeekOrigin origin)
    {
        // SeekOrigin has the values of SEEK_SET, SEEK_CUR and SEEK_END.
        var position = Libc.Seek(descriptor, (nint)offset, (int)origin);
        return position >= 0 ? position : throw ErrorCodes.Failure(Marshal.GetLastSystemError());
    }

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        _ = Libc.Close(descriptor);
        base.Dispose(disposing);
    }

    private void PrepareToRetry(int error)
    {
        if (error == ErrorCodes.WouldBlock)
        {
            // Another process has made the shared descriptor non-blocking.
            Libc.IsReady(descriptor, CanRead, -1);
        }
        else if (error != Interrupted)
        {
            throw ErrorCodes.Failure(error);
        }
    }
}
