using Mono.Cecil;
using Mono.Cecil.Cil;

namespace RecModc.Backend.Layouts;

/// <summary>A class or a struct with the constructor that sets its fields in order.</summary>
internal sealed record ObjectLayout(TypeDefinition Type, MethodDefinition Constructor)
{
    public IList<FieldDefinition> Fields => Type.Fields;
}

/// <summary>Adds types and static members to a module, under names that are unique.</summary>
internal sealed class ModuleBuilder(ModuleDefinition module, Imports imports)
{
    public const TypeAttributes StaticClass = TypeAttributes.Abstract | TypeAttributes.Sealed;

    /// <summary>Far below the CLR's limit of 65,535, as a class is loaded whole when it is first used.</summary>
    private const int MostMembers = 2000;
    private const int LongestName = 200;

    private readonly Dictionary<string, int> typeNames = [];
    private readonly Dictionary<string, int> memberNames = [];
    private TypeDefinition? functions;
    private TypeDefinition? globals;

    public Imports Imports { get; } = imports;

    public static ParameterDefinition Parameter(string name, TypeReference type) =>
        new(Shorten(name), ParameterAttributes.None, type);

    public TypeDefinition Class(string name, TypeAttributes attributes, TypeReference? parent = null)
    {
        var type = new TypeDefinition(
            "", Unique(typeNames, name), attributes | TypeAttributes.BeforeFieldInit, parent ?? Imports.Core.Object);
        module.Types.Add(type);
        return type;
    }

    /// <summary>A sealed class without fields yet, so that they may refer to it.</summary>
    public ObjectLayout DeclareObject(string name, TypeReference? parent = null) =>
        WithConstructor(Class(name, TypeAttributes.Sealed, parent));

    public ObjectLayout DeclareStruct(string name) =>
        WithConstructor(Class(name, TypeAttributes.Sealed, Imports.FrameworkType("System.ValueType")));

    public ObjectLayout DeclareBase(string name, TypeAttributes attributes) => WithConstructor(Class(name, attributes));

    /// <summary>Adds the fields, and writes the constructor, which passes any tag to its base class.</summary>
    public ObjectLayout Define(ObjectLayout layout, IReadOnlyList<TypeReference> fields, int? tag = null)
    {
        var code = layout.Constructor.Body.GetILProcessor();
        var parent = layout.Type.BaseType;
        if (!layout.Type.IsValueType)
        {
            code.Emit(OpCodes.Ldarg_0);
            if (tag is { } value)
            {
                code.Emit(OpCodes.Ldc_I4, value);
            }

            code.Emit(OpCodes.Call, Imports.Constructor(parent, tag is null ? [] : [Imports.Core.Int32]));
        }

        for (var i = 0; i < fields.Count; i++)
        {
            var field = new FieldDefinition($"Item{i + 1}", FieldAttributes.Assembly, fields[i]);
            layout.Type.Fields.Add(field);
            layout.Constructor.Parameters.Add(new ParameterDefinition(fields[i]));
            code.Emit(OpCodes.Ldarg_0);
            code.Emit(i < byte.MaxValue ? OpCodes.Ldarg_S : OpCodes.Ldarg, layout.Constructor.Parameters[i]);
            code.Emit(OpCodes.Stfld, field);
        }

        code.Emit(OpCodes.Ret);
        return layout;
    }

    public MethodDefinition StaticMethod(string name, TypeReference result)
    {
        if (functions is null || functions.Methods.Count >= MostMembers)
        {
            functions = Class("Functions", StaticClass);
        }

        var attributes = MethodAttributes.Assembly | MethodAttributes.Static | MethodAttributes.HideBySig;
        var method = new MethodDefinition(Unique(memberNames, name), attributes, result);
        functions.Methods.Add(method);
        return method;
    }

    public FieldDefinition StaticField(string name, TypeReference type)
    {
        if (globals is null || globals.Fields.Count >= MostMembers)
        {
            globals = Class("Globals", StaticClass);
        }

        const FieldAttributes attributes = FieldAttributes.Assembly | FieldAttributes.Static;
        var field = new FieldDefinition(Unique(memberNames, name), attributes, type);
        globals.Fields.Add(field);
        return field;
    }

    /// <summary>A name as metadata can hold it: not empty, not huge, and not to be taken for a special one.</summary>
    public static string Shorten(string name) =>
        name.Length == 0 ? "anonymous" : name[..Math.Min(name.Length, LongestName)].TrimStart('.').Replace('\0', '_');

    private static string Unique(Dictionary<string, int> names, string name)
    {
        name = Shorten(name);
        var count = names[name] = names.GetValueOrDefault(name) + 1;
        return count == 1 ? name : $"{name}@{count}";
    }

    private ObjectLayout WithConstructor(TypeDefinition type)
    {
        const MethodAttributes attributes = MethodAttributes.Assembly | MethodAttributes.HideBySig
            | MethodAttributes.SpecialName | MethodAttributes.RTSpecialName;
        var constructor = new MethodDefinition(".ctor", attributes, Imports.Core.Void) { AggressiveInlining = true };
        type.Methods.Add(constructor);
        return new ObjectLayout(type, constructor);
    }
}
