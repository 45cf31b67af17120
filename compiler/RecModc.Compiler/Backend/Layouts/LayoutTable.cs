using Mono.Cecil;
using RecModc.Backend.Planning;
using RecModc.Ir;
using RecModc.Passes.Representing;

namespace RecModc.Backend.Layouts;

/// <summary>Gives each shape its CLR type, when it is first needed.</summary>
/// <remarks>Shapes are cyclic, so each type is declared and recorded before its members' types are asked for.</remarks>
internal sealed class LayoutTable(
    ModuleBuilder builder, RoutineIndex index, ControlPlan control, RuntimeMembers runtime)
{
    private readonly Dictionary<Shape, TypeReference> types = [];
    private readonly Dictionary<Shape, ObjectLayout> objects = [];
    private readonly Dictionary<string, ObjectLayout> interned = [];
    private readonly Dictionary<Shape, DataLayout> datatypes = [];
    private readonly Dictionary<Shape, Signature> applies = [];
    private readonly Dictionary<Routine, ObjectLayout> closures = [];

    /// <summary>The functions whose closure class was declared, and still lacks its entry.</summary>
    public Queue<Routine> NewClosures { get; } = new();

    public CallingConvention Convention { get; } = new(builder);

    private TypeSystem Core => builder.Imports.Core;

    public TypeReference TypeOf(Shape shape) => shape.Kind switch
    {
        ShapeKind.Unknown or ShapeKind.Byte => Core.Byte,
        ShapeKind.Int => Core.Int64,
        ShapeKind.Real => Core.Double,
        ShapeKind.String => Core.String,
        ShapeKind.Bytes => builder.Imports.Bytes,
        ShapeKind.Exn => runtime.ExceptionValue,
        ShapeKind.UniformFunction => runtime.Closure,
        ShapeKind.Any => builder.Imports.Value,
        ShapeKind.Tag => runtime.ExceptionTag,
        ShapeKind.Slot or ShapeKind.UniformSlot => runtime.Slot,
        ShapeKind.Record or ShapeKind.Ref => Object(shape).Type,
        _ => types.GetValueOrDefault(shape) ?? (types[shape] = Declare(shape)),
    };

    /// <summary>A variable that names a function holds that function's own closure.</summary>
    public TypeReference TypeOf(Var variable) =>
        index.Find(variable)?.Routine is { } routine ? Closure(routine).Type : TypeOf(Shape.Of(variable));

    /// <summary>The class of a record or a ref.</summary>
    public ObjectLayout Object(Shape shape) => shape.Kind == ShapeKind.Record
        ? Product(shape, shape, "Record", isStruct: false)
        : Product(shape, shape.Elements, "Ref", isStruct: false);

    /// <summary>
    /// The struct that is an array's element, unless that is a lone scalar. An array of references would check the type
    /// of each that is stored.
    /// </summary>
    public ObjectLayout? Element(Shape row) =>
        row.Count == 1 && row[0] is { IsStructured: false, Kind: not ShapeKind.Bytes }
            ? null
            : Product(row, row, "Element", isStruct: true);

    public TypeReference ElementType(Shape row) => Element(row)?.Type ?? TypeOf(row[0]);

    /// <summary>The struct in which a function returns several values.</summary>
    public ObjectLayout Results(Shape row) => Product(row, row, "Results", isStruct: true);

    public TypeReference ResultType(Shape row) => row.Count switch
    {
        0 => Core.Void,
        1 => TypeOf(row[0]),
        _ => Results(row).Type,
    };

    public DataLayout Data(Shape shape)
    {
        if (!datatypes.TryGetValue(shape, out var layout))
        {
            datatypes.Add(shape, layout = new DataLayout(shape));
            DeclareVariants(shape, layout);
        }

        return layout;
    }

    /// <summary>The abstract method through which a function of this shape is called.</summary>
    public Signature Apply(Shape shape)
    {
        if (shape.IsUniform)
        {
            return new Signature(runtime.Apply(1), [null]);
        }

        TypeOf(shape);
        return applies[shape];
    }

    /// <summary>The class that holds a function's free variables, or is its value, or both.</summary>
    public ObjectLayout Closure(Routine routine)
    {
        routine = routine.Closure?.Owner ?? routine;
        if (closures.TryGetValue(routine, out var layout))
        {
            return layout;
        }

        closures.Add(routine, layout = builder.DeclareObject($"Closure of {routine.Function.Variable.Name}"));
        if (routine.Escapes && index.OnlyMember(routine.Shape) is null)
        {
            layout.Type.BaseType = routine.Shape.IsUniform ? runtime.Closure : TypeOf(routine.Shape);
            NewClosures.Enqueue(routine);
        }

        var captures = routine.Closure?.Captures ?? [];
        builder.Define(layout, captures.ConvertAll(TypeOf));
        for (var i = 0; i < captures.Count; i++)
        {
            layout.Fields[i].Name = $"{ModuleBuilder.Shorten(captures[i].Name)}@{i + 1}";
        }

        return layout;
    }

    private TypeReference Declare(Shape shape)
    {
        switch (shape.Kind)
        {
            case ShapeKind.Data:
                var layout = Data(shape);
                var carrier = layout.Built.Find(shape.Carries);
                return layout.Base?.Type ?? (carrier is null ? Core.Object
                    : layout.Form == DataForm.Transparent ? TypeOf(shape.Variant(carrier)[0])
                    : layout.Variants[carrier].Type);
            case ShapeKind.Function when index.OnlyMember(shape) is { } only:
                return Closure(only).Type;
            case ShapeKind.Function:
                return DeclareFunction(shape);
            default:
                return new ArrayType(ElementType(shape.Elements));
        }
    }

    private TypeDefinition DeclareFunction(Shape shape)
    {
        const MethodAttributes attributes = MethodAttributes.Public | MethodAttributes.HideBySig
            | MethodAttributes.NewSlot | MethodAttributes.Abstract | MethodAttributes.Virtual;
        var type = builder.Define(builder.DeclareBase("Function", TypeAttributes.Abstract), []).Type;
        var apply = new MethodDefinition("Apply", attributes, Core.Void);
        types[shape] = type;
        type.Methods.Add(apply);
        apply.ReturnType = ResultType(shape.Results);
        var parameters = Array.ConvertAll(shape.Parameters.Parts, part => new ParameterDefinition(TypeOf(part)));
        applies[shape] = Convention.Declare(apply, parameters, control.NeedsRegistersOnly(shape));
        return type;
    }

    private void DeclareVariants(Shape shape, DataLayout layout)
    {
        var isTagged = layout.Form == DataForm.Tagged;
        layout.Null = isTagged ? null : layout.Built.Find(constructor => !shape.Carries(constructor));
        if (layout.Form == DataForm.Transparent)
        {
            return;
        }

        if (layout.Form != DataForm.Single)
        {
            var parent = builder.DeclareBase("Datatype", isTagged ? TypeAttributes.Class : TypeAttributes.Abstract);
            layout.Base = builder.Define(parent, isTagged ? [Core.Int32] : []);
        }

        var withClasses = layout.Built.FindAll(c => shape.Carries(c) || (!isTagged && c != layout.Null));
        withClasses.ForEach(c => layout.Variants.Add(c, builder.DeclareObject(ClassName(c), layout.Base?.Type)));
        foreach (var constructor in withClasses)
        {
            var fields = TypesOf(shape.Variant(constructor));
            builder.Define(layout.Variants[constructor], fields, isTagged ? constructor.Tag : null);
        }
    }

    /// <summary>Reflection gives a meaning to most symbols in the name of a type.</summary>
    private static string ClassName(Constructor constructor) =>
        char.IsAsciiLetter(constructor.Name[0]) ? constructor.Name
        : constructor == DataFamily.Cons ? "Cons"
        : "Operator";

    private TypeReference[] TypesOf(Shape row) => Array.ConvertAll(row.Parts, TypeOf);

    /// <summary>Shapes whose parts are all scalars share a type, as each type costs the program time to load.</summary>
    private ObjectLayout Product(Shape key, Shape row, string name, bool isStruct)
    {
        if (objects.TryGetValue(key, out var layout))
        {
            return layout;
        }

        var parts = row.Parts;
        var isShared = !Array.Exists(parts, part => part.IsStructured);
        var signature = isShared ? $"{name} {string.Join<Shape>(' ', parts)}" : null;
        if (signature is not null && interned.TryGetValue(signature, out layout))
        {
            return objects[key] = layout;
        }

        objects.Add(key, layout = isStruct ? builder.DeclareStruct(name) : builder.DeclareObject(name));
        if (signature is not null)
        {
            interned.Add(signature, layout);
        }

        return builder.Define(layout, TypesOf(row));
    }
}
