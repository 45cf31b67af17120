using Mono.Cecil;
using Mono.Cecil.Cil;
using RecModc.Ir;
using RecModc.Passes.Representing;

namespace RecModc.Backend.Emitting;

// Atoms, conversions, records and constructors. Each Push gives the shape of what it leaves on the stack.
internal sealed partial class MethodEmitter
{
    private void Load(Atom atom) => Load(atom, Shape.Of(atom));

    private void Load(Atom atom, Shape wanted) => Convert(Push(atom, wanted), wanted);

    /// <summary>Loads exactly the values of a row. It is longer than the atoms only where they never arrive.</summary>
    private void LoadRow(Atom[] atoms, Shape row)
    {
        for (var i = 0; i < row.Count; i++)
        {
            Convert(i < atoms.Length ? Push(atoms[i], row[i]) : PushZero(row[i]), row[i]);
        }
    }

    /// <summary>Loads a value that is an object of a runtime class, whether or not its shape is uniform.</summary>
    private void LoadObject(Atom atom, TypeReference type)
    {
        var shape = Shape.Of(atom);
        var isObject = shape.IsStructured || shape.Kind == ShapeKind.UniformSlot;
        Load(atom, isObject ? shape : Any);
        if (!isObject)
        {
            code.Emit(OpCodes.Ldfld, Runtime.Ref);
            code.Emit(OpCodes.Castclass, type);
        }
    }

    /// <summary>Gives the object on the stack the wanted shape if that is structured, and otherwise wraps it.</summary>
    private Shape AsObject(Shape wanted)
    {
        if (!wanted.IsStructured)
        {
            code.Emit(OpCodes.Call, Runtime.OfObject);
        }

        return wanted.IsStructured ? wanted : Any;
    }

    /// <summary>A structured value is converted only to be wrapped, unchanged, in an exception or a slot.</summary>
    private void Convert(Shape from, Shape to)
    {
        if (from.Kind == to.Kind || (from.Kind <= ShapeKind.Byte && to.Kind <= ShapeKind.Byte))
        {
            return;
        }

        if (from.IsIntegral && to.IsIntegral)
        {
            code.Emit(to.Kind == ShapeKind.Int ? OpCodes.Conv_U8 : OpCodes.Conv_U1);
        }
        else if (!from.IsUniform)
        {
            Convert(from, from.IsIntegral ? Int : from);
            var wrap = from.IsIntegral ? Runtime.OfInt
                : from.Kind == ShapeKind.Real ? Runtime.OfReal
                : Runtime.OfObject;
            code.Emit(OpCodes.Call, wrap);
            Convert(Any, to);
        }
        else if (to.IsIntegral)
        {
            code.Emit(OpCodes.Ldfld, Runtime.Bits);
            Convert(Int, to);
        }
        else if (to.Kind == ShapeKind.Real)
        {
            code.Emit(OpCodes.Call, Runtime.ToReal);
        }
        else
        {
            code.Emit(OpCodes.Ldfld, Runtime.Ref);
            code.Emit(OpCodes.Castclass, Layouts.TypeOf(to));
        }
    }

    private Shape Push(Atom atom, Shape wanted)
    {
        var shape = Shape.Of(atom);
        switch (atom)
        {
            case Var when folded.TryGetValue(atom, out var value):
                Convert(Push(value, shape), shape);
                return shape;
            case Var variable:
                frame.Load(variable);
                return Index.Find(variable)?.Routine is null ? shape : AsObject(shape);
            case IntConstant constant when wanted.Kind <= ShapeKind.Byte:
                code.Int32((byte)constant.Value);
                return Byte;
            case IntConstant constant:
                code.Int64(constant.Value);
                return Int;
            case RealConstant constant:
                code.Emit(OpCodes.Ldc_R8, constant.Value);
                return Real;
            case StringConstant constant:
                code.Emit(OpCodes.Ldstr, constant.Value);
                return Text;
            case Blank { Constructor: { } constructor } when shape.IsUniform:
                code.Int64(constructor.Tag);
                return Int;
            case Blank { Constructor: { } constructor } when Layouts.Data(shape).Null != constructor:
                code.Emit(OpCodes.Ldsfld, program.Constant(Layouts.Data(shape), constructor));
                return shape;
            default:
                return PushZero(atom is Blank { Constructor: null } ? wanted : shape);
        }
    }

    private Shape PushZero(Shape shape)
    {
        if (shape.IsIntegral || shape.IsUniform)
        {
            return PushUnit();
        }

        var isReal = shape.Kind == ShapeKind.Real;
        code.Emit(isReal ? OpCodes.Ldc_R8 : OpCodes.Ldnull, isReal ? 0.0 : null);
        if (shape.Kind is ShapeKind.Array or ShapeKind.Vector or ShapeKind.Bytes)
        {
            // Code that is never reached may index it, and a verifier then wants the type.
            code.Emit(OpCodes.Castclass, Layouts.TypeOf(shape));
        }

        return shape;
    }

    private Shape PushUnit()
    {
        code.Int32(0);
        return Byte;
    }

