using Mono.Cecil;
using Mono.Cecil.Cil;
using RecModc.Backend.Layouts;
using RecModc.Backend.Planning;
using RecModc.Ir;
using RecModc.Passes.Representing;
using RecModc.Text;

namespace RecModc.Backend.Emitting;

/// <summary>Writes the body of one method. This part has its entry, and blocks and statements.</summary>
/// <remarks>
/// The stack is empty at every label, and values pass between branches in typed locals, which keeps the code
/// verifiable. A value that only the next statement uses is computed on the stack, where that statement needs it.
/// </remarks>
internal sealed partial class MethodEmitter
{
    private const int DeepestFold = 8;

    private static readonly Shape Byte = Shape.Fixed(ShapeKind.Byte);
    private static readonly Shape Int = Shape.Fixed(ShapeKind.Int);
    private static readonly Shape Real = Shape.Fixed(ShapeKind.Real);
    private static readonly Shape Text = Shape.Fixed(ShapeKind.String);
    private static readonly Shape Exn = Shape.Fixed(ShapeKind.Exn);
    private static readonly Shape Any = Shape.Fixed(ShapeKind.Any);

    private readonly ProgramEmitter program;
    private readonly Routine routine;
    private readonly Signature signature;
    private readonly MethodDefinition method;
    private readonly Code code;
    private readonly Frame frame;
    private readonly Label start;
    private readonly Dictionary<Atom, Operation> folded = [];
    private readonly List<SourceMark> marks = [];

    /// <summary>In a tupled entry, the parameter whose fields are the method's arguments.</summary>
    private Var? tuple;

    public MethodEmitter(ProgramEmitter program, Routine routine, Signature signature)
    {
        (this.program, this.routine, this.signature) = (program, routine, signature);
        method = (MethodDefinition)signature.Method;
        code = new Code(method.Body);
        frame = new Frame(code, program);
        start = code.NewLabel();
        unwind = code.NewLabel();
        exit = code.NewLabel();
    }

    private LayoutTable Layouts => program.Layouts;

    private RuntimeMembers Runtime => program.Runtime;

    private RoutineIndex Index => program.Index;

    private Shape Results => routine.Shape.Results;

    public void EmitStatic()
    {
        var parameters = routine.StaticParameters;
        Receive(parameters, i => Shape.Of(parameters[i]));
        EmitBody();
    }

    /// <summary>The entry of a function's value: its body, unless a static method has that for direct calls.</summary>
    public void EmitEntry()
    {
        var function = routine.Function;
        Receive(function.Parameters, i => routine.Shape.Parameters[i]);
        if (!routine.IsCalled)
        {
            EmitBody();
            return;
        }

        var call = new Call(function.Variable, function.Parameters);
        PushDirectCall(call, routine, program.Control.IsInCycleAsValue(routine));
        code.Emit(OpCodes.Ret);
        code.Finish();
    }

    /// <summary>The entry of a uniform function that takes the fields of its tuple as arguments.</summary>
    public void EmitTupledEntry()
    {
        tuple = routine.Function.Parameters[0];
        Receive([], _ => Any);
        EmitBody();
    }

    /// <summary>Takes the parameters from where the caller put them, at the shapes that it gave them.</summary>
    private void Receive(Var[] parameters, Func<int, Shape> shapeOf)
    {
        if (method.HasThis && routine.Closure is not null)
        {
            frame.Bind(routine.Function.Variable, method.Body.ThisParameter);
        }

        for (int i = 0, next = 0; i < parameters.Length; i++)
        {
            if (signature.Fields[i] is { } field)
            {
                code.Emit(OpCodes.Ldsfld, field);
                if (!field.FieldType.IsValueType)
                {
                    // The field must not keep the argument alive.
                    code.Emit(OpCodes.Ldnull);
                    code.Emit(OpCodes.Stsfld, field);
                }
            }
            else if (shapeOf(i).Kind == Shape.Of(parameters[i]).Kind)
            {
                frame.Bind(parameters[i], method.Parameters[next++]);
                continue;
            }
            else
            {
                code.Load(method.Parameters[next++]);
            }

            Convert(shapeOf(i), Shape.Of(parameters[i]));
            frame.Store(parameters[i]);
        }
    }

    private void EmitBody()
    {
        if (routine.Closure is { } closure)
        {
            for (var i = 0; i < closure.Captures.Count; i++)
            {
                frame.BindCaptured(closure.Captures[i], Layouts.Closure(routine).Fields[i]);
            }
        }

        // Only once the body is written is it known what a huge frame needs, so that comes last.
        var allocate = code.NewLabel();
        if (routine.Size > Frame.MostLocals / 4)
        {
            code.Goto(allocate);
            start.IsUsed = true;
        }

        code.Mark(start);
        MarkSource(routine.Function.Span);
        Emit(routine.Function.Body, Destination.Return);
        EmitUnwind();
        EmitExit();
        code.Mark(allocate);
        frame.AllocateOverflow();
        code.Goto(start);
        code.Finish();
        program.Debug?.Describe(method, marks, frame.Named);
    }

    private void MarkSource(Span span)
    {
        if (program.Debug is not null && span.File is not null && code.IsReachable)
        {
            marks.Add(new SourceMark(code.Position, span));
        }
    }

