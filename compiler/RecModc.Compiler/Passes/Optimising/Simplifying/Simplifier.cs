using RecModc.Ir;

namespace RecModc.Passes.Optimising.Simplifying;

/// <summary>
/// Rewrites a program in one forward walk: it propagates copies and constants, takes apart what was just built,
/// reuses what was computed, decides the branches that it can, and inlines functions and joins. Within a function it
/// also moves every branch to the end of its block, so that a branch's continuation is a join like any other.
/// <code>
/// val p = record(x, 1); val y = select 1/2 p          do switch b | true => jump k(1) | false => jump k(x)
/// val z = switch b | true => y | false => x     =>    join k(z) = f(z)
/// f(z)
/// </code>
/// </summary>
internal sealed partial class Simplifier
{
    // Each join made of a continuation nests the rest of its block. Past this depth a long block stays a list.
    private const int DeepestContinuation = 200;

    private readonly InliningPolicy policy;
    private Scope scope;
    private int inliningDepth;

    private Simplifier(InliningPolicy policy, int programSize)
    {
        this.policy = policy;
        scope = new Scope(new Method(null), new Region(null), new Block(new Values()));
        renamingBudget = 10_000 + (8L * programSize);
    }

    /// <summary>Simplifies a program that has just had its census, and takes the next.</summary>
    public static int Run(IrProgram program, InliningPolicy policy, int programSize)
    {
        var simplifier = new Simplifier(policy, programSize);
        var top = simplifier.scope;
        simplifier.Run(new Code(new Block(program.Statements, new Values()), 0, Continuation.Return, 0));
        simplifier.FinishDeclared(top.Method);
        program.Statements = top.Output.Statements;
        return Census.Take(program);
    }

    private static Block NewBlock() => new(new Values());

    private Code Start(Block block, Continuation next) => new(block, 0, next, inliningDepth);

    // Each step writes to the current scope and gives the code that is to follow there, if any.
    private void Run(Code? code)
    {
        while (code is not null)
        {
            inliningDepth = code.InliningDepth;
            var (operation, next) = code.Head;
            if (operation is null)
            {
                Declare((Functions)code.Block.Statements[code.Index]);
                code = code with { Index = code.Index + 1 };
            }
            else
            {
                code = Evaluate(operation, next);
            }
        }
    }

    /// <summary>Writes a whole block of the output, and closes its scope.</summary>
    private void Fill(Scope inner, Code code)
    {
        var (outer, depth) = (scope, inliningDepth);
        scope = inner;
        Run(code);
        inner.IsOpen = false;
        (scope, inliningDepth) = (outer, depth);
    }

    private Code? Evaluate(Operation operation, Continuation next)
    {
        Counts.ResolveOperands(operation);
        switch (operation)
        {
            case Values values:
                return Give(values.Atoms, next);
            case Call call:
                return Evaluate(call, next);
            case Joins { Members.Count: 0 } empty:
                return Start(empty.Body, next);
            case Switch branch when Decide(branch) is { } taken:
                return Start(taken, next);
            case Switch or Joins or Handle when next is Then then:
                return Sequence(operation, then);
            case Switch branch:
                Branch(branch, next);
                return null;
            case Joins joins:
                Enter(joins, next);
                return null;
            case Handle handle:
                Protect(handle, next);
                return null;
            case Jump jump:
                Counts.Release((next as Then)?.Rest);
                return Evaluate(jump);
            case Raise when !scope.IsTopLevel:
                Counts.Release((next as Then)?.Rest);
                scope.Region.Guard?.Raises.Add(scope);
                scope.Output.Result = operation;
                return null;
            default:
                return Compute(operation, next);
        }
    }

    private Code? Give(Atom[] atoms, Continuation next)
    {
        switch (next)
        {
            case Then then:
                Counts.Substitute(then.Variables, atoms);
                return then.Rest;
            case ToJoin { Join: var join }:
                JoinUsage.Of(join).Jumps++;
                EmitJump(scope, new Jump(join, atoms));
                return null;
            default:
                scope.Output.Result = new Values(atoms);
                return null;
        }
    }

    private Code? Compute(Operation operation, Continuation next)
    {
        if (next is Then { Variables: [var variable] } then && Usage.Of(variable).Uses == 0 && operation.IsRemovable())
        {
            Counts.Release(operation);
            return then.Rest;
        }

        if ((Folding.Fold(operation, scope) ?? Reuse(operation)) is not { } simpler)
        {
            return Emit(operation, next);
        }

        simpler.Span = operation.Span;
        Counts.Retain(simpler);
        Counts.Release(operation);
        return Evaluate(simpler, next);
    }

    // A comparison is cheaper to repeat beside its branch than to keep, unless its outcome is known.
    private Values? Reuse(Operation operation) => scope.Recall(operation) is { } earlier
        && (operation is not PrimitiveCall { Primitive: Primitive.IntLess or Primitive.IntLessEqual or Primitive.Equal }
            || scope.ConstructorOf(earlier) is not null)
        ? new Values(earlier)
        : null;

    private Code? Emit(Operation operation, Continuation next)
    {
        if (scope.Region.Guard is { } guard && (operation.GetEffects() & Effects.Leaves) != 0)
        {
            guard.MayRaiseOtherwise = true;
        }

        switch (next)
        {
            case Then then:
                Bind(scope, then.Variables, operation);
                return then.Rest;
            case ToJoin { Join: var join }:
                var results = Array.ConvertAll(join.Parameters, parameter => Temporary(parameter.Type));
                Bind(scope, results, operation);
                return Give([.. results], next);
            default:
                scope.Output.Result = operation;
                return null;
        }
    }

    /// <summary>A new variable, with the one use that its maker is about to give it.</summary>
    private static Var Temporary(IrType type) => (Var)Counts.Retain(new Var("", type));

    private static void Bind(Scope scope, Var[] variables, Operation operation)
    {
        scope.Output.Statements.Add(new Let(variables, operation));
        Introduce(scope, variables);
        if (variables is [var variable] && operation is not (Switch or Joins or Handle))
        {
            Usage.Of(variable).Definition = operation;
            scope.Learn(variable, operation);
        }
    }

    private static void Introduce(Scope scope, Var[] variables)
    {
        foreach (var variable in variables)
        {
            var usage = Usage.Of(variable);
            (usage.Scope, usage.Definition) = (scope, null);
        }
    }

    /// <summary>Simplifies an operation with blocks that is followed by more code.</summary>
    private Code? Sequence(Operation operation, Then then)
    {
        if (!scope.IsTopLevel && scope.Depth < DeepestContinuation)
        {
            var group = OpenGroup();
            Complete(group, Start(new Block(operation), group.Continue(then)));
            return null;
        }

        var block = NewBlock();
        if (scope.IsTopLevel)
        {
            scope.Method.Size = 0;
        }

        Fill(scope.Child(block, new Region(scope.Region.Guard)), Start(new Block(operation), Continuation.Return));
        Bind(scope, then.Variables, new Joins([], block));
        return then.Rest;
    }
}
