using RecModc.Runtime.Library.Host;

namespace RecModc.Runtime.Library;

/// <summary>OS.Process's ways to end, and what ML code asks to have done then. Its functions never raise.</summary>
public static class Exits
{
    public static void AddAction(Value action) => ExitSequence.AddAction(ToAction(action));

    /// <summary>Has a stream flushed and closed at exit, unless the result is given to RemoveStream first.</summary>
    public static Value AddStream(Value flush, Value close) =>
        Value.OfObject(ExitSequence.AddStream(ToAction(flush), ToAction(close)));

    public static void RemoveStream(Value ticket) => ExitSequence.Remove((ExitSequence.Ticket)ticket.Ref!);

    public static void Exit(int status)
    {
        // When an action calls this, the shutdown has already taken the sequence, whose rest must still run.
        ExitSequence.Run();
        Shutdown.Exit(status);
    }

    public static void Terminate(int status)
    {
        ExitSequence.Abandon();
        Shutdown.Exit(status);
    }

    private static Action ToAction(Value function) => () => ((Closure)function.Ref!).Invoke(default);
}
