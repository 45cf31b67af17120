using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RecModc.Runtime.Library;

/// <summary>
/// Builds a string in place, as <c>string.Create</c> does, but with the loop in ML. A buffer is a new string that no
/// other code has seen: the Basis allocates it, writes to it, and then gives it out through <see cref="Freeze"/>.
/// </summary>
public static class StringBuffers
{
    public static string Allocate(long length) =>
        (ulong)length <= Strings.MaxSize ? new string('\0', (int)length) : throw MlException.Size();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Set(string buffer, long index, long code) => Writable(buffer)[(int)index] = (char)code;

    public static void Copy(string source, long start, long count, string buffer, long index)
    {
        // Separators and translated characters are mostly this short, and a block move has a fixed cost.
        if (count == 1)
        {
            Set(buffer, index, source[(int)start]);
        }
        else
        {
            source.AsSpan((int)start, (int)count).CopyTo(Writable(buffer)[(int)index..]);
        }
    }

    /// <summary>The finished string. Not pure, so that no read of the result can move above the writes.</summary>
    public static string Freeze(string buffer) => buffer;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<char> Writable(string buffer) =>
        MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(buffer.AsSpan()), buffer.Length);
}
