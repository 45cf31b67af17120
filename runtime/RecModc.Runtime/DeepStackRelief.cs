using System.Runtime;

namespace RecModc.Runtime;

/// <summary>Puts off collections while the stack is very deep.</summary>
/// <remarks>
/// Each collection scans the whole stack, so a deep recursion that allocates would take quadratic time. After a slow
/// collection the program may therefore allocate in proportion to its stack before the next.
/// </remarks>
internal sealed class DeepStackRelief(StackGauge gauge)
{
    private const int DeepBytes = 64 << 20;
    private const long BytesPerStackByte = 16;
    private const long LargeObjectBytes = 16 << 20;

    private static readonly TimeSpan SlowPause = TimeSpan.FromMilliseconds(100);

    private TimeSpan paused;

    public void Consider()
    {
        var before = paused;
        paused = GC.GetTotalPauseDuration();
        if (paused - before > SlowPause && gauge.HasReached(DeepBytes)
            && GCSettings.LatencyMode != GCLatencyMode.NoGCRegion)
        {
            Postpone();
        }
    }

    private void Postpone()
    {
        var depth = DeepBytes;
        while (depth < gauge.Limit / 2 && gauge.HasReached(2 * depth))
        {
            depth *= 2;
        }

        var bytes = Math.Min(BytesPerStackByte * depth, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 4);
        try
        {
            GC.TryStartNoGCRegion(bytes + LargeObjectBytes, LargeObjectBytes, disallowFullBlockingGC: true);
        }
        catch (Exception exception) when (exception is ArgumentOutOfRangeException or InvalidOperationException)
        {
            // The collector cannot spare so much, or the program has asked for the same. It runs on as it is.
        }
    }
}
