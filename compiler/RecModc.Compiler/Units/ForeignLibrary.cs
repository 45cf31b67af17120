using System.Runtime.InteropServices;
using RecModc.Ir;
using RecModc.Passes.Linking;
using RecModc.Runtime.Linking;

namespace RecModc.Units;

/// <summary>
/// Finds the methods that <c>_import</c> names: in the given assemblies, the runtime, or the framework.
/// </summary>
internal sealed class ForeignLibrary(IReadOnlyList<ForeignAssembly> given)
{
    /// <summary>It has most types, and every verifier finds them through it, whichever assembly holds them.</summary>
    private const string StandardAssembly = "netstandard";

    private readonly Dictionary<string, ForeignAssembly?> installed = [];
    private readonly Dictionary<string, IReadOnlyList<ForeignMethod>> found = [];
    private readonly HashSet<ForeignAssembly> used = [];

    public static string RuntimePath => typeof(Runtime.Value).Assembly.Location;

    /// <summary>The given assemblies in which nothing has been found.</summary>
    public IEnumerable<ForeignAssembly> Unused => given.Where(assembly => !used.Contains(assembly));

    /// <summary>Whether every program has the assembly, without a copy of its own being asked for.</summary>
    public static bool IsBuiltIn(string name) =>
        name.Equals(RuntimeMethods.AssemblyName, StringComparison.OrdinalIgnoreCase)
        || File.Exists(FrameworkPath(name));

    /// <summary>The overloads of <c>Type.Method</c> whose types the IR has.</summary>
    public IReadOnlyList<ForeignMethod> Find(string name) =>
        found.TryGetValue(name, out var methods) ? methods : found[name] = Search(name) ?? [];

    private static string FrameworkPath(string name) =>
        Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), name + ".dll");

    /// <summary>The framework's public assemblies. Those that may be named after the type come first.</summary>
    private static IEnumerable<string> FrameworkNames(string wanted) => Directory
        .EnumerateFiles(RuntimeEnvironment.GetRuntimeDirectory(), "*.*.dll")
        .Select(path => Path.GetFileNameWithoutExtension(path))
        .Where(name => !name.Contains(".Private.", StringComparison.Ordinal))
        .OrderByDescending(name => wanted.StartsWith(name + ".", StringComparison.Ordinal) ? name.Length : 0)
        .ThenBy(name => name, StringComparer.Ordinal);

    private List<ForeignMethod>? Search(string name)
    {
        var readings = ForeignName.Readings(name).ToList();
        foreach (var assembly in given)
        {
            try
            {
                if (Search(assembly, readings) is { } methods)
                {
                    used.Add(assembly);
                    return methods;
                }
            }
            catch (Exception exception) when (ForeignAssembly.IsMalformed(exception))
            {
                throw new BadUnitException($"{assembly.Path} is damaged: its metadata is malformed; rebuild it");
            }
        }

        if (name.StartsWith(RuntimeMethods.AssemblyName + ".", StringComparison.Ordinal))
        {
            return Search(Installed(RuntimePath), readings);
        }

        return Search(Installed(FrameworkPath(StandardAssembly)), readings) ?? FrameworkNames(name)
            .Select(assembly => Search(Installed(FrameworkPath(assembly)), readings))
            .FirstOrDefault(methods => methods is not null);
    }

    private List<ForeignMethod>? Search(ForeignAssembly? assembly, List<ForeignName> readings) => assembly is null
        ? null
        : readings.Select(reading => Search(assembly, reading)).FirstOrDefault(methods => methods is not null);

    // Emitted code names the public assembly, and never the private one to which that forwards.
    private List<ForeignMethod>? Search(ForeignAssembly assembly, ForeignName name)
    {
        var home = assembly;
        while (home?.ForwarderOf(name.Namespace, name.Types[0]) is { } target && File.Exists(FrameworkPath(target)))
        {
            home = Installed(FrameworkPath(target));
        }

        return home?.FindMethods(name, assembly.FullName);
    }

    private ForeignAssembly? Installed(string path) =>
        installed.TryGetValue(path, out var assembly)
            ? assembly
            : installed[path] = ForeignAssembly.FromInstalled(path);
}
