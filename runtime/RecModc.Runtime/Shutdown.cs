using System.Diagnostics.CodeAnalysis;

namespace RecModc.Runtime;

/// <summary>What must happen however the program ends, such as flushing its output.</summary>
public static class Shutdown
{
    private static readonly Stack<Action> Actions = new();
    private static bool isWatched;

    /// <summary>Runs the action once, when the process ends. Actions run in the reverse of this order.</summary>
    public static void Register(Action action)
    {
        lock (Actions)
        {
            Actions.Push(action);
            if (!isWatched)
            {
                isWatched = true;
                AppDomain.CurrentDomain.ProcessExit += (_, _) => RunActions();
            }
        }
    }

    /// <summary>Runs the registered actions, and ends the process.</summary>
    [DoesNotReturn]
    public static void Exit(int status)
    {
        RunActions();
        Environment.Exit(status);
    }

    /// <summary>Runs the actions that have not run yet. One that fails does not stop the rest.</summary>
    internal static void RunActions()
    {
        while (Next() is { } action)
        {
            try
            {
                action();
            }
            catch (Exception exception) when (exception is MlException or IOException)
            {
                // As the Basis says of atExit: the program is ending, and nothing could handle it.
            }
        }
    }

    private static Action? Next()
    {
        lock (Actions)
        {
            return Actions.Count > 0 ? Actions.Pop() : null;
        }
    }
}
