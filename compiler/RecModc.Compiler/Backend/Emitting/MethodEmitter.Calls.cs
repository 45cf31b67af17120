using Mono.Cecil;
using Mono.Cecil.Cil;
using RecModc.Backend.Layouts;
using RecModc.Backend.Planning;
using RecModc.Ir;
using RecModc.Passes.Representing;

namespace RecModc.Backend.Emitting;

// Calls of ML functions and of .NET methods.
internal sealed partial class MethodEmitter
{
    /// <summary>More would not fit in registers, and the CLR's tail call would cost more than the tuple.</summary>
    private const int WidestTailEntry = 2;

    private static Shape ResultsOf(Call call) =>
        Shape.Of(call.Callee) is { Kind: ShapeKind.Function } shape ? shape.Results : Any;

    private void EmitCall(Call call, Destination destination)
    {
        if (destination.IsReturn && handler is null)
        {
            EmitTailCall(call);
            return;
        }

        var variables = destination.IsReturn ? ResultVariables() : destination.Variables;
        var row = PushCall(call, isTail: false);
        if (row.Count > 1)
        {
            AssignFields(Layouts.Results(row), row, variables);
        }
        else if (row.Count == 1 && variables.Length > 0)
        {
            Assign(row[0], variables[0]);
        }
        else if (row.Count == 1)
        {
            code.Pop();
        }

        // The test also stops the JIT from merging the call into the next statement, and giving it that one's line.
        if (program.Control.MayLeavePending(call) || program.Debug is not null)
        {
            EmitPendingTest();
        }

        Deliver(variables, destination);
    }

    private void EmitTailCall(Call call)
    {
        if (Index.Target(call.Callee) != routine || tuple is not null)
        {
            PushCall(call, program.Control.IsInCycle(routine, call));
            code.Emit(OpCodes.Ret);
            return;
        }

        // A call of the routine itself is a jump, even through another of its closures.
        var isOtherClosure = call.Callee != routine.Function.Variable && routine.Closure is not null;
        Unfold(isOtherClosure ? [] : [call.Callee]);
        if (isOtherClosure)
        {
            Load(call.Callee);
        }

        Move(call.Arguments, routine.Function.Parameters);
        if (isOtherClosure)
        {
            frame.Store(routine.Function.Variable);
        }

        code.Goto(start);
    }

    /// <summary>Makes a call, and gives the row of what it leaves on the stack.</summary>
    private Shape PushCall(Call call, bool isTail)
    {
        var shape = Shape.Of(call.Callee);
        if (Index.Target(call.Callee) is { } target)
        {
            PushDirectCall(call, target, isTail);
        }
        else if (shape.Kind == ShapeKind.Function)
        {
            var apply = Layouts.Apply(shape);
            Unfold(apply.UsesFields ? Walk.Operands(call) : []);
            Load(call.Callee);
            Pass(apply, 0, call.Arguments.Length, i => Load(call.Arguments[i], shape.Parameters[i]));
            EmitCallInstruction(OpCodes.Callvirt, apply.Method, isTail);
        }
        else
        {
            PushUniformCall(call, isTail);
        }

        return ResultsOf(call);
    }

    private void PushDirectCall(Call call, Routine target, bool isTail)
    {
        var callee = program.MethodOf(target);
        Unfold(callee.UsesFields ? Walk.Operands(call) : []);
        if (target.Closure is null)
        {
            Unfold(call.Callee);
        }
        else if (call.Callee == target.Function.Variable)
        {
            frame.Load(target.Closure.Variable);
        }
        else
        {
            Load(call.Callee);
        }

        var (parameters, count) = (target.Function.Parameters, call.Arguments.Length);
        Pass(callee, target.Closure is null ? 0 : 1, count, i => Load(call.Arguments[i], Shape.Of(parameters[i])));
        Pass(callee, count, target.Lifted.Count, i => frame.Load(target.Lifted[i]));
        EmitCallInstruction(OpCodes.Call, callee.Method, isTail);
    }

    /// <summary>Loads a run of arguments, and stores those that are passed in static fields.</summary>
    private void Pass(Signature callee, int first, int count, Action<int> load)
    {
        for (var i = 0; i < count; i++)
        {
            load(i);
            if (callee.Fields[first + i] is { } field)
            {
                code.Emit(OpCodes.Stsfld, field);
            }
        }
    }

    /// <summary>A slot is called without a test, and a tuple made only for the call is not built at all.</summary>
    private void PushUniformCall(Call call, bool isTail)
    {
        if (folded.GetValueOrDefault(call.Callee) is PrimitiveCall { Primitive: Primitive.SlotRead } read
            && (!folded.TryGetValue(call.Arguments[0], out var argument)
                || (argument is MakeRecord tuple && !Array.Exists(tuple.Fields, folded.ContainsKey))))
        {
            LoadObject(read.Arguments[0], Runtime.Slot);
            code.Emit(OpCodes.Ldfld, Runtime.SlotFunction);
        }
        else
        {
            Load(call.Callee, Shape.Fixed(ShapeKind.UniformFunction));
        }

        var widest = isTail ? WidestTailEntry : ProgramEmitter.WidestEntry;
        var arguments = folded.GetValueOrDefault(call.Arguments[0]) is MakeRecord { Fields.Length: > 1 } record
            && record.Fields.Length <= widest ? record.Fields : call.Arguments;
        Array.ForEach(arguments, argument => Load(argument, Any));
        EmitCallInstruction(OpCodes.Callvirt, Runtime.Apply(arguments.Length), isTail);
    }

    private void EmitCallInstruction(OpCode call, MethodReference callee, bool isTail)
    {
        if (isTail)
        {
            code.Emit(OpCodes.Tail);
        }

        code.Emit(call, callee);
    }

    private Shape PushForeignCall(ForeignCall call)
    {
        var parameters = call.Method.Parameters;
        if (Array.Exists(parameters[..Math.Max(parameters.Length - 1, 0)], type => Narrowing(type) is not null))
        {
            // A narrowing may overflow, and must not do so before the later arguments are computed.
            Unfold(call.Arguments);
        }

        for (var i = 0; i < parameters.Length; i++)
        {
            var kind = parameters[i] == ForeignType.Byte ? ShapeKind.Int : ScalarSignature.Of(parameters[i]);
            Load(call.Arguments[i], Shape.Fixed(kind));
            if (Narrowing(parameters[i]) is { } narrowing)
            {
                code.Emit(narrowing);
            }
        }

        code.Emit(OpCodes.Call, program.Imports.Method(call.Method));
        switch (call.Method.Result)
        {
            case ForeignType.Void:
                return PushUnit();
            case ForeignType.Char or ForeignType.Int32:
                code.Emit(OpCodes.Conv_I8);
                break;
            case ForeignType.Single:
                code.Emit(OpCodes.Conv_R8);
                break;
        }

        return Shape.Fixed(ScalarSignature.Of(call.Method.Result));
    }

    private static OpCode? Narrowing(ForeignType type) => type switch
    {
        ForeignType.Byte => OpCodes.Conv_Ovf_U1,
        ForeignType.Char => OpCodes.Conv_Ovf_U2,
        ForeignType.Int32 => OpCodes.Conv_Ovf_I4,
        ForeignType.Single => OpCodes.Conv_R4,
        _ => null,
    };
}
