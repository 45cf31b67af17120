using Mono.Cecil;
using RecModc.Backend;
using RecModc.Semantics;

namespace RecModc.Facade;

/// <summary>The .NET type of a parameter or a result.</summary>
/// <param name="TupleNames">The names of the elements of each tuple in it, outermost first, as C# records them.</param>
/// <param name="IsNullOption">The ML type is an option of this type, and null is <c>NONE</c>.</param>
internal sealed record FacadeType(TypeReference Reference, IReadOnlyList<string?> TupleNames, bool IsNullOption);

/// <summary>Finds the .NET type for an ML type, in agreement with the runtime library's converters.</summary>
internal sealed class TypeMapper
{
    /// <summary>How many parts a type may have. This also ends the mapping of a cyclic one.</summary>
    private const int MaxSize = 256;
    private const int MaxTupleWidth = 7;
    private const string Numerics =
        "System.Runtime.Numerics, Version=10.0.0.0, Culture=neutral, PublicKeyToken=b03f5f7f11d50a3a";

    private readonly Imports imports;
    private readonly Dictionary<TypeOrigin, Func<TypeReference>> named = [];
    private readonly TypeOrigin? option;
    private readonly TypeOrigin? vector;
    private Dictionary<TypeName, GenericParameter> variables = [];
    private List<string?> tupleNames = [];
    private int size;

    public TypeMapper(Imports imports, Env basis)
    {
        this.imports = imports;
        var core = imports.Core;
        (option, vector) = (OriginOf("option"), OriginOf("vector"));
        Add("int", () => core.Int64);
        Add("word", () => core.UInt64);
        Add("real", () => core.Double);
        Add("bool", () => core.Boolean);
        Add("char", () => core.Char);
        Add("string", () => core.String);
        Add("Int8.int", () => core.SByte);
        Add("Int16.int", () => core.Int16);
        Add("Int32.int", () => core.Int32);
        Add("Int64.int", () => core.Int64);
        Add("Word8.word", () => core.Byte);
        Add("Word16.word", () => core.UInt16);
        Add("Word32.word", () => core.UInt32);
        Add("Word64.word", () => core.UInt64);
        Add("Real32.real", () => core.Single);
        Add("IntInf.int", () =>
            imports.Type(imports.Assembly(Numerics), "System.Numerics.BigInteger", isValueType: true));
        Add("exn", () => imports.FrameworkType("System.Exception"));
        Add("list", () => imports.FrameworkType("System.Collections.Generic.IReadOnlyList`1"));
        Add("order", () => imports.RuntimeType("Interop.Order", isValueType: true));
        Add("ref", () => imports.RuntimeType("Interop.MlRef`1"));
        Add("array", () => imports.RuntimeType("Interop.MlArray`1"));

        void Add(string path, Func<TypeReference> type)
        {
            if (OriginOf(path) is { } origin)
            {
                named[origin] = type;
            }
        }

        TypeOrigin? OriginOf(string path) => path.Split('.') is [.. var structure, var name]
            ? basis.At(structure)?.Types.GetValueOrDefault(name)?.Function.AsName()?.Origin
            : null;
    }

    public static bool IsUnit(MlType type) => type.Head is ProductType { Fields.Length: 0 };

    public void Declare(TypeName name, Func<TypeReference> type) => named[name.Origin!] = type;

    /// <summary>Gives null if the type has no counterpart.</summary>
    public FacadeType? Map(MlType type, Dictionary<TypeName, GenericParameter> typeVariables)
    {
        (variables, tupleNames, size) = (typeVariables, [], 0);
        return Map(type) switch
        {
            null => null,
            GenericInstanceType { GenericArguments: [{ IsValueType: false, IsGenericParameter: false } content] }
                when IsOption(type) => new FacadeType(content, tupleNames, IsNullOption: true),
            var mapped => new FacadeType(mapped, tupleNames, IsNullOption: false),
        };
    }

    private bool IsOption(MlType type) => type.Head is NamedType { Name.Origin: { } origin } && origin == option;

    private TypeReference? Map(MlType type) => ++size > MaxSize ? null : type.Head switch
    {
        NamedType variable when variables.TryGetValue(variable.Name, out var parameter) => parameter,
        NamedType { Arguments: [var content] } when IsOption(type) => Map(content) is { } mapped
            ? Instance(mapped.IsValueType && !IsOption(content)
                ? imports.FrameworkType("System.Nullable`1", isValueType: true)
                : imports.RuntimeType("Interop.Option`1", isValueType: true), [mapped])
            : null,
        NamedType { Name.Origin: { } origin, Arguments: [var element] } when origin == vector =>
            Map(element) is { } mapped ? new ArrayType(mapped) : null,
        NamedType { Name.Origin: { } origin } applied when named.TryGetValue(origin, out var definition) =>
            Instance(definition(), Array.ConvertAll(applied.Arguments, Map)),
        ProductType { Fields.Length: <= MaxTupleWidth } record => Tuple(record),
        ArrowType arrow => Delegate(arrow),
        _ => null,
    };

    private TypeReference? Tuple(ProductType record)
    {
        var taken = new HashSet<string>();
        tupleNames.AddRange(
            record.Labels.Select(label => char.IsDigit(label[0]) ? null : FacadeLayout.Unique(label, taken)));
        return Generic("System.ValueTuple", record.Fields, isValueType: true);
    }

    private TypeReference? Delegate(ArrowType arrow)
    {
        var parameters = arrow.Parameter.Head is ProductType { IsTuple: true, Fields.Length: <= MaxTupleWidth } tuple
            ? tuple.Fields
            : [arrow.Parameter];
        return IsUnit(arrow.Result)
            ? Generic("System.Action", parameters, isValueType: false)
            : Generic("System.Func", [.. parameters, arrow.Result], isValueType: false);
    }

    private TypeReference? Generic(string name, MlType[] arguments, bool isValueType) => Instance(
        imports.FrameworkType(arguments.Length == 0 ? name : $"{name}`{arguments.Length}", isValueType),
        Array.ConvertAll(arguments, Map));

    private static TypeReference? Instance(TypeReference definition, TypeReference?[] arguments)
    {
        if (arguments.Length == 0 || arguments.Contains(null))
        {
            return arguments.Length == 0 ? definition : null;
        }

        var instance = new GenericInstanceType(definition);
        Array.ForEach(arguments, instance.GenericArguments.Add);
        return instance;
    }
}
