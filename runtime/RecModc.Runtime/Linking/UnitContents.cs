using System.Buffers.Binary;
using System.Numerics;
using System.Text;

namespace RecModc.Runtime.Linking;

/// <summary>
/// The resource that makes an assembly a unit. It starts with a mark, the format's version, and the length and
/// checksum of the whole file, so a file is judged before the runtime or the compiler looks at anything else in it.
/// </summary>
public sealed class UnitContents(UnitHeader header, byte[] declarations, byte[] ir)
{
    public const string ResourceName = "RecModc.Unit";

    public const int FormatVersion = 1;

    private const int VersionOffset = 12;
    private const int LengthOffset = 16;
    private const int ChecksumOffset = 20;
    private const int HeaderOffset = 24;

    // Built when it is needed, or this library would contain the mark itself.
    private static readonly byte[] Mark = Encoding.Latin1.GetBytes("\u0089RecModcUnit");

    public UnitHeader Header { get; } = header;

    public byte[] Interface { get; } = declarations;

    public byte[] Ir { get; } = ir;

    /// <summary>Checks and reads a whole file. Gives null if it has no mark.</summary>
    /// <exception cref="BadUnitException">It is damaged, or of a later format.</exception>
    public static UnitContents? FromFile(string path, byte[] file)
    {
        var start = file.AsSpan().IndexOf(Mark);
        if (start < 0)
        {
            return null;
        }

        CheckVersion(path, file, start);
        var length = Number(file, start + LengthOffset);
        if (length != file.Length)
        {
            var fault = file.Length < length ? "it is truncated" : "its length is wrong";
            throw BadUnitException.Damaged(path, $"{fault} ({file.Length} bytes, not {length})");
        }

        return Number(file, start + ChecksumOffset) == Checksum(file, start)
            ? Read(path, file, start)
            : throw BadUnitException.Damaged(path, "its checksum is wrong");
    }

    /// <summary>
    /// Reads the resource alone, from an assembly that a .NET host has loaded, and may have rewritten.
    /// </summary>
    public static UnitContents FromResource(string path, byte[] resource)
    {
        CheckVersion(path, resource, 0);
        return Read(path, resource, 0);
    }

    /// <summary>Fills in the length and checksum of a finished file that contains <see cref="ToBytes"/>.</summary>
    public static void Seal(byte[] file)
    {
        var start = file.AsSpan().IndexOf(Mark);
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(start + LengthOffset), file.Length);
        BinaryPrimitives.WriteUInt32LittleEndian(file.AsSpan(start + ChecksumOffset), Checksum(file, start));
    }

    /// <summary>CRC-32C, continuing from an earlier value.</summary>
    public static uint Crc(uint crc, ReadOnlySpan<byte> bytes)
    {
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
        {
            crc = BitOperations.Crc32C(crc, BinaryPrimitives.ReadUInt64LittleEndian(bytes));
        }

        foreach (var next in bytes)
        {
            crc = BitOperations.Crc32C(crc, next);
        }

        return crc;
    }

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(Mark);
        writer.Write(FormatVersion);
        writer.Write(new byte[HeaderOffset - LengthOffset]);
        Header.Write(writer);
        writer.Write(Interface.Length);
        writer.Write(Interface);
        writer.Write(Ir.Length);
        writer.Write(Ir);
        return bytes.ToArray();
    }

    private static void CheckVersion(string path, byte[] bytes, int start)
    {
        if (bytes.Length - start < HeaderOffset)
        {
            throw BadUnitException.Damaged(path, "it is truncated");
        }

        if (Number(bytes, start + VersionOffset) is > FormatVersion and var version)
        {
            throw new BadUnitException(
                $"{path} was built by a newer recmodc: it has format {version}, and this one reads {FormatVersion}; "
                + "upgrade recmodc, or rebuild the unit with this one");
        }
    }

    private static UnitContents Read(string path, byte[] bytes, int start)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes) { Position = start + HeaderOffset });
        try
        {
            return new UnitContents(UnitHeader.Read(reader), Section(), Section());
        }
        catch (Exception exception) when (exception is IOException or FormatException)
        {
            throw BadUnitException.Damaged(path, "its header is malformed");
        }

        byte[] Section() => reader.ReadUInt32() is var length && length <= bytes.Length - reader.BaseStream.Position
            ? reader.ReadBytes((int)length)
            : throw new EndOfStreamException();
    }

    private static uint Number(byte[] bytes, int offset) =>
        BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(offset));

    private static uint Checksum(byte[] file, int start) =>
        Crc(Crc(uint.MaxValue, file.AsSpan(0, start + ChecksumOffset)), file.AsSpan(start + HeaderOffset));
}
