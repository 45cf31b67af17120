using Mono.Cecil;
using RecModc.Backend;
using RecModc.Semantics;
using RecModc.Units.Interfaces;

namespace RecModc.Facade;

/// <summary>
/// Adds to a unit the classes through which C# calls it: a static class for each structure, and a sealed one for
/// each abstract type and datatype.
/// </summary>
internal sealed class FacadeEmitter
{
    private const TypeAttributes Static = TypeAttributes.Abstract | TypeAttributes.Sealed;

    private readonly EmittedModule module;
    private readonly TypeMapper mapper;
    private readonly MemberEmitter members;

    /// <summary>Members are added last, when every type that they may mention has its class.</summary>
    private readonly List<Action> fillers = [];

    private FacadeEmitter(EmittedModule module, Env basis)
    {
        this.module = module;
        mapper = new TypeMapper(module.Imports, basis);
        members = new MemberEmitter(module.Imports, mapper);
    }

    /// <param name="imports">The interface of the Basis, then those of the units that this one uses.</param>
    public static void Emit(EmittedModule module, UnitInterface unit, IReadOnlyList<UnitInterface> imports)
    {
        var primitives = new Primitives();
        var loader = new InterfaceLoader(primitives);
        var emitter = new FacadeEmitter(module, new Env().Add(primitives.Env).Add(loader.Load(imports[0])));
        foreach (var used in imports.Skip(1).Select(import => new FacadeLayout(import.Name, loader.Load(import))))
        {
            used.Classes.ForEach(root => emitter.Refer(root, $"{used.Namespace}.{root.Name}", used.Unit));
        }

        var layout = new FacadeLayout(unit.Name, loader.Load(unit));
        layout.Classes.ForEach(root => module.Module.Types.Add(emitter.Define(root, layout.Namespace)));
        emitter.fillers.ForEach(fill => fill());
    }

    private void Refer(StaticClass owner, string fullName, string unit)
    {
        foreach (var type in owner.Types)
        {
            mapper.Declare(type.Type, () => module.Imports.Type(AssemblyOf(unit), $"{fullName}/{type.Name}"));
        }

        owner.Children.ForEach(child => Refer(child, $"{fullName}/{child.Name}", unit));
    }

    private AssemblyNameReference AssemblyOf(string unit)
    {
        var references = module.Module.AssemblyReferences;
        if (!references.Any(reference => reference.Name == unit))
        {
            references.Add(new AssemblyNameReference(unit, module.Module.Assembly.Name.Version));
        }

        return references.First(reference => reference.Name == unit);
    }

    /// <param name="space">The namespace, or null for a nested class.</param>
    private TypeDefinition Define(StaticClass structure, string? space)
    {
        var visibility = space is null ? TypeAttributes.NestedPublic : TypeAttributes.Public;
        var definition =
            new TypeDefinition(space ?? "", structure.Name, visibility | Static, module.Imports.Core.Object);
        structure.Children.ForEach(child => definition.NestedTypes.Add(Define(child, null)));
        structure.Types.ForEach(type => definition.NestedTypes.Add(Define(type)));
        fillers.Add(() => members.AddValues(definition, structure));
        return definition;
    }

    private TypeDefinition Define(OpaqueType type)
    {
        var isEquatable = type.Type is { Equality: not Equality.Never, Arity: 0 };
        var definition = new TypeDefinition(
            "",
            type.Name,
            TypeAttributes.NestedPublic | TypeAttributes.Sealed,
            module.Imports.RuntimeType(isEquatable ? "Interop.EquatableMlValue" : "Interop.MlValue"));
        FacadeMethod.AddGenericParameters(definition, type.Type.Arity);
        mapper.Declare(type.Type, () => definition);
        fillers.Add(() => members.AddInspectors(definition, type.Structure));
        return definition;
    }
}
