using Mono.Cecil;
using Mono.Cecil.Cil;
using RecModc.Backend.Layouts;
using RecModc.Backend.Planning;
using RecModc.Ir;
using RecModc.Passes.Representing;

namespace RecModc.Backend.Emitting;

/// <summary>Emits the methods, globals and shared objects that the top level reaches, and no others.</summary>
internal sealed class ProgramEmitter
{
    /// <summary>The widest tuple for which a uniform function has an entry of its own.</summary>
    public const int WidestEntry = 4;

    /// <summary>Such an entry is a second copy of the body, so a large function goes without.</summary>
    private const int LargestCopiedBody = 300;
    private const int SharedObjectsPerMethod = 200;

    private readonly ModuleBuilder builder;
    private readonly Dictionary<Routine, Signature> methods = [];
    private readonly Dictionary<Var, FieldDefinition> globals = [];
    private readonly List<SharedObject> sharedObjects = [];
    private readonly Queue<Routine> unwritten = new();

    public ProgramEmitter(Block program, ShapeGraph graph, ModuleBuilder builder, BackendOptions options)
    {
        (this.builder, Options) = (builder, options);
        Index = new RoutineIndex(program, graph);
        new ClosureConversion(Index).Run();
        Control = new ControlPlan(Index, graph, options);
        Runtime = new RuntimeMembers(builder.Imports);
        Layouts = new LayoutTable(builder, Index, Control, Runtime);
        Debug = options.Debug ? new DebugInformation() : null;
    }

    public BackendOptions Options { get; }

    public Imports Imports => builder.Imports;

    public RoutineIndex Index { get; }

    public ControlPlan Control { get; }

    public RuntimeMembers Runtime { get; }

    public LayoutTable Layouts { get; }

    public DebugInformation? Debug { get; }

    /// <summary>Emits everything, and writes the body of the method that runs the top level.</summary>
    public void Emit(MethodDefinition run)
    {
        var pieces = Index.TopLevel.ConvertAll(piece => MethodOf(piece).Method);
        while (unwritten.Count > 0 || Layouts.NewClosures.Count > 0)
        {
            if (unwritten.TryDequeue(out var routine))
            {
                new MethodEmitter(this, routine, methods[routine]).EmitStatic();
            }
            else
            {
                EmitEntries(Layouts.NewClosures.Dequeue());
            }
        }

        var code = new Code(run.Body);
        foreach (var method in sharedObjects.Chunk(SharedObjectsPerMethod).Select(EmitInitialiser).Concat(pieces))
        {
            code.Emit(OpCodes.Call, method);
        }

        code.Emit(OpCodes.Ret);
        code.Finish();
    }

    /// <summary>The static method of a routine.</summary>
    public Signature MethodOf(Routine routine)
    {
        if (!methods.TryGetValue(routine, out var signature))
        {
            var result = Layouts.ResultType(routine.Shape.Results);
            var method = builder.StaticMethod(routine.Function.Variable.Name, result);
            method.NoInlining = Options.Debug || routine.Parent is null;
            var parameters = Array.ConvertAll(
                routine.StaticParameters, variable => ModuleBuilder.Parameter(variable.Name, Layouts.TypeOf(variable)));
            signature = Layouts.Convention.Declare(method, parameters, Control.NeedsRegistersOnly(routine));
            methods.Add(routine, signature);
            unwritten.Enqueue(routine);
        }

        return signature;
    }

    /// <summary>The static field of a closed function, or of a global that is used outside its piece.</summary>
    public FieldDefinition? Global(Var variable)
    {
        if (globals.TryGetValue(variable, out var field))
        {
            return field;
        }

        return Index.Find(variable) switch
        {
            { Routine: { Closure: null } closed } =>
                globals[variable] = Share(variable.Name, Layouts.Closure(closed), null),
            { IsGlobal: true, IsShared: true } =>
                globals[variable] = builder.StaticField(variable.Name, Layouts.TypeOf(variable)),
            _ => null,
        };
    }

    /// <summary>The static field that holds a constructor without an argument.</summary>
    public FieldDefinition Constant(DataLayout layout, Constructor constructor)
    {
        if (!layout.Constants.TryGetValue(constructor, out var field))
        {
            layout.Constants.Add(constructor, field = layout.Form == DataForm.Tagged
                ? Share(constructor.Name, layout.Base!, constructor.Tag)
                : Share(constructor.Name, layout.Variants[constructor], null));
        }

        return field;
    }

    private FieldDefinition Share(string name, ObjectLayout layout, int? tag)
    {
        sharedObjects.Add(new SharedObject(builder.StaticField(name, layout.Type), layout, tag));
        return sharedObjects[^1].Field;
    }

    private MethodReference EmitInitialiser(SharedObject[] objects)
    {
        var method = builder.StaticMethod("shared objects", Imports.Core.Void);
        var code = new Code(method.Body);
        foreach (var (field, layout, tag) in objects)
        {
            if (tag is { } value)
            {
                code.Int32(value);
            }

            code.Emit(OpCodes.Newobj, layout.Constructor);
            code.Emit(OpCodes.Stsfld, field);
        }

        code.Emit(OpCodes.Ret);
        code.Finish();
        return method;
    }

    /// <summary>Emits the methods through which a function is called as a value.</summary>
    private void EmitEntries(Routine routine)
    {
        new MethodEmitter(this, routine, Override(routine, Layouts.Apply(routine.Shape))).EmitEntry();
        if (routine is { Shape.IsUniform: true, Loops: false, Size: <= LargestCopiedBody }
            && routine.Function.Parameters is [var tuple]
            && Index[tuple] is { IsShared: false, IsOnlyAccessed: true, Width: > 1 and <= WidestEntry } uses)
        {
            new MethodEmitter(this, routine, Override(routine, new(Runtime.Apply(uses.Width), []))).EmitTupledEntry();
        }
    }

    /// <summary>
    /// For debugging, an override has the function's name, which is what a stack trace shows. Otherwise it has the
    /// name of what it overrides, as the JIT devirtualises no other.
    /// </summary>
    private Signature Override(Routine routine, Signature signature)
    {
        const MethodAttributes attributes =
            MethodAttributes.Public | MethodAttributes.HideBySig | MethodAttributes.Virtual | MethodAttributes.Final;
        var overridden = signature.Method;
        var names = routine.Function.Parameters;
        var method = new MethodDefinition(overridden.Name, attributes, overridden.ReturnType);
        foreach (var parameter in overridden.Parameters)
        {
            var name = names.Length == overridden.Parameters.Count ? names[parameter.Index].Name : "";
            method.Parameters.Add(ModuleBuilder.Parameter(name, parameter.ParameterType));
        }

        if (Debug is not null)
        {
            (method.Name, method.IsNewSlot, method.IsPrivate) =
                (ModuleBuilder.Shorten(routine.Function.Variable.Name), true, true);
            method.Overrides.Add(overridden);
        }

        Layouts.Closure(routine).Type.Methods.Add(method);
        return signature with { Method = method };
    }

    private sealed record SharedObject(FieldDefinition Field, ObjectLayout Layout, int? Tag);
}
