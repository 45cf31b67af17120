using System.Numerics;
using Mono.Cecil.Cil;
using RecModc.Backend.Planning;
using RecModc.Ir;
using RecModc.Passes.Representing;

namespace RecModc.Backend.Emitting;

// Arithmetic, exceptions and slots.
internal sealed partial class MethodEmitter
{
    private static OpCode[] Instructions(Primitive primitive) => primitive switch
    {
        Primitive.IntAdd => [OpCodes.Add_Ovf],
        Primitive.IntSubtract or Primitive.IntNegate => [OpCodes.Sub_Ovf],
        Primitive.IntMultiply => [OpCodes.Mul_Ovf],
        Primitive.IntQuot or Primitive.RealDivide => [OpCodes.Div],
        Primitive.IntLess or Primitive.RealLess => [OpCodes.Clt],
        Primitive.IntLessEqual => [OpCodes.Cgt, OpCodes.Ldc_I4_0, OpCodes.Ceq],
        Primitive.WordAdd or Primitive.RealAdd => [OpCodes.Add],
        Primitive.WordSubtract or Primitive.RealSubtract => [OpCodes.Sub],
        Primitive.WordMultiply or Primitive.RealMultiply => [OpCodes.Mul],
        Primitive.WordDiv => [OpCodes.Div_Un],
        Primitive.WordMod => [OpCodes.Rem_Un],
        Primitive.WordAnd => [OpCodes.And],
        Primitive.WordOr => [OpCodes.Or],
        Primitive.WordXor => [OpCodes.Xor],
        Primitive.WordShiftLeft => [OpCodes.Conv_I4, OpCodes.Shl],
        Primitive.WordShiftRight => [OpCodes.Conv_I4, OpCodes.Shr_Un],
        Primitive.WordShiftRightSigned => [OpCodes.Conv_I4, OpCodes.Shr],
        Primitive.WordLess => [OpCodes.Clt_Un],
        Primitive.WordLessEqual or Primitive.RealLessEqual => [OpCodes.Cgt_Un, OpCodes.Ldc_I4_0, OpCodes.Ceq],
        Primitive.RealNegate => [OpCodes.Neg],
        Primitive.RealEqual => [OpCodes.Ceq],
        Primitive.IntToReal => [OpCodes.Conv_R8],
        _ => throw new InvalidOperationException($"The back end cannot compile the primitive {primitive}."),
    };

    private Shape PushPrimitive(PrimitiveCall call, Shape wanted) => call.Primitive switch
    {
        Primitive.Equal => PushEquality(call.Arguments[0], call.Arguments[1]),
        Primitive.IntDiv or Primitive.IntMod or Primitive.IntRem => PushDivision(call.Primitive, call.Arguments),
        >= Primitive.RefNew and <= Primitive.RefSet => PushRefOperation(call.Primitive, call.Arguments, wanted),
        >= Primitive.ArrayAllocate and <= Primitive.BytesSet => PushSequenceOperation(call, wanted),
        >= Primitive.ExceptionTagNew and <= Primitive.ExceptionName =>
            PushExceptionOperation(call.Primitive, call.Arguments, wanted),
        >= Primitive.SlotNew and <= Primitive.SlotReadFunction =>
            PushSlotOperation(call.Primitive, call.Arguments, wanted),
        _ => PushArithmetic(call),
    };

    private Shape PushArithmetic(PrimitiveCall call)
    {
        var primitive = call.Primitive;
        if (primitive == Primitive.IntNegate)
        {
            code.Int64(0);
        }

        Array.ForEach(call.Arguments, operand => Load(operand, Shape.Fixed(ScalarSignature.Operand(primitive, 0))));
        var isChecked = program.Control.ExplicitChecks(call).HasFlag(Exceptions.Overflow);
        var instructions = Instructions(!isChecked ? primitive : primitive switch
        {
            Primitive.IntAdd => Primitive.WordAdd,
            Primitive.IntSubtract or Primitive.IntNegate => Primitive.WordSubtract,
            Primitive.IntMultiply => Primitive.WordMultiply,
            _ => primitive,
        });
        foreach (var instruction in instructions)
        {
            code.Emit(instruction);
        }

        return Shape.Fixed(ScalarSignature.Result(primitive)!.Value);
    }

