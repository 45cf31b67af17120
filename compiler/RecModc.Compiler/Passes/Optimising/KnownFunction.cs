using RecModc.Ir;

namespace RecModc.Passes.Optimising;

internal enum Progress
{
    Waiting,
    Started,
    Done,

    /// <summary>Dead, or moved to its only use.</summary>
    Gone,
}

/// <summary>A function as the <see cref="Census"/> found it, and how far the simplifier has come with it.</summary>
internal sealed class KnownFunction(Function function)
{
    /// <summary>What making a function adds to the size of the code that makes it.</summary>
    public const int ClosureSize = 3;

    public Function Function { get; } = function;

    public bool IsGlobal => Usage.IsGlobal;

    public Usage Usage => Usage.Of(Function.Variable);

    /// <summary>Whether it is used other than by being called. If so, its parameter and result must stay.</summary>
    public bool Escapes => Usage.Uses > Usage.Calls;

    public int Size { get; set; }

    /// <summary>The size without the functions inside it: that of its method.</summary>
    public int OwnSize { get; set; }

    public bool HasLoop { get; set; }

    public Progress Progress { get; set; }

    /// <summary>A cycle of calls was found to close here, so it is not inlined.</summary>
    public bool IsRecursive { get; set; }

    /// <summary>How many inlined copies enclose it.</summary>
    public int InliningDepth { get; set; }

    public Simplifying.Summary? Summary { get; set; }

    /// <summary>
    /// An operation's share of a size, without its blocks: roughly one for each machine instruction or two.
    /// </summary>
    public static int SizeOf(Operation operation) => operation switch
    {
        Values or Joins or Construct { Fields.Length: 0 } => 0,
        Call call => 2 + (call.Arguments.Length / 2),
        MakeRecord record => 1 + (record.Fields.Length / 2),
        Switch branch => branch.Arms.Count,
        Handle => 8,
        _ => 1,
    };
}
