using RecModc.Ir;

namespace RecModc.Passes.Optimising.Simplifying;

// Joins and jumps. A join's body is simplified after the jumps to it, with what is known of their arguments.
internal sealed partial class Simplifier
{
    // In a long `orelse` each join would hand all the jumps so far on to the next.
    private const int MostForwarded = 16;

    private static void EmitJump(Scope site, Jump jump)
    {
        site.Output.Result = jump;
        if (JoinUsage.Of(jump.Target).Open is { } target)
        {
            target.Sites.Add(new JumpSite(site, jump, Array.ConvertAll(jump.Arguments, site.ConstructorOf)));
            target.Review();
        }
    }

    private JoinGroup OpenGroup()
    {
        var group = new JoinGroup(scope);
        scope.Output.Result = group.Output;
        return group;
    }

    private void Enter(Joins joins, Continuation next)
    {
        var group = OpenGroup();
        joins.Members.ForEach(join => group.Add(join, Start(join.Body, next)));
        Complete(group, Start(joins.Body, next));
    }

    private Code? Evaluate(Jump jump)
    {
        if (JoinUsage.Of(jump.Target) is { Jumps: 1, Open: { } target } && target.Group.Scope.Region == scope.Region)
        {
            target.Close();
            Counts.Substitute(jump.Target.Parameters, jump.Arguments);
            return target.Body;
        }

        EmitJump(scope, jump);
        return null;
    }

    private void Complete(JoinGroup group, Code? body)
    {
        if (body is not null)
        {
            Fill(scope.Child(group.Output.Body), body);
        }

        while (group.Next() is { } join)
        {
            Finish(join);
        }

        foreach (var unreached in group.Members.FindAll(join => !join.IsClosed))
        {
            unreached.Close();
            Counts.Release(unreached.Body);
        }
    }

    private void Finish(OpenJoin open)
    {
        var (join, isComplete) = (open.Join, open.IsComplete);
        open.Close();
        if (isComplete)
        {
            if (open.Sites.Count > 1 || open.Sites.Exists(site => site.Scope.Region != scope.Region))
            {
                CutAfterCall(open);
                CopyToSites(open);
                Thread(open);
            }

            if (open.Sites.Count == 0)
            {
                Counts.Release(open.Body);
                return;
            }

            if (open.Sites is [var site] && site.Scope.Region == scope.Region)
            {
                Resume(site, join.Parameters, open.Body);
                return;
            }

            JoinParameters.Narrow(open);
        }

        open.Group.Output.Members.Add(join);
        var inner = scope.Child(join.Body = NewBlock(), isLoop: !isComplete);
        Introduce(inner, join.Parameters);
        Fill(inner, open.Body);
    }

    /// <summary>Writes code in place of a jump.</summary>
    private void Resume(JumpSite site, Var[] parameters, Code code)
    {
        Counts.Substitute(parameters, site.Jump.Arguments);
        Fill(site.Scope.Child(site.Scope.Output), code);
    }

    // A body that is no bigger than a jump replaces the jumps. One that only jumps on can do so under any handler.
    private void CopyToSites(OpenJoin open)
    {
        var body = open.Body;
        var result = body.Block.Result;
        var isSmall = result is Values or Jump or Raise or Construct
            || (result is Call call && Array.Exists(open.Join.Parameters, parameter => parameter == call.Callee));
        var isCrowded = open.Sites.Count > MostForwarded && (result is Jump || body.Next is ToJoin);
        if (!body.IsAtResult || body.Next is Then || !isSmall || isCrowded)
        {
            return;
        }

        var onlyJumps = result is Jump || (result is Values && body.Next is ToJoin);
        open.Sites.RemoveAll(site =>
        {
            if (!onlyJumps && site.Scope.Region != scope.Region)
            {
                return false;
            }

            var cloner = new IrCloner();
            var parameters = cloner.Rename(open.Join.Parameters);
            var copy = cloner.Clone(new Block(result));
            Census.Add(copy);
            Resume(site, parameters, body with { Block = copy, Index = 0 });
            return true;
        });
    }
}
