using Mono.Cecil;
using Mono.Cecil.Cil;

namespace RecModc.Backend.Emitting;

/// <summary>A position in a method's code.</summary>
internal sealed class Label(int tryDepth)
{
    public int TryDepth { get; } = tryDepth;

    public int Index { get; set; } = -1;

    public bool IsUsed { get; set; }
}

/// <summary>The instructions of one method. It drops those that cannot be reached, and picks short forms.</summary>
internal sealed class Code(MethodBody body)
{
    private static readonly OpCode[] LoadLocals = [OpCodes.Ldloc_0, OpCodes.Ldloc_1, OpCodes.Ldloc_2, OpCodes.Ldloc_3];
    private static readonly OpCode[] StoreLocals = [OpCodes.Stloc_0, OpCodes.Stloc_1, OpCodes.Stloc_2, OpCodes.Stloc_3];
    private static readonly OpCode[] LoadArguments =
        [OpCodes.Ldarg_0, OpCodes.Ldarg_1, OpCodes.Ldarg_2, OpCodes.Ldarg_3];
    private static readonly OpCode[] SmallInts =
    [
        OpCodes.Ldc_I4_M1, OpCodes.Ldc_I4_0, OpCodes.Ldc_I4_1, OpCodes.Ldc_I4_2, OpCodes.Ldc_I4_3, OpCodes.Ldc_I4_4,
        OpCodes.Ldc_I4_5, OpCodes.Ldc_I4_6, OpCodes.Ldc_I4_7, OpCodes.Ldc_I4_8,
    ];

    private static readonly OpCode[] ShortBranches =
    [
        OpCodes.Br_S, OpCodes.Brfalse_S, OpCodes.Brtrue_S, OpCodes.Beq_S, OpCodes.Bge_S, OpCodes.Bgt_S, OpCodes.Ble_S,
        OpCodes.Blt_S, OpCodes.Bne_Un_S, OpCodes.Bge_Un_S, OpCodes.Bgt_Un_S, OpCodes.Ble_Un_S, OpCodes.Blt_Un_S,
    ];

    private readonly List<Instruction> instructions = [];
    private readonly List<Region> regions = [];
    private int lastLabelIndex;

    public bool IsReachable { get; private set; } = true;

    public int TryDepth { get; private set; }

    /// <summary>The index that the next instruction will have.</summary>
    public int Position => instructions.Count;

    public int LocalCount => body.Variables.Count;

    /// <summary>The instruction just written, unless a label follows it.</summary>
    private Instruction? LastInstruction => lastLabelIndex < Position ? instructions[^1] : null;

    public Label NewLabel() => new(TryDepth);

    public VariableDefinition NewLocal(TypeReference type)
    {
        var local = new VariableDefinition(type);
        body.Variables.Add(local);
        return local;
    }

    public void Emit(OpCode code, object? operand = null)
    {
        if (IsReachable)
        {
            var instruction = Instruction.Create(OpCodes.Nop);
            (instruction.OpCode, instruction.Operand) = (code, operand);
            instructions.Add(instruction);
            (operand as Label)?.IsUsed = true;
            Array.ForEach(operand as Label[] ?? [], label => label.IsUsed = true);
            IsReachable = code.FlowControl is not (FlowControl.Branch or FlowControl.Return or FlowControl.Throw);
        }
    }

    public void Int32(int value)
    {
        if (value is >= -1 and <= 8)
        {
            Emit(SmallInts[value + 1]);
        }
        else if (value == (sbyte)value)
        {
            Emit(OpCodes.Ldc_I4_S, (sbyte)value);
        }
        else
        {
            Emit(OpCodes.Ldc_I4, value);
        }
    }

    public void Int64(long value)
    {
        if (value == (int)value)
        {
            Int32((int)value);
            Emit(OpCodes.Conv_I8);
        }
        else
        {
            Emit(OpCodes.Ldc_I8, value);
        }
    }

    public void Load(VariableDefinition local) =>
        Indexed(LoadLocals, OpCodes.Ldloc_S, OpCodes.Ldloc, local.Index, local);

