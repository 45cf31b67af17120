using RecModc.Ir;

namespace RecModc.Passes.Representing;

/// <summary>
/// Gives every atom a <see cref="Shape"/>, by unifying the two ends of every flow of a value, in almost linear time.
/// <code>
/// p = (1, "a");  n = #0 p         p : record (byte, string);  n : byte
/// id p;  id 2.0              =>   the parameter of id, p and its fields : any
/// </code>
/// </summary>
internal sealed class FlowAnalysis
{
    private readonly ShapeGraph graph = new();

    public static ShapeGraph Run(Block program)
    {
        var analysis = new FlowAnalysis();
        Walk.AllFunctions(program, function => analysis.graph.Functions.Add(function.Variable, function));
        analysis.Visit(program, new Target([], null));
        return analysis.graph;
    }

    private static Shape Fixed(ShapeKind kind) => Shape.Fixed(kind);

    /// <summary>A use as an int says nothing of how wide the int is: only what produces it does.</summary>
    private static void Flow(Shape from, Shape to)
    {
        (from, to) = (from.Root, to.Root);
        if (!from.IsFixed && !to.IsFixed)
        {
            Shape.Unify(from, to);
        }
        else if (!to.IsFixed)
        {
            to.Require(from.Kind);
        }
        else if (!from.IsFixed)
        {
            from.Require(to.IsIntegral ? ShapeKind.Byte : to.Kind);
        }
    }

    private Shape ShapeOf(Atom atom)
    {
        if (atom.Type is Shape shape && shape.Graph == graph)
        {
            return shape.Root;
        }

        if (Shape.Annotation(atom) is { } known)
        {
            return known;
        }

        atom.Type = shape = graph.NewShape();
        if (atom is Blank { Constructor: { } constructor })
        {
            shape.Require(ShapeKind.Data, 0, constructor.Family).Variant(constructor).IsBuilt = true;
        }

        return shape;
    }

    /// <summary>The shape of an atom that is used as a structure. A scalar so used has been through a cast.</summary>
    private Shape Expect(Atom atom, ShapeKind kind, int width = 0, DataFamily? family = null) =>
        ShapeOf(atom) is { IsFixed: false } shape ? shape.Require(kind, width, family) : graph.Uniform;

    /// <summary>
    /// A class's constructor takes every field, and the CLR limits that. A uniform record is an array.
    /// </summary>
    private Shape ExpectRecord(Atom atom, int width)
    {
        const int WidestClass = 1_000;
        if (width > WidestClass)
        {
            Use(atom, ShapeKind.Any);
        }

        return Expect(atom, ShapeKind.Record, width);
    }

    private void Use(Atom atom, ShapeKind kind) => Flow(ShapeOf(atom), Fixed(kind));

    /// <summary>Makes a variable a scalar for good, unless a forward reference has put it in a class.</summary>
    private void Define(Var variable, ShapeKind kind)
    {
        if (kind != ShapeKind.Any && (variable.Type as Shape)?.Graph != graph)
        {
            variable.Type = Fixed(kind);
        }

        Flow(Fixed(kind), ShapeOf(variable));
    }

    private void Store(Atom[] atoms, int start, Shape row)
    {
        for (var i = start; i < atoms.Length; i++)
        {
            Flow(ShapeOf(atoms[i]), row.Root[i - start]);
        }
    }

    private void Fetch(Shape row, Var[] variables)
    {
        for (var i = 0; i < variables.Length; i++)
        {
            Flow(row.Root[i], ShapeOf(variables[i]));
        }
    }

    private void Pass(Atom[] atoms, Var[] variables)
    {
        for (var i = 0; i < atoms.Length; i++)
        {
            var shape = ShapeOf(atoms[i]);
            if (i < variables.Length)
            {
                Flow(shape, ShapeOf(variables[i]));
            }
        }
    }

    private void Declare(Var[] variables) => Array.ForEach(variables, variable => ShapeOf(variable));

    private void Visit(Block block, Target target)
    {
        foreach (var statement in block.Statements)
        {
            if (statement is Let let)
            {
                Visit(let.Value, new Target(let.Variables, null));
                Declare(let.Variables);
                continue;
            }

            foreach (var function in ((Functions)statement).Members)
            {
                Fetch(Expect(function.Variable, ShapeKind.Function).Parameters, function.Parameters);
                Visit(function.Body, new Target([], ShapeOf(function.Variable).Results));
            }
        }

        Visit(block.Result, target);
    }

