using RecModc.Ir;

namespace RecModc.Passes.Optimising.Simplifying;

// Switches and handlers.
internal sealed partial class Simplifier
{
    private const int LongestSearch = 100;

    private static List<Block> BlocksOf(Switch branch)
    {
        var blocks = branch.Arms.ConvertAll(arm => arm.Body);
        if (branch.Default is not null)
        {
            blocks.Add(branch.Default);
        }

        return blocks;
    }

    private static Block? BlockFor(Switch branch, long key) =>
        branch.Arms.Find(arm => arm.Key == key)?.Body ?? branch.Default;

    private static bool DoTheSame(Block left, Block right) =>
        left.Statements.Count == 0 && right.Statements.Count == 0 && (left.Result, right.Result) switch
        {
            (Values a, Values b) => Facts.Same(a.Atoms, b.Atoms),
            (Jump a, Jump b) => a.Target == b.Target && Facts.Same(a.Arguments, b.Arguments),
            _ => false,
        };

    // A default that stands for one constructor says more as an arm, and one that stands for none is dead.
    private static void NameDefault(Switch branch)
    {
        if (branch is not { Family.Constructors: var constructors, Default: { } otherwise }
            || branch.Arms.Count < constructors.Length - 1)
        {
            return;
        }

        branch.Default = null;
        if (branch.Arms.Count == constructors.Length)
        {
            Counts.Release(otherwise);
            return;
        }

        var missing = (long)constructors.Length * (constructors.Length - 1) / 2;
        branch.Arms.ForEach(arm => missing -= arm.Key);
        branch.Arms.Add(new Arm(missing, otherwise));
    }

    /// <summary>The one block that the switch may as well run, if there is one. The rest of it is dropped.</summary>
    private Block? Decide(Switch branch)
    {
        var blocks = BlocksOf(branch);
        var key = branch.Family is not null ? scope.ConstructorOf(branch.Subject)?.Tag
            : scope.RangeOf(branch.Subject) is var range && range.Low == range.High ? range.Low
            : (long?)null;
        var taken = key is not null ? BlockFor(branch, key.Value)
            : branch.Subject is Undefined ? blocks[0]
            : blocks.TrueForAll(block => block == blocks[0] || DoTheSame(block, blocks[0])) ? blocks[0]
            : null;
        if (taken is not null)
        {
            blocks.Remove(taken);
            blocks.ForEach(Counts.Release);
            Counts.Release(branch.Subject);
        }

        return taken;
    }

    private void Branch(Switch branch, Continuation next)
    {
        NameDefault(branch);
        scope.Output.Result = branch;
        foreach (var arm in branch.Arms)
        {
            var code = Start(arm.Body, next);
            var inner = ScopeForArm(code, arm.Body = NewBlock());
            if (branch.Family is null)
            {
                inner.Assume(branch.Subject, new Interval(arm.Key, arm.Key));
            }
            else
            {
                inner.Assume(branch.Subject, branch.Family.Constructors[arm.Key]);
            }

            Fill(inner, code);
        }

        if (branch.Default is not null)
        {
            var code = Start(branch.Default, next);
            var inner = ScopeForArm(code, branch.Default = NewBlock());
            if (branch.Family is null)
            {
                branch.Arms.ForEach(arm => inner.Exclude(branch.Subject, arm.Key));
            }

            Fill(inner, code);
        }
    }

    // The code after a loop is written inside it, as an arm that never jumps back.
    private Scope ScopeForArm(Code arm, Block output)
    {
        var inner = scope.Child(output);
        var steps = 0;
        bool MayJumpOut(Block block) => ++steps > LongestSearch || block.Result switch
        {
            Jump jump => JoinUsage.Of(jump.Target).IsEntered,
            Switch branch => BlocksOf(branch).Exists(MayJumpOut),
            Joins joins => MayJumpOut(joins.Body) || joins.Members.Exists(join => MayJumpOut(join.Body)),
            Handle handle => MayJumpOut(handle.Body) || MayJumpOut(handle.Handler),
            Raise => false,
            _ => arm.Next != Continuation.Return,
        };
        inner.IsInLoop = inner.IsInLoop && MayJumpOut(arm.Block);
        return inner;
    }

    /// <summary>
    /// Simplifies a handler and its body. If the body can raise only by its own <see cref="Raise"/>s, these become
    /// jumps, and nothing is left to handle.
    /// </summary>
    private void Protect(Handle handle, Continuation next)
    {
        var (guard, body, handler) = (new Guard(), NewBlock(), Start(handle.Handler, next));
        Fill(scope.Child(body, new Region(guard)), Start(handle.Body, next));
        if (guard.MayRaiseOtherwise)
        {
            handle.Body = body;
            scope.Output.Result = handle;
            var inner = scope.Child(handle.Handler = NewBlock());
            Introduce(inner, [handle.Exception]);
            Fill(inner, handler);
            return;
        }

        var (group, join) = (OpenGroup(), new Join([handle.Exception]));
        group.Output.Body = body;
        JoinUsage.Of(join).Jumps = guard.Raises.Count;
        group.Add(join, handler);
        foreach (var site in guard.Raises)
        {
            EmitJump(site, new Jump(join, ((Raise)site.Output.Result).Exception));
        }

        Complete(group, null);
    }
}
