namespace RecModc.Runtime.Linking;

/// <summary>A unit that another was compiled against, as it was then.</summary>
public sealed record UnitReference(string Name, string Fingerprint);

/// <summary>What a unit says about itself.</summary>
/// <param name="Fingerprint">Equal for two builds that have the same interface.</param>
/// <param name="CodeStamp">Equal for units whose IL can run together.</param>
/// <param name="Units">The units that it was compiled against, in the order in which they are initialised.</param>
/// <param name="Assemblies">The assemblies, other than the framework's, whose methods it imports.</param>
public sealed record UnitHeader(
    string Name,
    string Fingerprint,
    string CodeStamp,
    IReadOnlyList<UnitReference> Units,
    IReadOnlyList<string> Assemblies)
{
    /// <summary>Whether an assembly can have this name, which is then also that of a file in one folder.</summary>
    public static bool IsValidName(string name) =>
        name.Length > 0 && name.Trim().Length == name.Length && !name.Any(c => char.IsControl(c) || c is '/' or '\\');

    internal static UnitHeader Read(BinaryReader reader) => new(
        ReadName(reader),
        reader.ReadString(),
        reader.ReadString(),
        ReadList(reader, () => new UnitReference(ReadName(reader), reader.ReadString())),
        ReadList(reader, () => ReadName(reader)));

    internal void Write(BinaryWriter writer)
    {
        writer.Write(Name);
        writer.Write(Fingerprint);
        writer.Write(CodeStamp);
        writer.Write(Units.Count);
        foreach (var unit in Units)
        {
            writer.Write(unit.Name);
            writer.Write(unit.Fingerprint);
        }

        writer.Write(Assemblies.Count);
        foreach (var assembly in Assemblies)
        {
            writer.Write(assembly);
        }
    }

    private static string ReadName(BinaryReader reader) =>
        reader.ReadString() is var name && IsValidName(name) ? name : throw new FormatException();

    private static List<T> ReadList<T>(BinaryReader reader, Func<T> read)
    {
        var list = new List<T>();
        for (var count = reader.ReadInt32(); count > 0; count--)
        {
            list.Add(read());
        }

        return list;
    }
}
