using Mono.Cecil.Cil;
using RecModc.Ir;
using RecModc.Passes.Representing;

namespace RecModc.Backend.Emitting;

// Refs, arrays, vectors, strings and bytes.
internal sealed partial class MethodEmitter
{
    private static Shape ElementsOf(Atom container) =>
        Shape.Of(container) is { IsStructured: true } shape ? shape.Elements : Any;

    private Shape PushRefOperation(Primitive primitive, Atom[] operands, Shape wanted)
    {
        if (primitive != Primitive.RefNew && Index.Find(operands[0])?.Content is { } content)
        {
            if (primitive == Primitive.RefGet)
            {
                return Push(content[0], wanted);
            }

            Move(operands[1..], content);
            return PushUnit();
        }

        var shape = primitive == Primitive.RefNew ? wanted : Shape.Of(operands[0]);
        if (shape.Kind != ShapeKind.Ref)
        {
            Array.ForEach(operands, operand => Load(operand, Any));
            code.Emit(OpCodes.Call, primitive switch
            {
                Primitive.RefNew => Runtime.NewRef,
                Primitive.RefGet => Runtime.GetRef,
                _ => Runtime.SetRef,
            });
            return primitive == Primitive.RefSet ? PushUnit() : Any;
        }

        var layout = Layouts.Object(shape);
        switch (primitive)
        {
            case Primitive.RefNew:
                LoadRow(operands, shape.Elements);
                code.Emit(OpCodes.Newobj, layout.Constructor);
                return shape;
            case Primitive.RefGet:
                Load(operands[0]);
                code.Emit(OpCodes.Ldfld, layout.Fields[0]);
                return shape.Elements[0];
            default:
                Unfold(operands.Length > 2 ? operands : []);
                Load(operands[0]);
                return PushStoreOfFields(layout.Fields, shape.Elements, operands[1..]);
        }
    }

    /// <summary>Writes the fields of the object or address on the stack.</summary>
    private Shape PushStoreOfFields(IList<Mono.Cecil.FieldDefinition> fields, Shape row, Atom[] values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            if (i < values.Length - 1)
            {
                code.Emit(OpCodes.Dup);
            }

            Load(values[i], row[i]);
            code.Emit(OpCodes.Stfld, fields[i]);
        }

        return PushUnit();
    }

    /// <summary>Reads a ref or an element whose content is unboxed into several values.</summary>
    private void EmitLoadOfSeveral(PrimitiveCall call, Var[] variables)
    {
        var row = ElementsOf(call.Arguments[0]);
        if (Index.Find(call.Arguments[0])?.Content is { } content)
        {
            Move(content, variables);
            return;
        }

        if (call.Primitive == Primitive.RefGet)
        {
            Load(call.Arguments[0]);
            AssignFields(Layouts.Object(Shape.Of(call.Arguments[0])), row, variables);
            return;
        }

        LoadIndexed(call.Primitive, call.Arguments);
        code.Emit(OpCodes.Ldelema, Layouts.ElementType(row));
        AssignFields(Layouts.Element(row)!, row, variables);
    }

    private Shape PushSequenceOperation(PrimitiveCall call, Shape wanted)
    {
        var (primitive, operands) = (call.Primitive, call.Arguments);
        switch (primitive)
        {
            case Primitive.ArrayAllocate:
                return PushArray(operands[0], wanted);
            case Primitive.ArrayFreeze:
                LoadSequence(primitive, operands[0]);
                return AsObject(wanted);
            case Primitive.ArrayCopy or Primitive.VectorCopy:
                LoadSequence(primitive, operands[0]);
                Load(operands[1], Int);
                Load(operands[2], Int);
                LoadSequence(primitive, operands[3]);
                Load(operands[4], Int);
                code.Emit(OpCodes.Call, Runtime.CopyElements);
                return PushUnit();
            case Primitive.ArrayLength or Primitive.VectorLength or Primitive.StringLength or Primitive.BytesLength:
                return PushLength(primitive, operands[0]);
            case Primitive.StringGet:
                Load(operands[0], Text);
                Load(operands[1], Int);
                code.Emit(OpCodes.Call, Runtime.StringGet);
                return Byte;
            case Primitive.BytesGet:
                LoadIndexed(primitive, operands);
                code.Emit(OpCodes.Ldelem_U1);
                return Byte;
            case Primitive.BytesSet:
                LoadIndexed(primitive, operands);
                Load(operands[2], Byte);
                code.Emit(OpCodes.Stelem_I1);
                return PushUnit();
            default:
                return PushElementAccess(primitive, operands, ElementsOf(operands[0]));
        }
    }

    private Shape PushArray(Atom length, Shape wanted)
    {
        Load(length, Int);
        if (wanted.Kind != ShapeKind.Array)
        {
            code.Emit(OpCodes.Call, Runtime.NewArray);
            return Any;
        }

        code.Emit(OpCodes.Call, Runtime.ArrayLength);
        code.Emit(OpCodes.Newarr, Layouts.ElementType(wanted.Elements));
        return wanted;
    }

    private Shape PushElementAccess(Primitive primitive, Atom[] operands, Shape row)
    {
        var element = Layouts.Element(row);
        var isStore = primitive == Primitive.ArraySet;

        // Taking an element's address checks the index, which must wait until the value is computed.
        Unfold(isStore && element is not null ? operands : []);
        LoadIndexed(primitive, operands);
        if (element is not null)
        {
            code.Emit(OpCodes.Ldelema, element.Type);
            if (isStore)
            {
                return PushStoreOfFields(element.Fields, row, operands[2..]);
            }

            code.Emit(OpCodes.Ldfld, element.Fields[0]);
            return row[0];
        }

        if (isStore)
        {
            Load(operands[2], row[0]);
        }

        code.Emit(isStore ? OpCodes.Stelem_Any : OpCodes.Ldelem_Any, Layouts.TypeOf(row[0]));
        return isStore ? PushUnit() : row[0];
    }

    private Shape PushLength(Primitive primitive, Atom sequence)
    {
        LoadSequence(primitive, sequence);
        var isString = primitive is Primitive.StringLength or Primitive.StringGet;
        code.Emit(isString ? OpCodes.Callvirt : OpCodes.Ldlen, isString ? Runtime.StringLength : null);
        code.Emit(OpCodes.Conv_U8);
        return Int;
    }

    private void LoadIndexed(Primitive primitive, Atom[] operands)
    {
        LoadSequence(primitive, operands[0]);
        Load(operands[1], Int);
        code.Emit(OpCodes.Conv_I);
    }

    /// <summary>Loads the CLR string or array that a primitive works on.</summary>
    private void LoadSequence(Primitive primitive, Atom sequence)
    {
        if (primitive >= Primitive.StringLength)
        {
            Load(sequence, Shape.Fixed(ScalarSignature.Operand(primitive, 0)));
        }
        else if (Shape.Of(sequence).IsStructured)
        {
            Load(sequence);
        }
        else
        {
            Load(sequence, Any);
            code.Emit(OpCodes.Call, Runtime.Elements);
        }
    }
}
