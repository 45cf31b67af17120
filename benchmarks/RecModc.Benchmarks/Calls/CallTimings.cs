using System.Runtime.Loader;
using BenchmarkDotNet.Attributes;

namespace RecModc.Benchmarks.Calls;

/// <summary>Times the top level of each compiled program, in this process, and the same functions in C#.</summary>
public class CallTimings
{
    public const string CSharp = "Hand-written C#";

    /// <summary>How many calls the source makes in computing the 27th Fibonacci number.</summary>
    public const int CallCount = 635_621;

    private const long Answer = 196_418;

    private Action run = () => { };

    /// <summary>The path of each program, by its row in the table.</summary>
    public static Dictionary<Recursion, Dictionary<string, string>> Programs { get; } = [];

    /// <summary>The most bytes that one run of each row has allocated.</summary>
    public static Dictionary<string, long> Allocated { get; } = [];

    public static IEnumerable<string> Rows => [.. Programs[Recursion.Crossed].Keys, CSharp];

    [ParamsAllValues]
    public Recursion Recursion { get; set; }

    [ParamsSource(nameof(Rows))]
    public string Row { get; set; } = "";

    /// <summary>The programs import this, so that the compiler cannot know it.</summary>
    public static long Size() => 27;

    public static void Report(long result) => ArgumentOutOfRangeException.ThrowIfNotEqual(result, Answer);

    [GlobalSetup]
    public void Load() => run = (Row, Recursion) switch
    {
        (CSharp, Recursion.Crossed) => () => Report(CrossedLeft(Size())),
        (CSharp, _) => () => Report(Left(Size())),
        _ => AssemblyLoadContext.Default.LoadFromAssemblyPath(Programs[Recursion][Row])
            .GetType("TopLevel")!.GetMethod("Run")!.CreateDelegate<Action>(),
    };

    [Benchmark]
    public void Fibonacci() => run();

    // In one process, the memory diagnoser would count the harness's own threads too.
    [GlobalCleanup]
    public void CountAllocation()
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        run();
        Allocated[Row] = Math.Max(GC.GetAllocatedBytesForCurrentThread() - before, Allocated.GetValueOrDefault(Row));
    }

    private static long CrossedLeft(long n) => n < 2 ? n : checked(CrossedRight(n - 1) + CrossedLeft(n - 2));

    private static long CrossedRight(long n) => n < 2 ? n : checked(CrossedLeft(n - 1) + CrossedRight(n - 2));

    private static long Left(long n) => n < 2 ? n : checked(Right(n - 1) + Right(n - 2));

    private static long Right(long n) => n < 2 ? n : checked(Left(n - 1) + Left(n - 2));
}