    private void Visit(Operation operation, Target target)
    {
        switch (operation)
        {
            case Values values when target.Results is not null:
                Store(values.Atoms, 0, target.Results);
                break;
            case Values values:
                Pass(values.Atoms, target.Variables);
                break;
            case Call call:
                VisitCall(call, target);
                break;
            case Jump jump:
                Pass(jump.Arguments, jump.Target.Parameters);
                break;
            case Raise raise:
                Use(raise.Exception, ShapeKind.Exn);
                break;
            case Switch { Family: null } branch:
                Use(branch.Subject, ShapeKind.Int);
                break;
            case Switch branch:
                Expect(branch.Subject, ShapeKind.Data, 0, branch.Family);
                break;
            case Joins joins:
                joins.Members.ForEach(join => Declare(join.Parameters));
                break;
            case Handle handle:
                Define(handle.Exception, ShapeKind.Exn);
                break;
            case PrimitiveCall call:
                VisitPrimitive(call.Primitive, call.Arguments, target.Variables);
                break;
            default:
                VisitValue(operation, target.Variables.Length > 0 ? target.Variables[0] : new Var(""));
                break;
        }

        foreach (var block in Walk.Blocks(operation))
        {
            Visit(block, target);
        }
    }

    /// <summary>A tail call shares its caller's row of results, so that it never needs a conversion.</summary>
    private void VisitCall(Call call, Target target)
    {
        var callee = Expect(call.Callee, ShapeKind.Function);
        if (call.Callee is Var variable && graph.Functions.TryGetValue(variable, out var function))
        {
            Pass(call.Arguments, function.Parameters);
        }
        else
        {
            Store(call.Arguments, 0, callee.Parameters);
        }

        if (target.Results is null)
        {
            Fetch(callee.Root.Results, target.Variables);
        }
        else
        {
            Shape.Unify(callee.Root.Results, target.Results);
        }
    }

    private void VisitValue(Operation operation, Var result)
    {
        switch (operation)
        {
            case MakeRecord record:
                Store(record.Fields, 0, ExpectRecord(result, record.Fields.Length));
                break;
            case Select select:
                Flow(ExpectRecord(select.Record, select.Width)[select.Index], ShapeOf(result));
                break;
            case Construct construct:
                var fields = Variant(result, construct.Constructor);
                fields.IsBuilt = true;
                Store(construct.Fields, 0, fields);
                break;
            case Project project:
                Flow(Variant(project.Value, project.Constructor)[project.Index], ShapeOf(result));
                break;
            case ForeignCall call:
                for (var i = 0; i < call.Arguments.Length; i++)
                {
                    Use(call.Arguments[i], ScalarSignature.Of(call.Method.Parameters[i]));
                }

                Define(result, ScalarSignature.Of(call.Method.Result));
                break;
            case Intrinsic intrinsic:
                VisitIntrinsic(intrinsic, intrinsic.Arguments[0], intrinsic.Arguments[1]);
                Define(result, ShapeKind.Byte);
                break;
        }
    }

    private Shape Variant(Atom value, Constructor constructor) =>
        Expect(value, ShapeKind.Data, 0, constructor.Family).Variant(constructor);

    private void VisitIntrinsic(Intrinsic intrinsic, Atom left, Atom right)
    {
        switch (intrinsic.Kind)
        {
            case IntrinsicKind.SameObject:
                Flow(ShapeOf(left), ShapeOf(right));
                break;
            case IntrinsicKind.UniformEqual:
                Use(left, ShapeKind.Any);
                Use(right, ShapeKind.Any);
                break;
            case IntrinsicKind.Fill:
                Flow(ShapeOf(right), Variant(left, intrinsic.Constructor!)[intrinsic.Index]);
                break;
        }
    }

