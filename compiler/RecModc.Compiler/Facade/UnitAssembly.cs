using Mono.Cecil;
using RecModc.Backend;
using RecModc.Runtime.Linking;
using RecModc.Units;
using RecModc.Units.Interfaces;

namespace RecModc.Facade;

/// <summary>Makes an emitted library a unit.</summary>
internal static class UnitAssembly
{
    /// <summary>
    /// Adds the stored interface and IR, names the entry that the loader calls, and adds the C# facade.
    /// </summary>
    public static void Extend(
        EmittedModule module, UnitContents contents, UnitInterface declarations, References references)
    {
        module.Module.Resources.Add(
            new EmbeddedResource(UnitContents.ResourceName, ManifestResourceAttributes.Public, contents.ToBytes()));
        (module.Run.DeclaringType.Namespace, module.Run.DeclaringType.Name) = ("", UnitLoader.EntryClass);
        module.Run.Name = UnitLoader.EntryMethod;
        FacadeEmitter.Emit(module, declarations, references.Interfaces);
    }
}
