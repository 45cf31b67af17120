using System.Diagnostics;
using System.Runtime.Loader;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Mathematics.OutlierDetection;

namespace RecModc.Benchmarks.Calls;

/// <summary>Times the top level of compiled programs, and the same functions in C#, in this process.</summary>
public class CallTimings
{
    /// <summary>How many calls the source makes in computing the 27th Fibonacci number.</summary>
    public const int CallCount = 635_621;

    private const long Answer = 196_418;

    private static readonly Dictionary<string, long> Allocated = [];

    private Action run = () => { };

    /// <summary>Each is the path of a program or, for the C#, the name of a <see cref="Recursion"/>.</summary>
    public static IReadOnlyList<string> Subjects { get; private set; } = [];

    [ParamsSource(nameof(Subjects))]
    public string Subject { get; set; } = "";

    /// <summary>Prints a line for each: its fastest run in nanoseconds, the bytes of a run, and its name.</summary>
    public static void Print(string[] subjects)
    {
        Subjects = subjects;

        // A dynamically linked program looks for its units in the application's folder.
        var folder = Path.GetDirectoryName(subjects.First(File.Exists))!;
        AppContext.SetData("APP_CONTEXT_BASE_DIRECTORY", folder);

        // The JIT meets them in the order that was given.
        Array.ForEach(subjects, subject => RunOf(subject)());
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithWarmupCount(2).WithIterationCount(30).WithInvocationCount(1).WithUnrollFactor(1)
            .WithEvaluateOverhead(false).WithGcForce(false).WithOutlierMode(OutlierMode.DontRemove);
        var configuration = ManualConfig.CreateEmpty().AddJob(job).AddLogger(NullLogger.Instance)
            .WithArtifactsPath(Path.Combine(folder, "reports")).WithOptions(ConfigOptions.DisableLogFile);
        foreach (var report in BenchmarkRunner.Run<CallTimings>(configuration).Reports)
        {
            var subject = (string)report.BenchmarkCase.Parameters[nameof(Subject)];
            var times = report.ResultStatistics ?? throw new InvalidOperationException($"{subject} failed.");
            Console.WriteLine($"{(long)times.Min} {Allocated[subject]} {subject}");
        }
    }

    /// <summary>The programs import this, so that the compiler cannot know it.</summary>
    public static long Size() => 27;

    public static void Report(long result) => ArgumentOutOfRangeException.ThrowIfNotEqual(result, Answer);

    [GlobalSetup]
    public void Load()
    {
        run = RunOf(Subject);

        // A tiered JIT needs some time, and not only some runs, to get to its last tier.
        var isTiered = AppContext.TryGetSwitch("System.Runtime.TieredPGO", out var isOn) && isOn;
        for (var clock = Stopwatch.StartNew(); isTiered && clock.Elapsed.TotalSeconds < 1.5;)
        {
            run();
        }
    }

    [Benchmark]
    public void Fibonacci() => run();

    // In one process, the memory diagnoser would count the harness's own threads too.
    [GlobalCleanup]
    public void CountAllocation()
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        run();
        Allocated[Subject] = GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static Action RunOf(string subject) => subject switch
    {
        nameof(Recursion.Crossed) => () => Report(CrossedLeft(Size())),
        nameof(Recursion.Inlinable) => () => Report(Left(Size())),
        _ => AssemblyLoadContext.Default.LoadFromAssemblyPath(subject)
            .GetType("TopLevel")!.GetMethod("Run")!.CreateDelegate<Action>(),
    };

    private static long CrossedLeft(long n) => n < 2 ? n : checked(CrossedRight(n - 1) + CrossedLeft(n - 2));

    private static long CrossedRight(long n) => n < 2 ? n : checked(CrossedLeft(n - 1) + CrossedRight(n - 2));

    private static long Left(long n) => n < 2 ? n : checked(Right(n - 1) + Right(n - 2));

    private static long Right(long n) => n < 2 ? n : checked(Left(n - 1) + Left(n - 2));
}
