using System.Diagnostics;

namespace RecModc.Cli;

/// <summary>One line of a terminal that names the current phase of a slow compile, and is erased at its end.</summary>
internal sealed class ProgressLine : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private const string Erase = "\r\e[K";

    private readonly Lock gate = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly TextWriter writer;
    private readonly Timer timer;
    private volatile string phase = "start";
    private bool isShown;
    private bool isOver;

    public ProgressLine(TextWriter writer, TimeSpan delay)
    {
        this.writer = writer;
        timer = new Timer(_ => Draw(), null, delay, TimeSpan.FromMilliseconds(200));
    }

    public void Enter(string name) => phase = name;

    public void Dispose()
    {
        timer.Dispose();
        lock (gate)
        {
            isOver = true;
            if (isShown)
            {
                writer.Write(Erase);
            }
        }
    }

    private void Draw()
    {
        lock (gate)
        {
            if (!isOver)
            {
                writer.Write($"{Erase}Compiling: {phase} ({clock.Elapsed.TotalSeconds:F0} s)");
                isShown = true;
            }
        }
    }
}
