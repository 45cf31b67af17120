using System.Reflection;
using System.Runtime.ExceptionServices;
using System.Runtime.Loader;

namespace RecModc.Runtime.Linking;

/// <summary>Finds, checks and initialises the units of a dynamically linked program or of a .NET host.</summary>
public static class UnitLoader
{
    /// <summary>The class whose static method <see cref="EntryMethod"/> runs a unit's top level.</summary>
    public const string EntryClass = "<Unit>";

    public const string EntryMethod = "Run";

    private static readonly Dictionary<string, Unit> Known = [];

    /// <summary>Declares a unit whose code is part of the program.</summary>
    public static void Provide(string name, string fingerprint, string codeStamp) =>
        Known[name] = new Unit(Launcher.ProgramName, new UnitHeader(name, fingerprint, codeStamp, [], []), null);

    /// <summary>Loads a unit from the program's folder, before anything has run. A bad one ends the program.</summary>
    public static void Require(string name, string fingerprint, string codeStamp)
    {
        try
        {
            Find(new UnitReference(name, fingerprint), codeStamp, Launcher.ProgramName, FromProgramFolder);
        }
        catch (BadUnitException bad)
        {
            LastWords.Say($"error RM0401: {bad.Message} [bad-unit]");
            Shutdown.Exit(1);
        }
    }

    /// <summary>Runs a unit that is loaded, after those that it depends on, unless it has run.</summary>
    public static void Initialise(string name)
    {
        lock (Registry.Gate)
        {
            var unit = Known[name];
            unit.Failure?.Throw();
            if (unit.Run is not { } run)
            {
                return;
            }

            unit.Run = null;
            try
            {
                foreach (var dependency in unit.Header.Units)
                {
                    Initialise(dependency.Name);
                }

                run();
            }
            catch (Exception exception)
            {
                unit.Failure = ExceptionDispatchInfo.Capture(exception);
                throw;
            }
        }
    }

    /// <summary>Initialises a unit that a .NET host has loaded, and gives its name.</summary>
    internal static string Initialise(Assembly assembly)
    {
        var name = assembly.GetName().Name!;
        lock (Registry.Gate)
        {
            if (!Known.ContainsKey(name))
            {
                var context = AssemblyLoadContext.GetLoadContext(assembly)!;
                var unit = FromAssembly(assembly);
                var codeStamp = Known.Values.FirstOrDefault(unit).Header.CodeStamp;
                Find(new(name, unit.Header.Fingerprint), codeStamp, "the application", (wanted, client) =>
                    wanted == name ? unit : FromHost(context, wanted, client));
            }

            Initialise(name);
            return name;
        }
    }

    private static void Find(UnitReference wanted, string codeStamp, string client, Func<string, string, Unit> load)
    {
        var isNew = !Known.TryGetValue(wanted.Name, out var unit);
        unit ??= load(wanted.Name, client);
        if (unit.Header.Fingerprint != wanted.Fingerprint)
        {
            throw BadUnitException.Stale(unit.Path, client);
        }

        if (unit.Header.CodeStamp != codeStamp)
        {
            throw new BadUnitException(
                $"{unit.Path} and {client} were built by different versions of recmodc; rebuild them with one");
        }

        if (isNew)
        {
            Known[wanted.Name] = unit;
            try
            {
                foreach (var dependency in unit.Header.Units)
                {
                    Find(dependency, codeStamp, unit.Path, load);
                }
            }
            catch (BadUnitException)
            {
                Known.Remove(wanted.Name);
                throw;
            }
        }
    }

    private static Unit FromProgramFolder(string name, string client)
    {
        var path = Path.Combine(AppContext.BaseDirectory, name + ".dll");
        try
        {
            var contents = UnitContents.FromFile(path, File.ReadAllBytes(path))
                ?? throw BadUnitException.NotAUnit(path);
            return contents.Header.Name == name
                ? new Unit(path, contents.Header, EntryOf(path, AssemblyLoadContext.Default.LoadFromAssemblyPath(path)))
                : throw new BadUnitException(
                    $"{path} holds the unit {contents.Header.Name}, not {name}; rebuild it with `-o {name}.dll`");
        }
        catch (FileNotFoundException)
        {
            throw new BadUnitException($"{path} is missing, and {client} needs it; put it back, or link again");
        }
        catch (Exception exception)
            when (exception is IOException or UnauthorizedAccessException or BadImageFormatException)
        {
            throw new BadUnitException($"{path} cannot be loaded ({exception.Message.Trim()}); put a good copy there");
        }
    }

    private static Unit FromHost(AssemblyLoadContext context, string name, string client)
    {
        try
        {
            return FromAssembly(context.LoadFromAssemblyName(new AssemblyName { Name = name }));
        }
        catch (Exception exception) when (exception is IOException or BadImageFormatException)
        {
            return FromProgramFolder(name, client);
        }
    }

    private static Unit FromAssembly(Assembly assembly)
    {
        var path = assembly.GetName().Name + ".dll";
        using var resource = assembly.GetManifestResourceStream(UnitContents.ResourceName)
            ?? throw BadUnitException.NotAUnit(path);
        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return new Unit(path, UnitContents.FromResource(path, bytes).Header, EntryOf(path, assembly));
    }

    private static Action EntryOf(string path, Assembly assembly) =>
        assembly.GetType(EntryClass)?.GetMethod(EntryMethod)?.CreateDelegate<Action>()
        ?? throw BadUnitException.Damaged(path, "it has no code");

    private sealed class Unit(string path, UnitHeader header, Action? run)
    {
        public string Path { get; } = path;

        public UnitHeader Header { get; } = header;

        /// <summary>Its top level, until that has been started.</summary>
        public Action? Run { get; set; } = run;

        /// <summary>What its top level threw, which every later use throws again.</summary>
        public ExceptionDispatchInfo? Failure { get; set; }
    }
}