    public void Store(VariableDefinition local) =>
        Indexed(StoreLocals, OpCodes.Stloc_S, OpCodes.Stloc, local.Index, local);

    public void Load(ParameterDefinition parameter) =>
        Indexed(LoadArguments, OpCodes.Ldarg_S, OpCodes.Ldarg, parameter.Sequence, parameter);

    public void Store(ParameterDefinition parameter) =>
        Indexed([], OpCodes.Starg_S, OpCodes.Starg, parameter.Sequence, parameter);

    /// <summary>Discards the top of the stack, by not loading it if that is a constant.</summary>
    public void Pop()
    {
        if (IsReachable && LastInstruction?.OpCode == OpCodes.Ldc_I4_0)
        {
            instructions.RemoveAt(Position - 1);
        }
        else
        {
            Emit(OpCodes.Pop);
        }
    }

    public void Goto(Label label) => Emit(label.TryDepth < TryDepth ? OpCodes.Leave : OpCodes.Br, label);

    /// <summary>Branches if the top of the stack is not zero or null, perhaps out of a <c>try</c>.</summary>
    public void GotoIfTrue(Label label)
    {
        if (label.TryDepth == TryDepth)
        {
            Emit(OpCodes.Brtrue, label);
            return;
        }

        var next = NewLabel();
        Emit(OpCodes.Brfalse, next);
        Goto(label);
        Mark(next);
    }

    public void Mark(Label label)
    {
        if (LastInstruction?.OpCode == OpCodes.Br && LastInstruction.Operand == label)
        {
            instructions.RemoveAt(Position - 1);
        }

        lastLabelIndex = label.Index = Position;
        IsReachable |= label.IsUsed;
    }

    /// <summary>Protects code that leaves by jumps. The handler starts with the exception on the stack.</summary>
    public void Try(TypeReference caught, Action protectedCode, Action handler)
    {
        if (!IsReachable)
        {
            return;
        }

        // No label outside may share the first instruction of the region.
        Emit(OpCodes.Nop);
        var start = lastLabelIndex = Position;
        TryDepth++;
        protectedCode();
        var middle = lastLabelIndex = Position;
        IsReachable = true;
        handler();
        TryDepth--;
        regions.Add(new Region(caught, start, middle, lastLabelIndex = Position));
    }

    /// <summary>Resolves the labels, and gives the instructions to the method's body.</summary>
    public void Finish()
    {
        var offset = 0;
        foreach (var instruction in instructions)
        {
            instruction.Operand = instruction.Operand switch
            {
                Label label => instructions[label.Index],
                Label[] labels => Array.ConvertAll(labels, label => instructions[label.Index]),
                var other => other,
            };
            instruction.Offset = offset;
            offset += instruction.GetSize();
        }

        body.InitLocals = true;
        foreach (var instruction in instructions)
        {
            // Shortening only brings instructions closer, so distances among the long forms are safe.
            if (instruction.Operand is Instruction target
                && Math.Abs(target.Offset - instruction.Offset) < sbyte.MaxValue - 2)
            {
                instruction.OpCode = instruction.OpCode == OpCodes.Leave
                    ? OpCodes.Leave_S
                    : ShortBranches[instruction.OpCode.Code - OpCodes.Br.Code];
            }

            body.Instructions.Add(instruction);
        }

        regions.ForEach(region => body.ExceptionHandlers.Add(new ExceptionHandler(ExceptionHandlerType.Catch)
        {
            CatchType = region.Caught,
            TryStart = instructions[region.Start],
            TryEnd = instructions[region.Middle],
            HandlerStart = instructions[region.Middle],
            HandlerEnd = instructions[region.End],
        }));
    }

    private void Indexed(OpCode[] first, OpCode small, OpCode large, int index, object operand)
    {
        if (index < first.Length)
        {
            Emit(first[index]);
        }
        else
        {
            Emit(index <= byte.MaxValue ? small : large, operand);
        }
    }

    private sealed record Region(TypeReference Caught, int Start, int Middle, int End);
}
