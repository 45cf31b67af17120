using RecModc.Ir;

namespace RecModc.Passes.Optimising.Simplifying;

/// <summary>Keeps the counts of uses in step as the simplifier adds and drops code.</summary>
internal static class Counts
{
    private static readonly Resolver Resolving = new();
    private static readonly Retainer Retaining = new();
    private static readonly Releaser Releasing = new();

    public static void ResolveOperands(Operation operation) => Resolving.VisitOperands(operation);

    /// <summary>Counts the uses by a new operation.</summary>
    public static void Retain(Operation operation) => Retaining.VisitOperands(operation);

    public static Atom Retain(Atom atom)
    {
        atom = Usage.Resolve(atom);
        if (atom is Var variable)
        {
            Usage.Of(variable).Uses++;
        }

        return atom;
    }

    /// <summary>Drops one use. After the last, what the binding itself used is dropped in turn.</summary>
    public static void Release(Atom atom)
    {
        if (Usage.Resolve(atom) is not Var variable || Usage.Of(variable) is var usage && --usage.Uses > 0)
        {
            return;
        }

        if (usage.Function is { } known)
        {
            Release(known);
        }
        else if (usage is { IsReleased: false, Scope: not null, Definition: { } operation } && operation.IsRemovable())
        {
            usage.IsReleased = true;
            Release(operation);
        }
    }

    public static void Release(Operation operation) => Releasing.Visit(operation);

    public static void Release(Block block) => Releasing.Visit(block);

    /// <summary>Drops code that will never run, with all that was to follow it.</summary>
    public static void Release(Code? code)
    {
        for (; code is not null; code = (code.Next as Then)?.Rest)
        {
            for (var i = code.Index; i < code.Block.Statements.Count; i++)
            {
                Releasing.Visit(code.Block.Statements[i]);
            }

            Release(code.Block.Result);
        }
    }

    public static void Release(KnownFunction known)
    {
        if (known.Progress == Progress.Waiting)
        {
            Release(TakeBody(known));
        }
    }

    /// <summary>Leaves a husk that nothing uses, for the next census to remove.</summary>
    public static Block TakeBody(KnownFunction known)
    {
        var body = known.Function.Body;
        known.Progress = Progress.Gone;
        (known.Function.Parameters, known.Function.Body) = ([], new Block(new Values()));
        return body;
    }

    /// <summary>Makes each variable stand for its atom, which gives up the one use that it had here.</summary>
    public static void Substitute(Var[] variables, Atom[] atoms)
    {
        for (var i = 0; i < variables.Length; i++)
        {
            Substitute(variables[i], atoms[i]);
        }
    }

    public static void Substitute(Var variable, Atom atom)
    {
        atom = Usage.Resolve(atom);
        var usage = Usage.Of(variable);
        usage.Replacement = atom == variable ? Undefined.Instance : atom;
        if (usage.Replacement is Var replacement)
        {
            var target = Usage.Of(replacement);
            target.Uses += usage.Uses;
            target.Calls += usage.Calls;
            target.Reads += usage.Reads;
            Release(replacement);
        }
    }

    private sealed class Resolver : IrWalker
    {
        protected override Atom Use(Atom atom) => Usage.Resolve(atom);
    }

    private sealed class Retainer : IrWalker
    {
        protected override Atom Use(Atom atom) => Retain(atom);
    }

    private sealed class Releaser : IrWalker
    {
        public override void Visit(Function function) => Release(Usage.FunctionOf(function.Variable)!);

        public override Operation Visit(Operation operation)
        {
            if (operation is Jump jump && JoinUsage.Of(jump.Target) is var target)
            {
                target.Jumps--;
                target.Open?.Review();
            }

            return base.Visit(operation);
        }

        protected override Atom Use(Atom atom)
        {
            Release(atom);
            return atom;
        }
    }
}
