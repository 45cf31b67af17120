using Mono.Cecil;

namespace RecModc.Backend;

/// <summary>The members of the runtime library and the framework that emitted code uses.</summary>
internal sealed class RuntimeMembers(Imports imports)
{
    public TypeReference ExceptionValue { get; } = imports.RuntimeType(nameof(ExceptionValue));

    public TypeReference ExceptionTag { get; } = imports.RuntimeType(nameof(ExceptionTag));

    public TypeReference Slot { get; } = imports.RuntimeType(nameof(Slot));

    public TypeReference Closure { get; } = imports.RuntimeType(nameof(Closure));

    public TypeReference Exception { get; } = imports.FrameworkType("System.Exception");

    public FieldReference Bits => field ??= new(nameof(Bits), Core.Int64, Value);

    public FieldReference Ref => field ??= new(nameof(Ref), Core.Object, Value);

    public MethodReference OfInt => field ??= Imports.Static(Value, nameof(OfInt), Value, Core.Int64);

    public MethodReference OfReal => field ??= Imports.Static(Value, nameof(OfReal), Value, Core.Double);

    public MethodReference OfObject => field ??= Imports.Static(Value, nameof(OfObject), Value, Core.Object);

    public MethodReference ToReal => field ??= Imports.Static(Value, nameof(ToReal), Core.Double, Value);

    public MethodReference Elements => field ??= Uniform(nameof(Elements), new ArrayType(Value), Value);

    public MethodReference Field => field ??= Uniform(nameof(Field), Value, Value, Core.Int32);

    public MethodReference Construct => field ??= Uniform(nameof(Construct), Value, Value, Core.Int32);

    public MethodReference Argument => field ??= Uniform(nameof(Argument), Value, Value);

    public MethodReference NewRef => field ??= Uniform(nameof(NewRef), Value, Value);

    public MethodReference GetRef => field ??= Uniform(nameof(GetRef), Value, Value);

    public MethodReference SetRef => field ??= Uniform(nameof(SetRef), Core.Void, Value, Value);

    public MethodReference NewArray => field ??= Uniform(nameof(NewArray), Value, Core.Int64);

    public MethodReference Equal => field ??= Uniform(nameof(Equal), Core.Boolean, Value, Value);

    public MethodReference EqualStrings =>
        field ??= Uniform(nameof(EqualStrings), Core.Boolean, Core.String, Core.String);

    /// <summary>The framework's comparison, which the JIT unrolls if one string is a literal.</summary>
    public MethodReference EqualToLiteral =>
        field ??= Imports.Static(Core.String, "op_Equality", Core.Boolean, Core.String, Core.String);

    public MethodReference StringLength => field ??= Imports.Instance(Core.String, "get_Length", Core.Int32);

    public MethodReference StringGet => field ??= Arithmetic(nameof(StringGet), Core.Byte, Core.String, Core.Int64);

    public MethodReference ArrayLength => field ??= Arithmetic(nameof(ArrayLength), Core.Int32, Core.Int64);

    public MethodReference CopyElements => field ??=
        Arithmetic(nameof(CopyElements), Core.Void, AnyArray, Core.Int64, Core.Int64, AnyArray, Core.Int64);

    private TypeReference AnyArray => imports.FrameworkType("System.Array");

    public FieldReference Pending => field ??= new("Current", ExceptionValue, imports.RuntimeType("PendingException"));

    public MethodReference TakePending => field ??= Imports.Static(Pending.DeclaringType, "Take", MlException);

    public MethodReference NewMlException => field ??= imports.Constructor(MlException, ExceptionValue);

    public MethodReference Catch => field ??= Imports.Static(MlException, nameof(Catch), ExceptionValue, Exception);

    public MethodReference Again => field ??= Imports.Static(MlException, nameof(Again), MlException, ExceptionValue);

    public MethodReference Abort =>
        field ??= Imports.Static(imports.RuntimeType("Launcher"), nameof(Abort), MlException, ExceptionValue);

    public MethodReference NewTag => field ??= imports.Constructor(ExceptionTag, Core.String);

    public FieldReference TagName => field ??= new("Name", Core.String, ExceptionTag);

    public FieldReference TagConstant => field ??= new("Constant", ExceptionValue, ExceptionTag);

    public MethodReference NewException => field ??= imports.Constructor(ExceptionValue, ExceptionTag, Value);

    public FieldReference TagOfException => field ??= new("Tag", ExceptionTag, ExceptionValue);

    public FieldReference ArgumentOfException => field ??= new("Argument", Value, ExceptionValue);

    public MethodReference NewSlot => field ??= imports.Constructor(Slot, Core.String);

    public MethodReference SlotOf => field ??= Imports.Static(Slot, "Of", Slot, Value);

    public MethodReference SlotSet => field ??= Imports.Instance(Slot, "Set", Core.Void, Value);

    public MethodReference SlotLink => field ??= Imports.Instance(Slot, "Link", Core.Void, Slot);

    public MethodReference SlotRead => field ??= Imports.Instance(Slot, "Read", Value);

    public MethodReference SlotReadFunction => field ??= Imports.Instance(Slot, "ReadFunction", Value);

    public FieldReference SlotFunction => field ??= new("Function", Closure, Slot);

    private TypeSystem Core => imports.Core;

    private TypeReference Value => imports.Value;

    private TypeReference MlException => imports.RuntimeType(nameof(MlException));

    public FieldReference BuiltinTag(string name) => new(name, ExceptionTag, ExceptionTag);

    /// <summary>The entry of a uniform function that takes so many arguments.</summary>
    public MethodReference Apply(int count) =>
        Imports.Instance(Closure, nameof(Apply), Value, [.. Enumerable.Repeat(Value, count)]);

    /// <summary>A method of <c>Arithmetic</c> on two ints.</summary>
    public MethodReference Binary(string name) => Arithmetic(name, Core.Int64, Core.Int64, Core.Int64);

    /// <summary>A method of <c>Arithmetic</c> that says whether an operation on two ints would overflow.</summary>
    public MethodReference Overflows(string operation) =>
        Arithmetic($"{operation}Overflows", Core.Boolean, Core.Int64, Core.Int64);

    private MethodReference Uniform(string name, TypeReference result, params TypeReference[] parameters) =>
        Imports.Static(imports.RuntimeType(nameof(Uniform)), name, result, parameters);

    private MethodReference Arithmetic(string name, TypeReference result, params TypeReference[] parameters) =>
        Imports.Static(imports.RuntimeType(nameof(Arithmetic)), name, result, parameters);
}
