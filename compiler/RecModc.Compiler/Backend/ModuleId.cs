using System.Buffers.Binary;

namespace RecModc.Backend;

/// <summary>Gives a module an identity that follows from its bytes.</summary>
/// <remarks>Cecil can do so too, but with SHA-1, and loading the system's cryptography slows every compile.</remarks>
internal static class ModuleId
{
    private const ulong FirstPrime = 0x100000001B3;
    private const ulong SecondPrime = 0x9E3779B97F4A7C15;

    public static Guid Placeholder { get; } = new("6f1c0d52-93b7-4e8a-a5d4-27c9e03b81f6");

    /// <summary>Replaces the placeholder by a hash. The heap of GUIDs follows all that the source can put in.</summary>
    public static void Derive(byte[] image)
    {
        ulong first = 0, second = 0;
        foreach (var part in image)
        {
            first = (first ^ part) * FirstPrime;
            second = (second + part + (second >> 29)) * SecondPrime;
        }

        var id = image.AsSpan(image.AsSpan().LastIndexOf(Placeholder.ToByteArray()));
        BinaryPrimitives.WriteUInt64LittleEndian(id, first);
        BinaryPrimitives.WriteUInt64LittleEndian(id[sizeof(ulong)..], second);
    }
}
