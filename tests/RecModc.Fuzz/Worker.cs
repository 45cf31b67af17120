using System.Diagnostics;

namespace RecModc.Fuzz;

/// <summary>Mutates inputs, and keeps those that take the instrumented compiler somewhere new.</summary>
internal sealed class Worker(string name, string scratch, int seed)
{
    /// <summary>The file that tells the supervisor what a worker was running when it died.</summary>
    public const string CurrentInput = "current";
    public const int HangStatus = 99;

    private static readonly TimeSpan HangTime = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan ShrinkTime = TimeSpan.FromSeconds(3);

    public static Exception? FaultOf(Target target, byte[] input)
    {
        try
        {
            target.Run(input);
            return null;
        }
        catch (Exception fault)
        {
            return fault;
        }
    }

    public void Run(TimeSpan duration)
    {
        // This comes first: instrumented code needs somewhere to count.
        var coverage = new Coverage();
        var (target, findings, random) = (Target.Named(name, scratch), new Findings(name), new Random(seed));
        var corpus = target.Seeds().ToList();
        using var current = File.OpenHandle(Path.Combine(scratch, CurrentInput), FileMode.Create, FileAccess.Write);
        using var watchdog = new Timer(_ => Environment.Exit(HangStatus));
        var (seeds, runs) = (corpus.Count, 0);
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < duration; runs++)
        {
            // Most of what is kept is refused early, so half of the inputs start again from a seed.
            var parent = corpus[random.Next(random.Next(2) == 0 ? seeds : corpus.Count)];
            var input = target.Mutate(parent, corpus[random.Next(corpus.Count)], random);
            Coverage.Reset();
            var fault = Attempt(input);
            if (coverage.Collect() && fault is null)
            {
                corpus.Add(input);
            }
            else if (fault is not null && KindOf(fault) is var kind && !findings.Has(kind))
            {
                var small = Shrink(input, part => Attempt(part) is { } same && KindOf(same) == kind);
                findings.Save(kind, small, fault.ToString());
            }
        }

        Console.WriteLine($"{name}: {runs:N0} inputs, {corpus.Count:N0} in the corpus, {coverage.Edges:N0} edges");

        Exception? Attempt(byte[] input)
        {
            RandomAccess.Write(current, input, fileOffset: 0);
            RandomAccess.SetLength(current, input.Length);
            watchdog.Change(HangTime, Timeout.InfiniteTimeSpan);
            return FaultOf(target, input);
        }
    }

    /// <summary>The type of an exception, and the last two of our methods that it passed through.</summary>
    private static string KindOf(Exception fault) => string.Join(
        " ",
        new StackTrace(fault.GetBaseException()).GetFrames()
            .Select(frame => frame.GetMethod())
            .Where(method => method?.DeclaringType?.Namespace?.StartsWith("RecModc", StringComparison.Ordinal) == true)
            .Take(2)
            .Select(method => $"{method!.DeclaringType!.Name}.{method.Name}")
            .Prepend(fault.GetBaseException().GetType().Name));

    /// <summary>Removes ever shorter runs of lines, while the fault stays.</summary>
    private static byte[] Shrink(byte[] input, Func<byte[], bool> fails)
    {
        var lines = Mutations.Text(input).Split('\n');
        var clock = Stopwatch.StartNew();
        for (var length = Math.Min(lines.Length / 2, 16); length > 0; length--)
        {
            for (var start = lines.Length - length; start >= 0 && clock.Elapsed < ShrinkTime; start--)
            {
                string[] fewer = [.. lines.Take(start), .. lines.Skip(start + length)];
                lines = fails(Mutations.Bytes(string.Join('\n', fewer))) ? fewer : lines;
            }
        }

        return Mutations.Bytes(string.Join('\n', lines));
    }
}
