using Mono.Cecil;
using Mono.Cecil.Cil;
using RecModc.Backend;
using RecModc.Runtime.Interop;
using RecModc.Semantics;
using Support = RecModc.Runtime.Interop.Facade;

namespace RecModc.Facade;

/// <summary>Adds the methods and properties of the facade. One whose type .NET cannot express is left out.</summary>
internal sealed class MemberEmitter(Imports imports, TypeMapper mapper)
{
    /// <summary>How many curried arguments one overload takes. This also ends the walk along a cyclic type.</summary>
    private const int MaxStages = 16;

    private readonly Dictionary<ImportAccess, FieldDefinition> slots = [];

    private TypeReference Value => imports.Value;

    private TypeReference Opaque => imports.RuntimeType($"Interop.{nameof(MlValue)}");

    private TypeReference Exception => imports.FrameworkType("System.Exception");

    public void AddValues(TypeDefinition owner, StaticClass structure)
    {
        slots.Clear();
        var values = FacadeLayout.Sorted(structure.Env.Values)
            .Where(value => value.Value.Access is ConstructorAccess or ImportAccess)
            .OrderBy(value => FacadeLayout.Identifier(value.Key) != value.Key)
            .Select(value => (Name: structure.Reserve(value.Key), Binding: value.Value))
            .ToList();
        foreach (var (name, binding) in values)
        {
            var first = AddValue(owner, name, binding, isUncurried: false);
            if (binding is { Status: ValueStatus.Variable, Scheme.Body.Head: ArrowType { Result.Head: ArrowType } })
            {
                AddValue(owner, name, binding, isUncurried: true, first);
            }

            if (binding.Status == ValueStatus.Exception)
            {
                AddExceptionTest(owner, structure.Reserve($"Is{name}"), binding);
            }
        }
    }

    /// <summary>Adds <c>IsC</c> for each constructor C of a datatype, and <c>AsC()</c> if it has an argument.</summary>
    public void AddInspectors(TypeDefinition owner, TypeStructure type)
    {
        HashSet<string> taken = [owner.Name];
        foreach (var (name, binding) in type.Constructors is { } constructors ? FacadeLayout.Sorted(constructors) : [])
        {
            var access = (ConstructorAccess)binding.Access!;
            var test = Inspector($"Is{name}");
            test.CallSupport(nameof(Support.HasTag), imports.Core.Boolean, Opaque, imports.Core.Int32);
            test.Definition.ReturnType = imports.Core.Boolean;
            test.Il.Emit(OpCodes.Ret);
            AddProperty(owner, test);
            if (binding.Scheme.Body.Head is ArrowType arrow)
            {
                var argument = Inspector($"As{name}");
                argument.Il.Emit(OpCodes.Ldstr, name);
                argument.CallSupport(
                    nameof(Support.ArgumentOf), Value, Opaque, imports.Core.Int32, imports.Core.String);
                argument.Return(arrow.Parameter, unitIsVoid: false);
                AddMethod(owner, argument);
            }

            FacadeMethod Inspector(string member)
            {
                // The constructor's type ends in the datatype, applied to the variables in the class's order.
                var result = (NamedType)((binding.Scheme.Body.Head as ArrowType)?.Result ?? binding.Scheme.Body).Head;
                var variables = Array.ConvertAll(result.Arguments, variable => ((NamedType)variable.Head).Name);
                var method = new FacadeMethod(imports, mapper, FacadeLayout.Unique(member, taken), variables, owner);
                method.Il.Emit(OpCodes.Ldarg_0);
                method.Il.Emit(OpCodes.Ldc_I4, access.IsErased ? -1 : access.Constructor.Tag);
                return method;
            }
        }
    }

    private static void AddMethod(TypeDefinition owner, FacadeMethod method)
    {
        if (method.IsExpressible)
        {
            owner.Methods.Add(method.Definition);
        }
    }

    private static void AddProperty(TypeDefinition owner, FacadeMethod method)
    {
        if (method.IsExpressible)
        {
            var getter = method.Definition;
            var property = new PropertyDefinition(getter.Name, PropertyAttributes.None, getter.ReturnType)
            {
                GetMethod = getter,
                HasThis = getter.HasThis,
            };
            getter.MethodReturnType.CustomAttributes.ToList().ForEach(property.CustomAttributes.Add);
            (getter.Name, getter.IsSpecialName) = ($"get_{getter.Name}", true);
            owner.Methods.Add(getter);
            owner.Properties.Add(property);
        }
    }

