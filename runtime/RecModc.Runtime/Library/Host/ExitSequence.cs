namespace RecModc.Runtime.Library.Host;

/// <summary>What the Basis does at exit: it runs the atExit actions, flushes every stream, then closes them.</summary>
/// <remarks>The newest goes first at each step, as a stream may write to an older one.</remarks>
internal static class ExitSequence
{
    private static readonly List<Action> Actions = [];
    private static readonly List<Ticket> Streams = [];
    private static bool isRegistered;

    public static bool HasStarted { get; private set; }

    public static void AddAction(Action action)
    {
        if (!HasStarted)
        {
            Register();
            Actions.Add(action);
        }
    }

    public static Ticket AddStream(Action flush, Action close)
    {
        Register();
        Streams.Add(new Ticket(flush, close));
        return Streams[^1];
    }

    public static void Remove(Ticket ticket)
    {
        if (Streams.LastIndexOf(ticket) is var index and >= 0)
        {
            Streams.RemoveAt(index);
        }
    }

    public static void Abandon()
    {
        Actions.Clear();
        Streams.Clear();
    }

    /// <summary>Does what is left to do. An action that calls exit comes here again.</summary>
    public static void Run()
    {
        HasStarted = true;
        while (Actions.Count > 0)
        {
            TakeLast(Actions)();
        }

        var open = Streams.ToArray();
        for (var index = open.Length - 1; index >= 0; index--)
        {
            open[index].Flush();
        }

        while (Streams.Count > 0)
        {
            TakeLast(Streams).Close();
        }
    }

    private static void Register()
    {
        if (!isRegistered)
        {
            isRegistered = true;
            Shutdown.Register(Run);
        }
    }

    private static T TakeLast<T>(List<T> list)
    {
        var last = list[^1];
        list.RemoveAt(list.Count - 1);
        return last;
    }

    public sealed class Ticket(Action flush, Action close)
    {
        public Action Flush => flush;

        public Action Close => close;
    }
}
