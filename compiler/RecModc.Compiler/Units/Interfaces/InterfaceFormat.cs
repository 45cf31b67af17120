namespace RecModc.Units.Interfaces;

/// <summary>
/// An interface is its fingerprint, a count, a table of offsets, and that many entries. An entry starts with its
/// tag and refers to others by number, so a reader decodes only what it needs. Entry 0 is the root.
/// </summary>
internal static class InterfaceFormat
{
    public const int FingerprintLength = 16;

    /// <summary>Starts the key of a type name that no exported path denotes.</summary>
    public const char HiddenKey = '#';

    /// <summary>The export of one operator of an overloaded type.</summary>
    public static string OperatorPrefix(string typeKey) => $"overload {typeKey} ";
}

/// <summary>Units store these numbers, so they never change.</summary>
internal enum EntryTag : byte
{
    Root = 0,
    Env = 1,
    Functor = 2,
    Family = 3,
    OwnName = 4,
    ForeignName = 5,
    NamedType = 6,
    ProductType = 7,
    ArrowType = 8,
    PackageType = 9,
    TypeFunction = 10,
}
