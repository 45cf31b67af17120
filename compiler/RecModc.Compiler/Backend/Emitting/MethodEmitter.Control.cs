using Mono.Cecil.Cil;
using RecModc.Backend.Planning;
using RecModc.Ir;
using RecModc.Passes.Representing;

namespace RecModc.Backend.Emitting;

// Results, joins, raises and handlers.
internal sealed partial class MethodEmitter
{
    private readonly Dictionary<Join, JoinPoint> joins = [];
    private readonly HashSet<Atom> caughtExceptions = [];

    /// <summary>Where a pending exception goes when no handler of this method is in scope.</summary>
    private readonly Label unwind;

    /// <summary>Where the variables of <see cref="results"/> are returned, if there are several.</summary>
    private readonly Label exit;
    private Var[]? results;
    private Handler? handler;

    private void EmitControl(Operation operation, Destination destination)
    {
        MarkSource(operation.Span);
        switch (operation)
        {
            case Values values:
                Deliver(values.Atoms, destination);
                break;
            case Call call:
                EmitCall(call, destination);
                break;
            case Switch branch:
                EmitSwitch(branch, destination);
                break;
            case Joins group:
                EmitJoins(group, destination);
                break;
            case Jump jump:
                EmitJump(jump);
                break;
            case Raise raise:
                Load(raise.Exception, Exn);
                var isPending = handler is null && program.Control.IsPending(raise);
                EmitRaise(isPending, isAgain: caughtExceptions.Contains(raise.Exception));
                break;
            case Handle handle:
                EmitHandle(handle, destination);
                break;
        }
    }

    private void Deliver(Atom[] atoms, Destination destination)
    {
        if (!destination.IsReturn)
        {
            Move(atoms, destination.Variables);
            code.Goto(destination.Next!);
            return;
        }

        LoadRow(atoms, Results);
        if (Results.Count <= 1)
        {
            code.Emit(OpCodes.Ret);
            return;
        }

        // The JIT would merge many returns of a struct through memory, so there is just one.
        results ??= ResultVariables();
        Array.ForEach([.. Enumerable.Reverse(results)], frame.Store);
        code.Goto(exit);
    }

    private void EmitExit()
    {
        code.Mark(exit);
        if (results is not null)
        {
            LoadRow(results, Results);
            code.Emit(OpCodes.Newobj, Layouts.Results(Results).Constructor);
            code.Emit(OpCodes.Ret);
        }
    }

    /// <summary>Assigns all at once: every value is loaded before any is stored.</summary>
    private void Move(Atom[] atoms, Var[] variables)
    {
        if (atoms.Length > variables.Length)
        {
            Unfold(atoms);
        }

        var moved = new Stack<Var>();
        for (var i = 0; i < Math.Min(atoms.Length, variables.Length); i++)
        {
            if (atoms[i] != variables[i])
            {
                Load(atoms[i], Shape.Of(variables[i]));
                moved.Push(variables[i]);
            }
        }

        while (moved.TryPop(out var variable))
        {
            Assign(Shape.Of(variable), variable);
        }
    }

    /// <summary>Variables for the routine's results, for code that cannot return them at once.</summary>
    private Var[] ResultVariables() => Array.ConvertAll(Results.Parts, shape => new Var("", shape));

    /// <summary>A join is written only once there is a jump to it, so a dead one costs nothing.</summary>
    private void EmitJoins(Joins group, Destination destination)
    {
        var reached = new Queue<Join>();
        group.Members.ForEach(join => joins[join] = new JoinPoint(code.NewLabel(), reached));
        Emit(group.Body, destination);
        while (reached.TryDequeue(out var join))
        {
            code.Mark(joins[join].Label);
            Emit(join.Body, destination);
        }
    }

    private void EmitJump(Jump jump)
    {
        var (label, reached) = joins[jump.Target];
        if (!label.IsUsed)
        {
            reached.Enqueue(jump.Target);
        }

        Move(jump.Arguments, jump.Target.Parameters);
        code.Goto(label);
    }

    /// <summary>Raises the exception on the stack.</summary>
    private void EmitRaise(bool isPending, bool isAgain = false)
    {
        if (handler is not null)
        {
            Assign(Exn, handler.Exception);
            code.Goto(handler.Start);
        }
        else if (isPending)
        {
            code.Emit(OpCodes.Stsfld, Runtime.Pending);
            code.Goto(unwind);
        }
        else
        {
            var make = program.Options.AbortsWhenUncaught ? Runtime.Abort
                : isAgain ? Runtime.Again
                : Runtime.NewMlException;
            code.Emit(make.HasThis ? OpCodes.Newobj : OpCodes.Call, make);
            code.Emit(OpCodes.Throw);
        }
    }

