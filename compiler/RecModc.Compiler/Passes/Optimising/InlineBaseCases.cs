using RecModc.Ir;
using RecModc.Passes.Optimising.Simplifying;

namespace RecModc.Passes.Optimising;

/// <summary>
/// Tests a recursion's trivial cases before each call that it makes to itself. Half the calls of a tree recursion
/// are to leaves, and the JIT saves a method's registers before it looks at the arguments.
/// <code>
/// fun f(n) = if n &lt; 2 then n else f(a) + f(b)      =>      ... else (if a &lt; 2 then a else f(a)) + ...
/// </code>
/// </summary>
internal sealed class InlineBaseCases(Join general)
{
    private const int LargestGuard = 16;
    private const int LargestFunction = 150;

    private int size;

    public static bool Run(IrProgram program, InliningPolicy policy)
    {
        var changed = false;
        foreach (var target in new Targets(program).All)
        {
            var sites = target.Sites.FindAll(site => site.Results is not null && site.IsRecursive);
            if (target.Function is { } function
                && Usage.FunctionOf(function.Variable)!.Size <= LargestFunction
                && Branches(function, sites)
                && (sites = WithoutConstructorLoops(function, sites)).Count > 0
                && Guard(function) is { } guard
                && policy.Spend(sites.Count * LargestGuard, mayUseReserve: false))
            {
                target.Group!.Members.Add(guard);
                sites.ForEach(site => ((Call)site.Operation).Callee = guard.Variable);
                changed = true;
            }
        }

        return changed;
    }

    // Whether one run can call it twice, or in a loop. A linear recursion meets its base case only once.
    private static bool Branches(Function function, List<Site> sites) =>
        (sites.Count > 0 && LoopOf(function) is not null)
        || Exits.Of(function.Body).Exists(exit => exit.Statements
            .FindAll(statement => statement is Let let && sites.Exists(site => site.Operation == let.Value)).Count > 1);

    // The back end makes a loop of a last call that goes straight into a constructor.
    private static List<Site> WithoutConstructorLoops(Function function, List<Site> sites)
    {
        var lastCalls = Exits.Of(function.Body)
            .FindAll(exit => exit.Result is Construct)
            .ConvertAll(exit => (exit.Statements.FindLast(last => last is Let { Value: Call }) as Let)?.Value);
        return sites.FindAll(site => !lastCalls.Contains(site.Operation));
    }

    private static bool IsTrivial(Operation operation) =>
        operation is Values or PrimitiveCall or Select or Project or Construct { Fields.Length: 0 };

    private static Jump? LoopOf(Function function) =>
        function.Body is { Statements.Count: 0, Result: Joins { Body: { Statements.Count: 0, Result: Jump entry } } }
            ? entry
            : null;

    /// <summary>A wrapper that answers the trivial cases itself, and calls the function for the others.</summary>
    private static Function? Guard(Function function)
    {
        var (cloner, general, loop) = (new IrCloner(), new Join([]), LoopOf(function));
        if (new InlineBaseCases(general).Peel(loop?.Target.Body ?? function.Body) is not { } peeled)
        {
            return null;
        }

        general.Body = new Block(new Call(function.Variable, [.. function.Parameters]));
        var body = new Block(new Joins([general], peeled));
        if (loop is not null)
        {
            body.Statements.Add(new Let(loop.Target.Parameters, new Values(loop.Arguments)));
        }

        var parameters = cloner.Rename(function.Parameters);
        return new Function(Building.Fresh(function.Variable), parameters, cloner.Clone(body), function.Span)
        {
            IsWrapper = true,
        };
    }

    /// <summary>The block's tests and trivial exits, sharing its code, or null if it has no such exit.</summary>
    private Block? Peel(Block block)
    {
        var before = size;
        foreach (var statement in block.Statements)
        {
            var isCheap = statement is Let let && IsTrivial(let.Value) && let.Value.GetEffects() == Effects.None;
            size += isCheap ? 1 : LargestGuard;
        }

        var peeled = ++size > LargestGuard ? null : block.Result switch
        {
            var exit when IsTrivial(exit) => block,
            Switch { Arms.Count: <= 2 } branch when Peel(branch) is { } tests => new Block(block.Statements, tests),
            Joins { Body: var body } when Peel(body) is { } inner =>
                new Block([.. block.Statements, .. inner.Statements], inner.Result),
            _ => null,
        };
        size = peeled is null ? before : size;
        return peeled;
    }

    private Switch? Peel(Switch branch)
    {
        var isTrivialSomewhere = false;
        Block PeelArm(Block arm)
        {
            var peeled = Peel(arm);
            isTrivialSomewhere |= peeled is not null;
            return peeled ?? new Block(new Jump(general));
        }

        var arms = branch.Arms.ConvertAll(arm => new Arm(arm.Key, PeelArm(arm.Body)));
        var otherwise = branch.Default is null ? null : PeelArm(branch.Default);
        return isTrivialSomewhere ? new Switch(branch.Subject, branch.Family, arms, otherwise) : null;
    }
}
