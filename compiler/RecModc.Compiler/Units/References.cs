using RecModc.Runtime.Linking;
using RecModc.Text;
using RecModc.Units.Interfaces;

namespace RecModc.Units;

/// <summary>The Basis and the files named with <c>-r</c>, checked against one another.</summary>
internal sealed class References
{
    private readonly Dictionary<string, StoredUnit> byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, UnitInterface> interfaces = [];
    private readonly List<StoredUnit> given = [];

    public References(string basisPath)
    {
        const string Remedy = "build or install recmodc again";
        var file = ReadFile(basisPath, Remedy);
        var contents = UnitContents.FromFile(basisPath, file)
            ?? throw new BadUnitException($"{basisPath} is not the Basis Library; {Remedy}");
        byName[StoredUnit.BasisName] = Basis = new StoredUnit(basisPath, file, contents);
    }

    public StoredUnit Basis { get; }

    /// <summary>The units, each after those that it depends on, and otherwise as they were given.</summary>
    public List<StoredUnit> Units { get; } = [];

    /// <summary>The plain .NET assemblies.</summary>
    public List<ForeignAssembly> Assemblies { get; } = [];

    /// <summary>The interfaces that sources see: the Basis's, then the units' as they were given.</summary>
    public List<UnitInterface> Interfaces => [InterfaceOf(Basis.Name), .. given.Select(unit => InterfaceOf(unit.Name))];

    /// <summary>The names of the units and assemblies that were given.</summary>
    public IEnumerable<string> Names => given.Select(unit => unit.Name).Concat(Assemblies.Select(a => a.Name));

    public StoredUnit? Find(string name) =>
        byName.GetValueOrDefault(name) is { } unit && unit.Name == name ? unit : null;

    /// <summary>Reads the files, and reports each one that cannot be used.</summary>
    public void AddAll(IEnumerable<string> paths, DiagnosticBag bag)
    {
        foreach (var path in paths)
        {
            try
            {
                Add(path);
            }
            catch (BadUnitException bad)
            {
                bag.Report(DiagnosticCode.BadUnit, default, bad.Message);
            }
        }
    }

    /// <summary>Adds a unit, unless it is given already, and takes the units that it lacks from its folder.</summary>
    public StoredUnit AddWithNeighbours(string path)
    {
        var unit = given.Find(known => Path.GetFullPath(known.Path) == Path.GetFullPath(path))
            ?? Add(path)
            ?? throw BadUnitException.NotAUnit(path);
        foreach (var dependency in unit.Header.Units)
        {
            var neighbour = Path.Combine(Path.GetDirectoryName(path) ?? "", dependency.Name + ".dll");
            if (Find(dependency.Name) is null && File.Exists(neighbour))
            {
                Add(neighbour);
            }
        }

        return unit;
    }

    /// <summary>Checks that each unit has those that it was compiled against, and fills <see cref="Units"/>.</summary>
    public void Order()
    {
        var isPlaced = new Dictionary<string, bool>();
        given.ForEach(Place);

        void Place(StoredUnit unit)
        {
            if (isPlaced.TryAdd(unit.Name, false))
            {
                foreach (var dependency in unit.Header.Units)
                {
                    Place(Dependency(unit, dependency));
                }

                Units.Add(unit);
                isPlaced[unit.Name] = true;
            }
            else if (!isPlaced[unit.Name])
            {
                throw new BadUnitException($"{unit.Path} depends on itself; rebuild it and the units that it uses");
            }
        }
    }

    /// <summary>Does work that reads interfaces as it goes, and blames the units if one proves malformed.</summary>
    public T Read<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InvalidDataException malformed)
        {
            var suspects = given.Count == 0 ? Basis.Path : string.Join(" or ", given.Select(unit => unit.Path));
            throw BadUnitException.Damaged(suspects, malformed.Message);
        }
    }

    public UnitInterface InterfaceOf(string name)
    {
        if (!interfaces.TryGetValue(name, out var found))
        {
            var unit = Find(name) ?? throw new InvalidDataException($"it mentions the unknown unit {name}");
            interfaces[name] = found = UnitInterface.Read(name, unit.Contents.Interface, InterfaceOf);
        }

        return found;
    }

    public static byte[] ReadFile(string path, string remedy)
    {
        try
        {
            return File.ReadAllBytes(path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = Directory.Exists(path) ? "is a folder"
                : File.Exists(path) ? $"cannot be read ({exception.Message})"
                : "does not exist";
            throw new BadUnitException($"{path} {cause}; {remedy}");
        }
    }

    private StoredUnit? Add(string path)
    {
        var file = ReadFile(path, "name a unit that was built with `recmodc -c`");
        if (UnitContents.FromFile(path, file) is not { } contents)
        {
            Assemblies.Add(ForeignAssembly.FromReference(path, file));
            return null;
        }

        var unit = new StoredUnit(path, file, contents);
        if (!byName.TryAdd(unit.Name, unit))
        {
            throw new BadUnitException(
                $"the unit {unit.Name} is given twice, as {byName[unit.Name].Path} and as {path}; "
                + "leave one out, or rebuild it under another name");
        }

        given.Add(unit);
        return unit;
    }

    private StoredUnit Dependency(StoredUnit client, UnitReference wanted)
    {
        var unit = Find(wanted.Name) ?? throw new BadUnitException(
            $"{client.Path} needs the unit {wanted.Name}, which is missing; add `-r {wanted.Name}.dll`");
        return unit.Header.Fingerprint == wanted.Fingerprint
            ? unit
            : throw BadUnitException.Stale(unit.Path, client.Path);
    }
}
