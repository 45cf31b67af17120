using RecModc.Ir;

namespace RecModc.Passes.Optimising.Simplifying;

/// <summary>Code yet to be simplified: a block from some statement on, and what becomes of its values.</summary>
/// <param name="InliningDepth">How many inlined copies enclose it.</param>
internal sealed record Code(Block Block, int Index, Continuation Next, int InliningDepth)
{
    public bool IsAtResult => Index == Block.Statements.Count;

    /// <summary>The next operation and its continuation; no operation if functions come first.</summary>
    public (Operation? Operation, Continuation Next) Head => IsAtResult ? ((Operation?)Block.Result, Next)
        : Block.Statements[Index] is Let let ? (let.Value, new Then(let.Variables, this with { Index = Index + 1 }))
        : (null, Next);
}

/// <summary>What becomes of an operation's values.</summary>
internal class Continuation
{
    /// <summary>They are the values of the output block.</summary>
    public static Continuation Return { get; } = new();
}

/// <summary>They are bound, and more code follows. This continuation can be used only once.</summary>
internal sealed class Then(Var[] variables, Code rest) : Continuation
{
    public Var[] Variables { get; } = variables;

    public Code Rest { get; } = rest;
}

/// <summary>They are the arguments of a jump.</summary>
internal sealed class ToJoin(Join join) : Continuation
{
    public Join Join { get; } = join;
}