    private void VisitPrimitive(Primitive primitive, Atom[] operands, Var[] results)
    {
        var result = results.Length > 0 ? results[0] : new Var("");
        switch (primitive)
        {
            case Primitive.Equal:
                Flow(ShapeOf(operands[0]), ShapeOf(operands[1]));
                break;
            case >= Primitive.RefNew and <= Primitive.VectorGet:
                VisitContainer(primitive, operands, results, result);
                break;
            case >= Primitive.ExceptionTagNew and <= Primitive.ExceptionArgument:
                VisitException(primitive, operands, result);
                break;
            case >= Primitive.SlotNew and <= Primitive.SlotReadFunction:
                VisitSlot(primitive, operands, result);
                break;
            default:
                for (var i = 0; i < operands.Length; i++)
                {
                    Use(operands[i], ScalarSignature.Operand(primitive, i));
                }

                break;
        }

        if (ScalarSignature.Result(primitive) is { } kind)
        {
            Define(result, kind);
        }
    }

    private void VisitContainer(Primitive primitive, Atom[] operands, Var[] results, Var result)
    {
        switch (primitive)
        {
            case Primitive.RefNew:
                Store(operands, 0, Expect(result, ShapeKind.Ref).Elements);
                break;
            case Primitive.RefGet:
                Fetch(Expect(operands[0], ShapeKind.Ref).Elements, results);
                break;
            case Primitive.RefSet:
                Store(operands, 1, Expect(operands[0], ShapeKind.Ref).Elements);
                break;
            case Primitive.ArrayAllocate:
                Use(operands[0], ShapeKind.Int);
                Expect(result, ShapeKind.Array);
                break;
            case Primitive.ArrayFreeze:
                Shape.Unify(Expect(operands[0], ShapeKind.Array).Elements, Expect(result, ShapeKind.Vector).Elements);
                break;
            case Primitive.ArrayCopy or Primitive.VectorCopy:
                var source = Expect(operands[0], primitive == Primitive.ArrayCopy ? ShapeKind.Array : ShapeKind.Vector);
                Shape.Unify(source.Elements, Expect(operands[3], ShapeKind.Array).Elements);
                Array.ForEach([operands[1], operands[2], operands[4]], index => Use(index, ShapeKind.Int));
                break;
            default:
                var kind = primitive >= Primitive.VectorLength ? ShapeKind.Vector : ShapeKind.Array;
                var elements = Expect(operands[0], kind).Elements;
                if (operands.Length > 1)
                {
                    Use(operands[1], ShapeKind.Int);
                    Store(operands, 2, elements);
                    Fetch(elements, primitive == Primitive.ArraySet ? [] : results);
                }

                break;
        }
    }

    private void VisitException(Primitive primitive, Atom[] operands, Var result)
    {
        switch (primitive)
        {
            case Primitive.ExceptionTagNew:
                Use(operands[0], ShapeKind.String);
                Expect(result, ShapeKind.Tag);
                break;
            case Primitive.ExceptionTagBuiltin:
                Flow(graph.BuiltinTag(((StringConstant)operands[0]).Value), ShapeOf(result));
                break;
            case Primitive.ExceptionConstant or Primitive.ExceptionNew:
                Store(operands, 1, Expect(operands[0], ShapeKind.Tag));
                break;
            default:
                Use(operands[0], ShapeKind.Exn);
                Fetch(Expect(operands[1], ShapeKind.Tag), primitive == Primitive.ExceptionIs ? [] : [result]);
                break;
        }
    }

    private void VisitSlot(Primitive primitive, Atom[] operands, Var result)
    {
        switch (primitive)
        {
            case Primitive.SlotNew:
                Use(operands[0], ShapeKind.String);
                Expect(result, ShapeKind.Slot);
                break;
            case Primitive.SlotOf:
                Store(operands, 0, Expect(result, ShapeKind.Slot));
                break;
            case Primitive.SlotSet:
                Store(operands, 1, Expect(operands[0], ShapeKind.Slot));
                break;
            case Primitive.SlotLink:
                Shape.Unify(Expect(operands[0], ShapeKind.Slot), Expect(operands[1], ShapeKind.Slot));
                break;
            default:
                Fetch(Expect(operands[0], ShapeKind.Slot), [result]);
                if (primitive == Primitive.SlotReadFunction)
                {
                    // The runtime library's forwarder is a uniform function.
                    Shape.Unify(Expect(operands[0], ShapeKind.Slot)[0], graph.Uniform);
                }

                break;
        }
    }

    /// <summary>Where a block's values go: to variables or, in tail position, to a function's row of results.</summary>
    private sealed record Target(Var[] Variables, Shape? Results);
}
