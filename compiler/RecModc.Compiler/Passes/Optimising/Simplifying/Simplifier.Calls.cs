using RecModc.Ir;

namespace RecModc.Passes.Optimising.Simplifying;

// Functions and calls. A function waits until the code around it is done, since its only call may turn up there and
// take its body. One that is to be copied is simplified first, so each piece of code is simplified once in place.
internal sealed partial class Simplifier
{
    private void Declare(Functions group)
    {
        scope.Output.Statements.Add(group);
        foreach (var function in group.Members)
        {
            var usage = Usage.Of(function.Variable);
            usage.Scope = scope;
            usage.Function!.InliningDepth = inliningDepth;
            scope.Method.Declared.Add(usage.Function);
        }
    }

    // Users come before what they use: later functions first, and last those that may yet be moved or inlined away.
    private void FinishDeclared(Method method)
    {
        for (var stage = 0; stage < 3; stage++)
        {
            for (var i = method.Declared.Count - 1; i >= 0; i--)
            {
                var known = method.Declared[i];
                var due = known.Function.IsWrapper ? 2 : known.Usage is { Uses: 1, Calls: > 0 } ? 1 : 0;
                if (known.Usage.Uses == 0)
                {
                    Counts.Release(known);
                }
                else if (due <= stage)
                {
                    Simplify(known);
                }
            }
        }
    }

    private void Simplify(KnownFunction known)
    {
        if (known.Progress != Progress.Waiting)
        {
            return;
        }

        known.Progress = Progress.Started;
        var (function, method) = (known.Function, new Method(known));
        var code = new Code(function.Body, 0, Continuation.Return, known.InliningDepth);
        function.IsWrapper = false;
        Fill(new Scope(method, new Region(null), function.Body = NewBlock()), code);
        FinishDeclared(method);
        known.Progress = Progress.Done;
    }

    private Code? Evaluate(Call call, Continuation next)
    {
        if (Usage.FunctionOf(call.Callee) is not { } known || known.Function.Parameters.Length != call.Arguments.Length)
        {
            return Emit(call, next);
        }

        var site = new CallSite(call, known, scope, next, inliningDepth);
        var isOnlyUse = known.Usage.Uses == 1;
        if (known.Progress == Progress.Waiting && isOnlyUse && policy.Moves(site))
        {
            var parameters = known.Function.Parameters;
            var body = Counts.TakeBody(known);
            Counts.Release(call.Callee);
            Counts.Substitute(parameters, call.Arguments);
            return Start(body, next);
        }

        if (known.Function.IsWrapper)
        {
            return Copy(site);
        }

        if (isOnlyUse || policy.MayCopy(known))
        {
            Simplify(known);
        }

        known.IsRecursive |= known.Progress == Progress.Started;
        return known is { Progress: Progress.Done, IsRecursive: false } && policy.Copies(site)
            ? Copy(site)
            : Emit(call, next);
    }

    private Code Copy(CallSite site)
    {
        var cloner = new IrCloner();
        var parameters = cloner.Rename(site.Callee.Function.Parameters);
        var body = cloner.Clone(site.Callee.Function.Body);
        Census.Add(body);
        Counts.Substitute(parameters, site.Call.Arguments);
        Counts.Release(site.Call.Callee);
        return new Code(body, 0, site.Next, inliningDepth + 1);
    }
}
