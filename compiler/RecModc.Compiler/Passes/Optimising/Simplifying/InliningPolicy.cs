using RecModc.Ir;

namespace RecModc.Passes.Optimising.Simplifying;

internal sealed record CallSite(Call Call, KnownFunction Callee, Scope Scope, Continuation Next, int InliningDepth);

/// <summary>Decides which calls are inlined, and keeps the account of how much the program may still grow.</summary>
internal sealed class InliningPolicy
{
    /// <summary>No bigger than the call that it replaces.</summary>
    private const int Tiny = 8;
    private const int Small = 20;
    private const int SmallInLoop = 60;
    private const int PerKnownOperand = 15;
    private const int ClosureBuilder = 150;
    private const int HigherOrder = 500;

    /// <summary>What a function with few calls may add to the program, over all of them.</summary>
    private const int FewCopies = 120;

    /// <summary>The JIT keeps fewer values in registers as a method grows, and at last stops optimising it.</summary>
    private const int LargeMethod = 1000;
    private const int DeepestCopy = 16;

    private long budget;
    private long reserve;

    /// <summary>Whether to inline only tiny functions, leaving the rest whole for other passes to look at.</summary>
    public bool IsCautious { get; set; }

    /// <summary>
    /// Lets the program grow by about its own size, of which a third is kept for known function arguments.
    /// </summary>
    public void Fund(int programSize) => (budget, reserve) = (30_000 + programSize, 10_000 + (programSize / 3));

    /// <summary>Takes this much growth from the budget, if it is there.</summary>
    public bool Spend(int size, bool mayUseReserve)
    {
        var isAffordable = budget - size >= (mayUseReserve ? 0 : reserve);
        budget -= isAffordable ? size : 0;
        return isAffordable;
    }

    /// <summary>Whether a function's body should move to its only call.</summary>
    public bool Moves(CallSite site)
    {
        var callee = site.Callee;
        if (callee.OwnSize <= Tiny + site.Call.Arguments.Length || callee.Function.IsWrapper)
        {
            return true;
        }

        // A global lives for ever, so a top-level call is opened only for the sake of what it gives. And a loop gains
        // nothing from its caller's code, and gets better registers without it.
        var passesFunction = Array.Exists(site.Call.Arguments, Summary.HoldsFunction);
        var isWorthIt = site.Scope.IsTopLevel
            ? site.Next is Then then && Array.Exists(then.Variables, variable => Usage.Of(variable).Uses > 0)
            : !(callee is { IsGlobal: true, HasLoop: true, OwnSize: > 2 * SmallInLoop } && !site.Scope.IsInLoop);
        return !IsCautious && (isWorthIt || passesFunction) && Grow(site.Scope, callee.OwnSize, passesFunction);
    }

    public bool MayCopy(KnownFunction callee) => callee.Size <= (IsCautious ? 4 * Tiny : 2 * HigherOrder);

    /// <summary>Whether a simplified function should be copied to this call.</summary>
    public bool Copies(CallSite site)
    {
        if (site.InliningDepth >= DeepestCopy || !MayCopy(site.Callee))
        {
            return false;
        }

        var summary = Summary.Of(site.Callee);
        if (summary.Size <= Tiny + site.Call.Arguments.Length && site.InliningDepth < DeepestCopy / 2)
        {
            return true;
        }

        // A call that happens once gains nothing by being direct.
        var specialises = Specialises(site.Call, summary)
            && (!site.Scope.RunsOnce || summary.MayRepeatCalls || summary.ReturnsFunction);
        return !IsCautious
            && summary.Size <= (specialises ? HigherOrder : Limit(site, summary))
            && HasRoom(site.Scope, summary.Size, specialises)
            && Spend(summary.Size, specialises)
            && Grow(site.Scope, summary.Size, specialises);
    }

    private static bool HasRoom(Scope scope, int size, bool isUrgent) =>
        scope.IsTopLevel || scope.Method.Size + size <= (isUrgent ? 2 * LargeMethod : LargeMethod);

    private static bool Grow(Scope scope, int size, bool isUrgent)
    {
        var hasRoom = HasRoom(scope, size, isUrgent);
        scope.Method.Size += hasRoom ? size : 0;
        return hasRoom;
    }

    private static bool Specialises(Call call, Summary summary)
    {
        for (var i = 0; i < call.Arguments.Length; i++)
        {
            if (summary.IsCalled[i] && Summary.HoldsFunction(call.Arguments[i]))
            {
                return true;
            }
        }

        return false;
    }

    private static int Limit(CallSite site, Summary summary)
    {
        var (scope, arguments) = (site.Scope, site.Call.Arguments);
        if (summary.ReturnsFunction)
        {
            return ClosureBuilder;
        }

        // Code that runs once, or on the way to a raise, is not worth its copy.
        if (scope.RunsOnce || site.Next is Then { Rest.Block.Result: Raise })
        {
            return 0;
        }

        var limit = scope.IsInLoop && !summary.HasLoop ? SmallInLoop : Small;
        for (var i = 0; i < arguments.Length; i++)
        {
            var isKnown = arguments[i] is IntConstant || Usage.DefinitionOf(arguments[i]) is MakeRecord or Construct;
            limit += isKnown && summary.IsInspected[i] ? PerKnownOperand : 0;
        }

        limit += summary.ReturnsData && IsInspected(site.Next) ? 2 * PerKnownOperand : 0;
        return summary.HasLoop ? limit : Math.Max(limit, FewCopies / Math.Max(site.Callee.Usage.Uses, 2));
    }

    private static bool IsInspected(Continuation next)
    {
        if (next is not Then { Variables: [var result] } then)
        {
            return false;
        }

        var head = then.Rest.Head.Operation;
        head = head is Joins { Body.Statements.Count: 0 } joins ? joins.Body.Result : head;
        return Usage.Of(result).Reads > 0 || (head is Switch branch && branch.Subject == result);
    }
}