    /// <summary>Computes an operation without control flow. What it builds has the wanted shape.</summary>
    private Shape Push(Operation operation, Shape wanted) => operation switch
    {
        Values values => Push(values.Atoms[0], wanted),
        Call call => PushCall(call, isTail: false)[0],
        MakeRecord record => PushRecord(record.Fields, wanted),
        Select select => PushField(select),
        Construct construct => PushConstructed(construct, wanted),
        Project project => PushField(project, wanted),
        ForeignCall call => PushForeignCall(call),
        Intrinsic intrinsic => PushIntrinsic(intrinsic, intrinsic.Arguments[0], intrinsic.Arguments[1]),
        _ => PushPrimitive((PrimitiveCall)operation, wanted),
    };

    private Shape PushRecord(Atom[] fields, Shape wanted)
    {
        if (wanted.Kind == ShapeKind.Record)
        {
            LoadRow(fields, wanted);
            code.Emit(OpCodes.Newobj, Layouts.Object(wanted).Constructor);
            return wanted;
        }

        // An array that waits for a recursive call would grow old, and hold up the collector.
        Unfold(fields);
        code.Int32(fields.Length);
        code.Emit(OpCodes.Newarr, program.Imports.Value);
        for (var i = 0; i < fields.Length; i++)
        {
            code.Emit(OpCodes.Dup);
            code.Int32(i);
            Load(fields[i], Any);
            code.Emit(OpCodes.Stelem_Any, program.Imports.Value);
        }

        return AsObject(Any);
    }

    private Shape PushField(Select select)
    {
        var shape = Shape.Of(select.Record);
        if (select.Record == tuple)
        {
            code.Load(method.Parameters[select.Index]);
            return Any;
        }

        if (shape.Kind == ShapeKind.Record)
        {
            Load(select.Record);
            code.Emit(OpCodes.Ldfld, Layouts.Object(shape).Fields[select.Index]);
            return shape[select.Index];
        }

        Load(select.Record, Any);
        code.Int32(select.Index);
        code.Emit(OpCodes.Call, Runtime.Field);
        return Any;
    }

    private Shape PushConstructed(Construct construct, Shape wanted)
    {
        if (wanted.Kind != ShapeKind.Data)
        {
            Load(construct.Fields[0], Any);
            code.Int32(construct.Constructor.Tag);
            code.Emit(OpCodes.Call, Runtime.Construct);
            return Any;
        }

        var layout = Layouts.Data(wanted);
        var fields = wanted.Variant(construct.Constructor);
        LoadRow(construct.Fields, fields);
        if (layout.Form != DataForm.Transparent)
        {
            code.Emit(OpCodes.Newobj, layout.Variants[construct.Constructor].Constructor);
        }

        return wanted;
    }

    private Shape PushField(Project project, Shape wanted)
    {
        var shape = Shape.Of(project.Value);
        if (shape.Kind != ShapeKind.Data)
        {
            Load(project.Value, Any);
            code.Emit(OpCodes.Call, Runtime.Argument);
            return Any;
        }

        var (layout, fields) = (Layouts.Data(shape), shape.Variant(project.Constructor));
        if (!fields.IsBuilt)
        {
            Unfold(project.Value);
            return PushZero(wanted);
        }

        LoadVariant(project.Value, layout, project.Constructor);
        if (layout.Form != DataForm.Transparent)
        {
            code.Emit(OpCodes.Ldfld, layout.Variants[project.Constructor].Fields[project.Index]);
        }

        return fields[project.Index];
    }

    private Shape PushIntrinsic(Intrinsic intrinsic, Atom left, Atom right)
    {
        var shape = Shape.Of(left);
        if (intrinsic.Kind != IntrinsicKind.Fill)
        {
            return PushEquality(left, right);
        }

        var (layout, constructor) = (Layouts.Data(shape), intrinsic.Constructor!);
        if (!shape.Variant(constructor).IsBuilt)
        {
            // There is no such cell, so this code never runs.
            Unfold(left, right);
            return PushUnit();
        }

        LoadVariant(left, layout, constructor);
        Load(right, shape.Variant(constructor)[intrinsic.Index]);
        code.Emit(OpCodes.Stfld, layout.Variants[constructor].Fields[intrinsic.Index]);
        return PushUnit();
    }

    /// <summary>Compares scalars and uniform values by their contents, and all else by identity.</summary>
    private Shape PushEquality(Atom left, Atom right)
    {
        var (first, second) = (Shape.Of(left), Shape.Of(right));
        var common = first.Kind == second.Kind ? first : first.IsIntegral && second.IsIntegral ? Int : Any;
        Load(left, common);
        Load(right, common);
        var compare = common.IsUniform ? Runtime.Equal
            : common.Kind != ShapeKind.String ? null
            : left is Constant || right is Constant ? Runtime.EqualToLiteral
            : Runtime.EqualStrings;
        code.Emit(compare is null ? OpCodes.Ceq : OpCodes.Call, compare);
        return Byte;
    }
}
