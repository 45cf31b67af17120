using Mono.Cecil;
using Mono.Cecil.Cil;
using RecModc.Backend;
using RecModc.Semantics;

namespace RecModc.Facade;

/// <summary>Builds one method of the facade: its signature from ML types, and a body that converts and calls.</summary>
internal sealed class FacadeMethod
{
    private const string Standard = "netstandard, Version=2.1.0.0, Culture=neutral, PublicKeyToken=cc7b13ffcd2ddd51";

    private readonly Imports imports;
    private readonly TypeMapper mapper;
    private readonly Dictionary<TypeName, GenericParameter> variables = [];
    private readonly HashSet<string> parameterNames = [];

    /// <param name="variables">The type variables, which become the method's own unless its class is given.</param>
    public FacadeMethod(
        Imports imports, TypeMapper mapper, string name, TypeName[] variables, TypeDefinition? instanceOf = null)
    {
        (this.imports, this.mapper) = (imports, mapper);
        var attributes = MethodAttributes.Public | MethodAttributes.HideBySig;
        Definition = new(name, attributes, imports.Core.Void)
        {
            IsStatic = instanceOf is null,
            HasThis = instanceOf is not null,
        };
        Definition.Body.InitLocals = true;
        if (instanceOf is null)
        {
            AddGenericParameters(Definition, variables.Length);
        }

        for (var i = 0; i < variables.Length; i++)
        {
            this.variables[variables[i]] = ((IGenericParameterProvider?)instanceOf ?? Definition).GenericParameters[i];
        }
    }

    public MethodDefinition Definition { get; }

    /// <summary>False once some type has had no counterpart.</summary>
    public bool IsExpressible { get; private set; } = true;

    public ILProcessor Il => Definition.Body.GetILProcessor();

    private TypeReference Value => imports.Value;

    private TypeReference Support => imports.RuntimeType("Interop.Facade");

    public static void AddGenericParameters(IGenericParameterProvider owner, int count)
    {
        for (var i = 1; i <= count; i++)
        {
            owner.GenericParameters.Add(new GenericParameter(count == 1 ? "T" : $"T{i}", owner));
        }
    }

    /// <summary>Adds a parameter for the type, or one for each field of a record, and pushes the ML value.</summary>
    public void TakeArgument(MlType type)
    {
        if (type.Head is not ProductType record)
        {
            TakeParameter(type, null);
        }
        else if (record.Fields.Length == 0)
        {
            PushInt(0);
        }
        else
        {
            Il.Emit(OpCodes.Ldc_I4, record.Fields.Length);
            Il.Emit(OpCodes.Newarr, Value);
            for (var i = 0; i < record.Fields.Length; i++)
            {
                Il.Emit(OpCodes.Dup);
                Il.Emit(OpCodes.Ldc_I4, i);
                TakeParameter(record.Fields[i], char.IsDigit(record.Labels[i][0]) ? null : record.Labels[i]);
                Il.Emit(OpCodes.Stelem_Any, Value);
            }

            CallUniform(nameof(Runtime.Uniform.Record), new ArrayType(Value));
        }
    }

    /// <summary>Returns the ML value on the stack, as this type.</summary>
    public void Return(MlType type, bool unitIsVoid)
    {
        if (unitIsVoid && TypeMapper.IsUnit(type))
        {
            Il.Emit(OpCodes.Pop);
        }
        else
        {
            Definition.ReturnType = Convert(type, Definition.MethodReturnType);
        }

        Il.Emit(OpCodes.Ret);
    }

    /// <summary>Converts the ML value on the stack, and gives its .NET type, which the target is to have.</summary>
    public TypeReference Convert(MlType type, ICustomAttributeProvider target) => Convert(type, target, "FromMl");

    public void PushInt(long number)
    {
        Il.Emit(OpCodes.Ldc_I8, number);
        Il.Emit(OpCodes.Call, Imports.Static(Value, "OfInt", Value, imports.Core.Int64));
    }

    /// <summary>Calls a method of the runtime library's <c>Facade</c>.</summary>
    public void CallSupport(string name, TypeReference result, params TypeReference[] parameters) =>
        Il.Emit(OpCodes.Call, Imports.Static(Support, name, result, parameters));

    /// <summary>Calls a method of the runtime library that builds a uniform value.</summary>
    public void CallUniform(string name, params TypeReference[] parameters) =>
        Il.Emit(OpCodes.Call, Imports.Static(imports.RuntimeType(nameof(Runtime.Uniform)), name, Value, parameters));

    private void TakeParameter(MlType type, string? label)
    {
        var name = FacadeLayout.Unique(label ?? $"arg{Definition.Parameters.Count + 1}", parameterNames);
        var parameter = new ParameterDefinition(name, ParameterAttributes.None, Value);
        Definition.Parameters.Add(parameter);
        Il.Emit(OpCodes.Ldarg, parameter);
        parameter.ParameterType = Convert(type, parameter, "ToMl");
    }

    private TypeReference Convert(MlType type, ICustomAttributeProvider target, string conversion)
    {
        if (mapper.Map(type, variables) is not { } mapped)
        {
            IsExpressible = false;
            return Value;
        }

        var method = new MethodReference(mapped.IsNullOption ? conversion + "Option" : conversion, Value, Support);
        AddGenericParameters(method, 1);
        var isToMl = conversion == "ToMl";
        method.ReturnType = isToMl ? Value : method.GenericParameters[0];
        method.Parameters.Add(new ParameterDefinition(isToMl ? method.GenericParameters[0] : Value));
        Il.Emit(OpCodes.Call, new GenericInstanceMethod(method) { GenericArguments = { mapped.Reference } });
        if (mapped.TupleNames.Any(name => name is not null))
        {
            target.CustomAttributes.Add(TupleNames(mapped.TupleNames));
        }

        if (mapped.IsNullOption && !isToMl)
        {
            var maybeNull =
                imports.Type(imports.Assembly(Standard), "System.Diagnostics.CodeAnalysis.MaybeNullAttribute");
            target.CustomAttributes.Add(new CustomAttribute(imports.Constructor(maybeNull)));
        }

        return mapped.Reference;
    }

    private CustomAttribute TupleNames(IReadOnlyList<string?> names)
    {
        var strings = new ArrayType(imports.Core.String);
        var type = imports.FrameworkType("System.Runtime.CompilerServices.TupleElementNamesAttribute");
        var elements = names.Select(name => new CustomAttributeArgument(imports.Core.String, name)).ToArray();
        return new CustomAttribute(imports.Constructor(type, strings))
        {
            ConstructorArguments = { new(strings, elements) },
        };
    }
}