    private void Emit(Block block, Destination destination)
    {
        var statements = block.Statements;
        var next = statements.Count - 1;
        var kept = new Stack<Statement>();
        Fold(block.Result, statements, ref next, 0);
        while (next >= 0)
        {
            kept.Push(statements[next--]);
            Fold((kept.Peek() as Let)?.Value, statements, ref next, 0);
        }

        while (code.IsReachable && kept.TryPop(out var statement))
        {
            if (statement is Let let)
            {
                Emit(let);
            }
            else
            {
                EmitClosures((Functions)statement);
            }
        }

        if (code.IsReachable)
        {
            EmitControl(block.Result, destination);
        }
    }

    /// <summary>Moves the statements just before an operation into its operands, which keeps their order.</summary>
    private void Fold(Operation? user, List<Statement> statements, ref int next, int depth)
    {
        // A slot is read after the tuple for its call is built. Building has no effect, so it can come second.
        if (user is Call { Arguments: [Var tuple] } call && next > 0 && depth < DeepestFold
            && statements[next] is Let { Value: PrimitiveCall { Primitive: Primitive.SlotRead } } read
            && read.Variables[0] == call.Callee && statements[next - 1] is Let { Value: MakeRecord } built
            && built.Variables[0] == tuple && Index[tuple].Uses == 1)
        {
            (statements[next - 1], statements[next]) = (read, built);
        }

        var operands = user is null || depth == DeepestFold ? [] : Walk.Operands(user);
        for (var i = operands.Length - 1; i >= 0 && next >= 0; i--)
        {
            if (statements[next] is Let { Variables: [var variable], Value: var value } && variable == operands[i]
                && Index[variable] is { Uses: 1, Content: null } && CanFold(value))
            {
                folded[variable] = value;
                next--;
                Fold(value, statements, ref next, depth + 1);
            }
        }
    }

    private bool CanFold(Operation value) => program.Debug is null && value switch
    {
        Call call => !program.Control.MayLeavePending(call) && ResultsOf(call).Count == 1,
        _ => !Walk.IsControl(value) && program.Control.ExplicitChecks(value) == 0,
    };

    /// <summary>Computes the folded operands now, for code that loads them out of order, or not just once.</summary>
    private void Unfold(params Atom[] operands)
    {
        foreach (var operand in operands)
        {
            if (folded.Remove(operand, out var value))
            {
                Assign(Push(value, Shape.Of(operand)), (Var)operand);
            }
        }
    }

    private void Emit(Let let)
    {
        if (let.Value is Call || Walk.IsControl(let.Value))
        {
            var next = code.NewLabel();
            EmitControl(let.Value, new Destination(let.Variables, next));
            code.Mark(next);
            return;
        }

        MarkSource(let.Value.Span);
        EmitChecks(let.Value);
        if (Index[let.Variables[0]].Content is { } content)
        {
            Move(Walk.Operands(let.Value), content);
        }
        else if (let.Variables is [var variable])
        {
            Assign(Push(let.Value, Shape.Of(variable)), variable);
        }
        else
        {
            EmitLoadOfSeveral((PrimitiveCall)let.Value, let.Variables);
        }
    }

    /// <summary>Stores the top of the stack, which has this shape, unless nothing reads the variable.</summary>
    private void Assign(Shape actual, Var variable)
    {
        if (Index.Find(variable) is { Uses: 0 } && (program.Debug is null || variable.Name.Length == 0))
        {
            code.Pop();
            return;
        }

        Convert(actual, Shape.Of(variable));
        frame.Store(variable);
    }

    /// <summary>Stores the fields of the object, struct or address on the stack.</summary>
    private void AssignFields(ObjectLayout layout, Shape row, Var[] variables)
    {
        for (var i = 0; i < variables.Length; i++)
        {
            if (Index.Find(variables[i]) is not { Uses: 0 })
            {
                code.Emit(OpCodes.Dup);
                code.Emit(OpCodes.Ldfld, layout.Fields[i]);
                Assign(row[i], variables[i]);
            }
        }

        code.Emit(OpCodes.Pop);
    }

    /// <summary>Allocates a group's closures, then fills in those that hold one allocated after them.</summary>
    private void EmitClosures(Functions group)
    {
        var owners = group.Members.ConvertAll(member => Index[member.Variable].Routine!)
            .FindAll(member => member.Closure?.Owner == member);
        var later = owners.ConvertAll(owner => owner.Function.Variable).ToHashSet();
        var patches = new List<Action>();
        foreach (var owner in owners)
        {
            var (closure, layout) = (owner.Closure!, Layouts.Closure(owner));
            for (var i = 0; i < closure.Captures.Count; i++)
            {
                var (captured, field) = (closure.Captures[i], layout.Fields[i]);
                if (!later.Contains(captured))
                {
                    frame.Load(captured);
                    continue;
                }

                code.Emit(OpCodes.Ldnull);
                patches.Add(() =>
                {
                    frame.Load(closure.Variable);
                    frame.Load(captured);
                    code.Emit(OpCodes.Stfld, field);
                });
            }

            code.Emit(OpCodes.Newobj, layout.Constructor);
            frame.Store(closure.Variable);
            later.Remove(closure.Variable);
        }

        patches.ForEach(patch => patch());
    }

    /// <summary>Where a block's values go: to variables and then to a label, or back to the caller.</summary>
    private sealed record Destination(Var[] Variables, Label? Next)
    {
        public static readonly Destination Return = new([], null);

        public bool IsReturn => Next is null;
    }
}
