using Mono.Cecil;

namespace RecModc.Backend.Layouts;

/// <summary>A method, and where it takes each of its ML parameters.</summary>
/// <param name="Method">The method, which lacks the parameters that are passed in static fields.</param>
/// <param name="Fields">For each ML parameter, its static field, or null if it is an argument of the method.</param>
internal sealed record Signature(MethodReference Method, FieldDefinition?[] Fields)
{
    public bool UsesFields => Array.Exists(Fields, place => place is not null);
}

/// <summary>Lays out parameters.</summary>
/// <remarks>
/// The CLR's tail call is a jump only if the callee's arguments need no more stack than the caller's did, and is
/// otherwise twenty times slower. So a function in a cycle of tail calls takes what does not fit in registers in
/// static fields, which it reads before it does anything else.
/// </remarks>
internal sealed class CallingConvention(ModuleBuilder builder)
{
    private const int IntegerRegisters = 6;
    private const int RealRegisters = 8;

    private readonly Dictionary<TypeReference, List<FieldDefinition>> pools = [];

    /// <summary>Gives a method, whose result is set, those of the parameters that it is to take as arguments.</summary>
    public Signature Declare(MethodDefinition method, IReadOnlyList<ParameterDefinition> parameters, bool registersOnly)
    {
        var fields = new FieldDefinition?[parameters.Count];
        var integers = (method.HasThis ? 1 : 0) + (IsReturnedInMemory(method.ReturnType) ? 1 : 0);
        var reals = 0;
        for (var i = 0; i < fields.Length; i++)
        {
            var type = parameters[i].ParameterType;
            var fits = type.MetadataType == MetadataType.Double
                ? ++reals <= RealRegisters
                : (integers += Words(type)) <= IntegerRegisters;
            if (fits || !registersOnly)
            {
                method.Parameters.Add(parameters[i]);
            }
            else
            {
                fields[i] = FreeField(type, fields);
            }
        }

        return new Signature(method, fields);
    }

    private int Words(TypeReference type) => type == builder.Imports.Value ? 2 : 1;

    /// <summary>A struct's fields may not be declared yet, so every struct of results is taken to be large.</summary>
    private static bool IsReturnedInMemory(TypeReference type) => type is TypeDefinition { IsValueType: true };

    private FieldDefinition FreeField(TypeReference type, FieldDefinition?[] taken)
    {
        pools.TryAdd(type, []);
        var pool = pools[type];
        var used = Array.FindAll(taken, field => field?.FieldType == type).Length;
        if (used == pool.Count)
        {
            pool.Add(builder.StaticField("argument", type));
        }

        return pool[used];
    }
}
