namespace RecModc.Runtime.Library.Host;

/// <summary>A buffered stream of bytes. A failure is left in <see cref="Error"/>, not thrown.</summary>
/// <param name="name">An ML string.</param>
/// <param name="device">The unbuffered stream.</param>
/// <param name="number">0 to 2 for the standard streams, and a larger serial number for the rest.</param>
internal abstract class Channel(string name, Stream device, long number)
{
    public const int ClosedError = -1;

    protected const int BufferSize = 32768;

    public string Name => name;

    public Stream Device => device;

    public long Number => number;

    /// <summary>One of the host's error codes, <see cref="ClosedError"/> or 0.</summary>
    public int Error { get; set; }

    public bool IsClosed { get; private set; }

    public bool IsStandard => number <= 2;

    public bool IsTerminal => OperatingSystem.IsWindows()
        ? IsStandard && StandardStreams.IsWindowsConsole((int)number)
        : Descriptor is { } descriptor && Libc.IsTerminal(descriptor) != 0;

    /// <summary>Whether the next read or write would return at once. Windows cannot tell, so there it would.</summary>
    public virtual bool IsReady =>
        IsClosed || Descriptor is not { } descriptor || Libc.IsReady(descriptor, this is InputChannel, 0);

    /// <summary>Where the next byte is read or written, if the device can seek.</summary>
    public long Position => IsClosed ? ClosingPosition : device.Position + BufferedDistance;

    /// <summary>How far the channel is ahead of its device.</summary>
    protected abstract int BufferedDistance { get; }

    private long ClosingPosition { get; set; }

    private int? Descriptor => device switch
    {
        _ when IsClosed || OperatingSystem.IsWindows() => null,
        DescriptorStream standard => standard.Descriptor,
        FileStream file => (int)file.SafeFileHandle.DangerousGetHandle(),
        _ => null,
    };

    /// <summary>Writes out or drops what is buffered.</summary>
    public abstract void EmptyBuffer();

    public virtual void Close()
    {
        if (IsClosed)
        {
            return;
        }

        ClosingPosition = device.CanSeek ? Attempt(() => Position) : 0;
        EmptyBuffer();
        if (Error != 0)
        {
            return;
        }

        IsClosed = true;

        // The report of an uncaught exception comes after the exit sequence.
        if (!(IsStandard && ExitSequence.HasStarted))
        {
            device.Dispose();
        }
    }

    public long Attempt(Func<long> operation)
    {
        try
        {
            return operation();
        }
        catch (Exception exception) when (Records(exception))
        {
            return 0;
        }
    }

    /// <summary>Whether the exception is a failure of the device, which is then noted.</summary>
    protected bool Records(Exception exception) => (Error = ErrorCodes.Of(exception)) != 0;
}