    /// <summary>Rounding down is what a shift and a mask do, so a power of two needs no correction.</summary>
    private Shape PushDivision(Primitive primitive, Atom[] operands)
    {
        var divisor = (operands[1] as IntConstant)?.Value ?? 0;
        Load(operands[0], Int);
        if (primitive == Primitive.IntDiv && long.IsPow2(divisor))
        {
            code.Int32(BitOperations.Log2((ulong)divisor));
            code.Emit(OpCodes.Shr);
        }
        else if (primitive == Primitive.IntMod && long.IsPow2(divisor))
        {
            code.Int64(divisor - 1);
            code.Emit(OpCodes.And);
        }
        else
        {
            Load(operands[1], Int);
            var name = primitive == Primitive.IntDiv ? "Div" : primitive == Primitive.IntMod ? "Mod" : "Rem";
            var isPositive = divisor > 0 && primitive != Primitive.IntRem;
            code.Emit(OpCodes.Call, Runtime.Binary(isPositive ? $"{name}Positive" : name));
        }

        return Int;
    }

    private Shape PushExceptionOperation(Primitive primitive, Atom[] operands, Shape wanted)
    {
        switch (primitive)
        {
            case Primitive.ExceptionTagNew:
                Load(operands[0], Text);
                code.Emit(OpCodes.Newobj, Runtime.NewTag);
                return AsObject(wanted);
            case Primitive.ExceptionTagBuiltin:
                code.Emit(OpCodes.Ldsfld, Runtime.BuiltinTag(((StringConstant)operands[0]).Value));
                return AsObject(wanted);
            case Primitive.ExceptionConstant:
                LoadObject(operands[0], Runtime.ExceptionTag);
                code.Emit(OpCodes.Ldfld, Runtime.TagConstant);
                return Exn;
            case Primitive.ExceptionNew:
                LoadObject(operands[0], Runtime.ExceptionTag);
                Load(operands[1], Any);
                code.Emit(OpCodes.Newobj, Runtime.NewException);
                return Exn;
            case Primitive.ExceptionIs:
                Load(operands[0], Exn);
                code.Emit(OpCodes.Ldfld, Runtime.TagOfException);
                LoadObject(operands[1], Runtime.ExceptionTag);
                code.Emit(OpCodes.Ceq);
                return Byte;
            case Primitive.ExceptionArgument:
                Unfold(operands);
                Load(operands[0], Exn);
                code.Emit(OpCodes.Ldfld, Runtime.ArgumentOfException);
                return Any;
            default:
                Load(operands[0], Exn);
                code.Emit(OpCodes.Ldfld, Runtime.TagOfException);
                code.Emit(OpCodes.Ldfld, Runtime.TagName);
                return Text;
        }
    }

    private Shape PushSlotOperation(Primitive primitive, Atom[] operands, Shape wanted)
    {
        if (primitive is Primitive.SlotNew or Primitive.SlotOf)
        {
            var isNew = primitive == Primitive.SlotNew;
            Load(operands[0], isNew ? Text : Any);
            code.Emit(isNew ? OpCodes.Newobj : OpCodes.Call, isNew ? Runtime.NewSlot : Runtime.SlotOf);
            return AsObject(wanted);
        }

        LoadObject(operands[0], Runtime.Slot);
        switch (primitive)
        {
            case Primitive.SlotSet:
                Load(operands[1], Any);
                code.Emit(OpCodes.Call, Runtime.SlotSet);
                return PushUnit();
            case Primitive.SlotLink:
                LoadObject(operands[1], Runtime.Slot);
                code.Emit(OpCodes.Call, Runtime.SlotLink);
                return PushUnit();
            default:
                code.Emit(OpCodes.Call, primitive == Primitive.SlotRead ? Runtime.SlotRead : Runtime.SlotReadFunction);
                return Any;
        }
    }
}
