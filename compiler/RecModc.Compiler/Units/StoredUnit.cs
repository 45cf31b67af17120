using RecModc.Runtime.Linking;

namespace RecModc.Units;

/// <summary>A unit's file, whose length and checksum have been checked.</summary>
internal sealed record StoredUnit(string Path, byte[] File, UnitContents Contents)
{
    /// <summary>The unit name of the Basis Library, which no file gives to another unit.</summary>
    public const string BasisName = "<Basis>";

    /// <summary>
    /// Changes when the IL of earlier units can no longer run with the runtime library's representations.
    /// </summary>
    private const int CodeVersion = 1;

    public UnitHeader Header => Contents.Header;

    public string Name => Header.Name;

    /// <summary>Units share the state of the Basis, so their IL runs together only if they have the same one.</summary>
    public static string CodeStampFor(byte[] basisIr) => $"{CodeVersion}.{UnitContents.Crc(0, basisIr):x8}";

    /// <summary>Does some reading of the unit, and blames its file for whatever proves malformed.</summary>
    public T Read<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidDataException malformed)
        {
            throw BadUnitException.Damaged(Path, malformed.Message);
        }
    }
}
