using System.Runtime.CompilerServices;

namespace RecModc.Runtime;

/// <summary>Runs a program's top level on a large stack, and reports how it ended.</summary>
public static class Launcher
{
    private const int LargestStack = 2040 << 20;
    private const int SmallestStack = 16 << 20;
    private const int FirstWatchMilliseconds = 8;
    private const int WatchMilliseconds = 20;

    private static string[]? arguments;
    private static bool isRunning;

    /// <summary>The command line after the program's name, as .NET text.</summary>
    public static string[] Arguments => arguments ??= Environment.GetCommandLineArgs()[1..];

    /// <summary>The path of the program's assembly, as .NET text.</summary>
    public static string ProgramName => Environment.GetCommandLineArgs()[0];

    /// <summary>Gives the exit status. An uncaught exception is printed, with its stack trace if asked.</summary>
    public static int Run(Action topLevel, string[] commandLine, bool showsStackTrace)
    {
        (arguments, isRunning) = (commandLine, true);
        var pages = HugePages.Find();
        var gauge = new StackGauge();
        Exception? uncaught = null;
        var thread = Start(gauge, () =>
        {
            gauge.Calibrate();
            try
            {
                topLevel();
            }
            catch (Exception exception)
            {
                uncaught = exception;
            }

            gauge.Close();
            Shutdown.RunActions();
        });

        if (!thread.Join(FirstWatchMilliseconds))
        {
            Attend(thread, gauge, pages, topLevel);
        }

        return uncaught is null ? 0 : ReportUncaught(uncaught, showsStackTrace);
    }

    /// <summary>
    /// Ends the program with an exception that no handler can catch, as unwinding a deep stack would take long. If a
    /// host is running the top level, it gives the exception to throw.
    /// </summary>
    public static MlException Abort(ExceptionValue value)
    {
        var exception = new MlException(value);
        if (isRunning)
        {
            Shutdown.RunActions();
            Shutdown.Exit(ReportUncaught(exception, showsStackTrace: false));
        }

        return exception;
    }

    /// <summary>What the main thread does while a program that is not over at once runs.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Attend(Thread thread, StackGauge gauge, HugePages? pages, Action topLevel)
    {
        if (pages is not null)
        {
            gauge.Advise(HugePages.AdviseStack);
        }

        var precompiler = new Precompiler(topLevel.Method.Module);
        var relief = new DeepStackRelief(gauge);
        var nextWatch = 0L;
        do
        {
            if (Environment.TickCount64 >= nextWatch)
            {
                nextWatch = Environment.TickCount64 + WatchMilliseconds;
                pages?.AdviseHeap();
                relief.Consider();
                if (gauge.HasReached(gauge.Limit))
                {
                    ReportOverflow(gauge);
                }
            }
        }
        while (!thread.Join(precompiler.Step() ? 0 : WatchMilliseconds));
    }

    /// <summary>Starts a thread on the largest stack that the system will reserve.</summary>
    private static Thread Start(StackGauge gauge, ThreadStart body)
    {
        for (gauge.Size = LargestStack; ; gauge.Size /= 2)
        {
            try
            {
                var thread = new Thread(body, gauge.Size);
                thread.Start();
                return thread;
            }
            catch (OutOfMemoryException) when (gauge.Size > SmallestStack)
            {
                // The address space is capped: try half.
            }
        }
    }

    // Not inlined, here and below, so that a program that ends well never loads what they need.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ReportOverflow(StackGauge gauge)
    {
        LastWords.Say($"stack overflow: a recursion used more than {gauge.Limit >> 20} MB of stack");
        Shutdown.Exit(1);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int ReportUncaught(Exception exception, bool showsStackTrace)
    {
        var message = exception is OutOfMemoryException
            ? "out of memory"
            : $"unhandled exception: {Utf8.Decode(MlException.ValueOf(exception).ToString())}";
        LastWords.Say(string.Join(Environment.NewLine, [message, .. showsStackTrace ? StackTraces.Of(exception) : []]));
        return 1;
    }
}
