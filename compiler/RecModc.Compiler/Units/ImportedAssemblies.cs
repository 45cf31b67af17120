using RecModc.Ir;
using RecModc.Passes.Linking;
using RecModc.Runtime.Linking;

namespace RecModc.Units;

/// <summary>Finds the .NET assemblies that must be copied beside some code, because it imports their methods.</summary>
internal sealed class ImportedAssemblies : IrWalker
{
    private readonly HashSet<string> seen = [RuntimeMethods.AssemblyName];
    private readonly List<string> names = [];

    /// <summary>Their simple names.</summary>
    public static List<string> Of(IrProgram program)
    {
        var finder = new ImportedAssemblies();
        finder.Visit(program.Statements);
        return finder.names;
    }

    /// <summary>
    /// The files of these assemblies, and of those that they need: given with <c>-r</c>, or beside one that is.
    /// </summary>
    public static List<ForeignAssembly> Locate(IEnumerable<string> names, References references)
    {
        var found = names.Distinct().Select(name => Find(name, references) ?? throw Missing(name, references)).ToList();
        for (var i = 0; i < found.Count; i++)
        {
            found.AddRange(found[i].Needs
                .Where(name => !ForeignLibrary.IsBuiltIn(name) && !found.Exists(known => known.Name == name))
                .Select(name => Find(name, references))
                .OfType<ForeignAssembly>()
                .ToList());
        }

        return found;
    }

    public override Operation Visit(Operation operation)
    {
        if (operation is ForeignCall { Method.Assembly: var fullName } && fullName.Split(',')[0] is var name
            && seen.Add(name) && !ForeignLibrary.IsBuiltIn(name))
        {
            names.Add(name);
        }

        return base.Visit(operation);
    }

    private static ForeignAssembly? Find(string name, References references) =>
        references.Assemblies.Find(assembly => assembly.Name == name)
        ?? references.Units.Select(unit => unit.Path).Concat(references.Assemblies.Select(assembly => assembly.Path))
            .Select(neighbour => Path.Combine(Path.GetDirectoryName(neighbour) ?? "", name + ".dll"))
            .Where(File.Exists)
            .Select(path => ForeignAssembly.FromReference(path, References.ReadFile(path, "rebuild it")))
            .FirstOrDefault(assembly => assembly.Name == name);

    private static BadUnitException Missing(string name, References references) => new(
        $"{references.Units.Find(unit => unit.Header.Assemblies.Contains(name))?.Path ?? "a unit"} imports methods of "
        + $"{name}.dll, which is missing; add `-r {name}.dll`");
}