    /// <summary>Gives how many parameters the member has.</summary>
    /// <param name="unlessCount">The count of an overload that exists already.</param>
    private int AddValue(
        TypeDefinition owner, string name, ValueBinding binding, bool isUncurried, int unlessCount = -1)
    {
        var method = new FacadeMethod(imports, mapper, name, binding.Scheme.Parameters);
        var type = binding.Scheme.Body;
        var isFunction = type.Head is ArrowType;
        if (binding.Access is ImportAccess import)
        {
            Read(owner, method, import);
        }

        if (binding.Status != ValueStatus.Variable)
        {
            type = Construct(method, binding);
        }
        else
        {
            for (var stage = 0; type.Head is ArrowType arrow && stage < (isUncurried ? MaxStages : 1); stage++)
            {
                method.TakeArgument(arrow.Parameter);
                method.CallSupport(nameof(Support.Apply), Value, Value, Value);
                type = arrow.Result;
            }
        }

        method.Return(type, unitIsVoid: isFunction);
        if (!isFunction && binding.Scheme.Parameters.Length == 0)
        {
            AddProperty(owner, method);
        }
        else if (method.Definition.Parameters.Count != unlessCount)
        {
            AddMethod(owner, method);
        }

        return method.Definition.Parameters.Count;
    }

    /// <summary>
    /// Applies a constructor, or the exception tag that is on the stack, and gives the result's type.
    /// </summary>
    private MlType Construct(FacadeMethod method, ValueBinding binding)
    {
        var arrow = binding.Scheme.Body.Head as ArrowType;
        var access = binding.Access as ConstructorAccess;
        if (arrow is null)
        {
            method.PushInt(access?.Constructor.Tag ?? 0);
        }
        else
        {
            method.TakeArgument(arrow.Parameter);
        }

        if (access is null)
        {
            method.CallSupport(nameof(Support.NewException), Value, Value, Value);
        }
        else if (arrow is not null && !access.IsErased)
        {
            method.Il.Emit(OpCodes.Ldc_I4, access.Constructor.Tag);
            method.CallUniform(nameof(Runtime.Uniform.Construct), Value, imports.Core.Int32);
        }

        return arrow?.Result ?? binding.Scheme.Body;
    }

    /// <summary>Adds <c>bool IsE(Exception exception, out T argument)</c>, without the last for a constant.</summary>
    private void AddExceptionTest(TypeDefinition owner, string name, ValueBinding binding)
    {
        var method = new FacadeMethod(imports, mapper, name, []);
        var (definition, il) = (method.Definition, method.Il);
        definition.ReturnType = imports.Core.Boolean;
        definition.Parameters.Add(new ParameterDefinition("exception", ParameterAttributes.None, Exception));
        Read(owner, method, (ImportAccess)binding.Access!);
        il.Emit(OpCodes.Ldarg_0);
        method.CallSupport(nameof(Support.IsException), imports.Core.Boolean, Value, Exception);
        if (binding.Scheme.Body.Head is ArrowType arrow)
        {
            var argument = new ParameterDefinition("argument", ParameterAttributes.Out, Value);
            var mismatch = il.Create(OpCodes.Ldarg_1);
            definition.Parameters.Add(argument);
            il.Emit(OpCodes.Brfalse, mismatch);
            il.Emit(OpCodes.Ldarg_1);
            il.Emit(OpCodes.Ldarg_0);
            method.CallSupport(nameof(Support.ArgumentOf), Value, Exception);
            var type = method.Convert(arrow.Parameter, argument);
            argument.ParameterType = new ByReferenceType(type);
            il.Emit(OpCodes.Stobj, type);
            il.Emit(OpCodes.Ldc_I4_1);
            il.Emit(OpCodes.Ret);
            il.Append(mismatch);
            il.Emit(OpCodes.Initobj, type);
            il.Emit(OpCodes.Ldc_I4_0);
        }

        il.Emit(OpCodes.Ret);
        AddMethod(owner, method);
    }

    private void Read(TypeDefinition owner, FacadeMethod method, ImportAccess import)
    {
        var slot = imports.RuntimeType(nameof(Runtime.Slot));
        if (!slots.TryGetValue(import, out var cache))
        {
            owner.Fields.Add(slots[import] = cache =
                new FieldDefinition($"<slot>{slots.Count}", FieldAttributes.Private | FieldAttributes.Static, slot));
        }

        method.Il.Emit(OpCodes.Ldsflda, cache);
        method.Il.Emit(OpCodes.Ldtoken, owner);
        method.Il.Emit(OpCodes.Ldstr, import.Unit);
        method.Il.Emit(OpCodes.Ldstr, import.Name);
        var handle = imports.FrameworkType("System.RuntimeTypeHandle", isValueType: true);
        var text = imports.Core.String;
        method.CallSupport(nameof(Support.Read), Value, new ByReferenceType(slot), handle, text, text);
    }
}
