using System.Diagnostics;

namespace RecModc.Runtime.Library;

/// <summary>The clocks behind Time and Timer, in nanoseconds.</summary>
public static class Clocks
{
    private static long? steadyAtProcessStart;

    public static long Now() => Nanoseconds(DateTime.UtcNow - DateTime.UnixEpoch);

    public static long UserTime() => Nanoseconds(Environment.CpuUsage.UserTime);

    public static long SystemTime() => Nanoseconds(Environment.CpuUsage.PrivilegedTime);

    public static long CollectorTime() => Nanoseconds(GC.GetTotalPauseDuration());

    /// <summary>A clock that setting the date does not disturb.</summary>
    public static long Steady() => Nanoseconds(Stopwatch.GetElapsedTime(0));

    public static long SteadyAtProcessStart()
    {
        if (steadyAtProcessStart is null)
        {
            using var process = Process.GetCurrentProcess();
            var started = process.StartTime.ToUniversalTime();
            steadyAtProcessStart = Steady() - Math.Max(0, Nanoseconds(DateTime.UtcNow - started));
        }

        return steadyAtProcessStart.Value;
    }

    private static long Nanoseconds(TimeSpan span) => span.Ticks * TimeSpan.NanosecondsPerTick;
}