    private void EmitPendingTest()
    {
        code.Emit(OpCodes.Ldsfld, Runtime.Pending);
        code.GotoIfTrue(handler?.TakePending ?? unwind);
    }

    private void EmitUnwind()
    {
        code.Mark(unwind);
        if (routine.Parent is null)
        {
            code.Emit(OpCodes.Call, Runtime.TakePending);
            code.Emit(OpCodes.Throw);
        }
        else if (code.IsReachable)
        {
            Deliver([], Destination.Return);
        }
    }

    /// <summary>The handler's code is outside the <c>try</c>, so that it can make tail calls.</summary>
    private void EmitHandle(Handle handle, Destination destination)
    {
        var outer = handler;
        var inner = handler = new Handler(handle.Exception, code.NewLabel(), code.NewLabel());
        var needsTry = program.Control.NeedsTry(handle);
        var ofBody = needsTry && destination.IsReturn
            ? new Destination(ResultVariables(), code.NewLabel())
            : destination;
        if (needsTry)
        {
            code.Try(Runtime.Exception, () => Emit(handle.Body, ofBody), () =>
            {
                code.Emit(OpCodes.Call, Runtime.Catch);
                EmitRaise(isPending: false);
            });
        }
        else
        {
            Emit(handle.Body, ofBody);
        }

        handler = outer;
        if (!ReferenceEquals(ofBody, destination))
        {
            code.Mark(ofBody.Next!);
            Deliver(ofBody.Variables, destination);
        }

        code.Mark(inner.TakePending);
        code.Emit(OpCodes.Ldsfld, Runtime.Pending);
        Assign(Exn, handle.Exception);
        code.Emit(OpCodes.Ldnull);
        code.Emit(OpCodes.Stsfld, Runtime.Pending);
        code.Mark(inner.Start);
        caughtExceptions.Add(handle.Exception);
        Emit(handle.Handler, destination);
    }

    /// <summary>Makes those checks of a primitive whose failure a handler expects, so that nothing throws.</summary>
    private void EmitChecks(Operation operation)
    {
        if (program.Control.ExplicitChecks(operation) is not Exceptions.None and var checks)
        {
            var call = (PrimitiveCall)operation;
            Unfold(call.Arguments);
            Check(Exceptions.Subscript, BuiltinExceptions.Subscript, () =>
            {
                Load(call.Arguments[1], Int);
                PushLength(call.Primitive, call.Arguments[0]);
                return OpCodes.Blt_Un;
            });
            Check(Exceptions.Div, BuiltinExceptions.Div, () =>
            {
                Load(call.Arguments[1], Int);
                code.Int64(0);
                return OpCodes.Bne_Un;
            });
            Check(Exceptions.Overflow, BuiltinExceptions.Overflow, () => PushOverflowTest(call));
        }

        void Check(Exceptions check, string exception, Func<OpCode> test)
        {
            if (program.Control.ExplicitChecks(operation).HasFlag(check))
            {
                var passed = code.NewLabel();
                code.Emit(test(), passed);
                code.Emit(OpCodes.Ldsfld, Runtime.BuiltinTag(exception));
                code.Emit(OpCodes.Ldfld, Runtime.TagConstant);
                EmitRaise(isPending: true);
                code.Mark(passed);
            }
        }
    }

    /// <summary>Gives the branch that is taken if the operation does not overflow.</summary>
    private OpCode PushOverflowTest(PrimitiveCall call)
    {
        Load(call.Arguments.Length == 1 ? new IntConstant(0) : call.Arguments[0], Int);
        if (call is { Primitive: Primitive.IntAdd or Primitive.IntSubtract }
            && call.Arguments[1] is IntConstant { Value: > 0 } step)
        {
            var adds = call.Primitive == Primitive.IntAdd;
            code.Int64(adds ? long.MaxValue - step.Value : long.MinValue + step.Value);
            return adds ? OpCodes.Ble : OpCodes.Bge;
        }

        Load(call.Arguments[^1], Int);
        code.Emit(OpCodes.Call, Runtime.Overflows(call.Primitive switch
        {
            Primitive.IntAdd => "Add",
            Primitive.IntSubtract or Primitive.IntNegate => "Subtract",
            Primitive.IntMultiply => "Multiply",
            _ => "Divide",
        }));
        return OpCodes.Brfalse;
    }

    private sealed record JoinPoint(Label Label, Queue<Join> Reached);

    /// <param name="Exception">The variable that holds the exception at <paramref name="Start"/>.</param>
    /// <param name="Start">The handler's code.</param>
    /// <param name="TakePending">The way in for an exception that is pending.</param>
    private sealed record Handler(Var Exception, Label Start, Label TakePending);
}
