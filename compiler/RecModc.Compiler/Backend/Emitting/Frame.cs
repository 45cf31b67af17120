using Mono.Cecil;
using Mono.Cecil.Cil;
using RecModc.Ir;

namespace RecModc.Backend.Emitting;

/// <summary>Where each variable lives while one method runs.</summary>
internal sealed class Frame(Code code, ProgramEmitter program)
{
    /// <summary>A method may have 65,535 locals. Past this many, further variables are elements of arrays.</summary>
    public const int MostLocals = 8000;

    private readonly Dictionary<Var, object> places = [];
    private readonly Dictionary<TypeReference, Overflow> overflows = [];

    /// <summary>The locals that have a name in the source.</summary>
    public List<NamedLocal> Named { get; } = [];

    public void Bind(Var variable, ParameterDefinition parameter) => places[variable] = parameter;

    /// <summary>Puts a variable in a field of the method's first argument.</summary>
    public void BindCaptured(Var variable, FieldDefinition field) => places[variable] = field;

    public void Load(Var variable)
    {
        switch (PlaceOf(variable))
        {
            case VariableDefinition local:
                code.Load(local);
                break;
            case ParameterDefinition parameter:
                code.Load(parameter);
                break;
            case FieldDefinition { IsStatic: true } global:
                code.Emit(OpCodes.Ldsfld, global);
                break;
            case FieldDefinition captured:
                code.Emit(OpCodes.Ldarg_0);
                code.Emit(OpCodes.Ldfld, captured);
                break;
            case Element element:
                code.Load(element.Holder.Array);
                code.Int32(element.Index);
                code.Emit(OpCodes.Ldelem_Any, element.Holder.Scratch.VariableType);
                break;
        }
    }

    public void Store(Var variable)
    {
        switch (PlaceOf(variable))
        {
            case VariableDefinition local:
                code.Store(local);
                break;
            case ParameterDefinition parameter:
                code.Store(parameter);
                break;
            case FieldDefinition global:
                code.Emit(OpCodes.Stsfld, global);
                break;
            case Element element:
                code.Store(element.Holder.Scratch);
                code.Load(element.Holder.Array);
                code.Int32(element.Index);
                code.Load(element.Holder.Scratch);
                code.Emit(OpCodes.Stelem_Any, element.Holder.Scratch.VariableType);
                break;
        }
    }

    /// <summary>Makes the arrays for the variables that have no local. It must run before any other code.</summary>
    public void AllocateOverflow()
    {
        foreach (var overflow in overflows.Values)
        {
            code.Int32(overflow.Count);
            code.Emit(OpCodes.Newarr, overflow.Scratch.VariableType);
            code.Store(overflow.Array);
        }
    }

    private object PlaceOf(Var variable)
    {
        if (!places.TryGetValue(variable, out var place))
        {
            place = program.Global(variable) ?? NewPlace(variable, program.Layouts.TypeOf(variable));
            places.Add(variable, place);
        }

        return place;
    }

    private object NewPlace(Var variable, TypeReference type)
    {
        if (code.LocalCount < MostLocals)
        {
            var local = code.NewLocal(type);
            if (variable.Name.Length > 0)
            {
                Named.Add(new NamedLocal(variable.Name, local));
            }

            return local;
        }

        if (!overflows.TryGetValue(type, out var overflow))
        {
            overflows.Add(type, overflow = new Overflow(code.NewLocal(new ArrayType(type)), code.NewLocal(type)));
        }

        return new Element(overflow, overflow.Count++);
    }

    private sealed record Overflow(VariableDefinition Array, VariableDefinition Scratch)
    {
        public int Count { get; set; }
    }

    private sealed record Element(Overflow Holder, int Index);
}

internal sealed record NamedLocal(string Name, VariableDefinition Local);
