using Mono.Cecil;
using RecModc.Ir;

namespace RecModc.Backend;

/// <summary>
/// References to types and members of other assemblies. They are written out by name: reflection would leak
/// <c>System.Private.CoreLib</c>, and reading metadata would slow every compile.
/// </summary>
internal sealed class Imports
{
    private const string RuntimeNamespace = "RecModc.Runtime";

    private readonly ModuleDefinition module;
    private readonly Dictionary<string, TypeReference> types = [];

    public Imports(ModuleDefinition module)
    {
        this.module = module;

        // Cecil takes its core library from the references that it finds when its type system is first used.
        Framework = Assembly("System.Runtime, Version=10.0.0.0, Culture=neutral, PublicKeyToken=b03f5f7f11d50a3a");
        Runtime = Assembly("RecModc.Runtime, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null");
        Value = RuntimeType("Value", isValueType: true);
        Bytes = new ArrayType(Core.Byte);
    }

    public AssemblyNameReference Framework { get; }

    public AssemblyNameReference Runtime { get; }

    /// <summary>The primitive types.</summary>
    public TypeSystem Core => module.TypeSystem;

    public TypeReference Value { get; }

    public TypeReference Bytes { get; }

    public static MethodReference Static(
        TypeReference owner, string name, TypeReference result, params TypeReference[] parameters)
    {
        var method = new MethodReference(name, result, owner);
        foreach (var parameter in parameters)
        {
            method.Parameters.Add(new ParameterDefinition(parameter));
        }

        return method;
    }

    public static MethodReference Instance(
        TypeReference owner, string name, TypeReference result, params TypeReference[] parameters)
    {
        var method = Static(owner, name, result, parameters);
        method.HasThis = true;
        return method;
    }

    public MethodReference Constructor(TypeReference owner, params TypeReference[] parameters) =>
        Instance(owner, ".ctor", Core.Void, parameters);

    /// <summary>The one reference to the assembly with this full name.</summary>
    public AssemblyNameReference Assembly(string fullName)
    {
        var name = AssemblyNameReference.Parse(fullName);
        foreach (var existing in module.AssemblyReferences)
        {
            if (existing.Name == name.Name)
            {
                return existing;
            }
        }

        module.AssemblyReferences.Add(name);
        return name;
    }

    /// <summary>A type by its full name, with <c>/</c> before a nested type.</summary>
    public TypeReference Type(AssemblyNameReference assembly, string fullName, bool isValueType = false)
    {
        var key = $"{assembly.Name}:{fullName}";
        if (!types.TryGetValue(key, out var type))
        {
            var slash = fullName.LastIndexOf('/');
            var dot = slash < 0 ? fullName.LastIndexOf('.') : -1;
            var name = fullName[(Math.Max(slash, dot) + 1)..];
            type = new TypeReference(dot < 0 ? "" : fullName[..dot], name, module, assembly, isValueType);
            type.DeclaringType = slash < 0 ? null : Type(assembly, fullName[..slash]);
            types.Add(key, type);
        }

        return type;
    }

    /// <summary>A type of <c>System.Runtime</c>, by its full name.</summary>
    public TypeReference FrameworkType(string fullName, bool isValueType = false) =>
        Type(Framework, fullName, isValueType);

    /// <summary>A type of the runtime library, by its name within <c>RecModc.Runtime</c>.</summary>
    public TypeReference RuntimeType(string name, bool isValueType = false) =>
        Type(Runtime, $"{RuntimeNamespace}.{name}", isValueType);

    public MethodReference Method(ForeignMethod method) => Static(
        Type(Assembly(method.Assembly), method.Type),
        method.Name,
        Type(method.Result),
        Array.ConvertAll(method.Parameters, Type));

    public TypeReference Type(ForeignType type) => type switch
    {
        ForeignType.Void => Core.Void,
        ForeignType.Boolean => Core.Boolean,
        ForeignType.Byte => Core.Byte,
        ForeignType.Char => Core.Char,
        ForeignType.Int32 => Core.Int32,
        ForeignType.Int64 => Core.Int64,
        ForeignType.Single => Core.Single,
        ForeignType.Double => Core.Double,
        ForeignType.String => Core.String,
        ForeignType.Bytes => Bytes,
        _ => Value,
    };
}
