using System.Numerics;
using System.Runtime.InteropServices;
using SharpFuzz.Common;

namespace RecModc.Fuzz;

/// <summary>The counters that SharpFuzz's instrumentation keeps, one for each hashed edge between two blocks.</summary>
internal sealed unsafe class Coverage
{
    private const int Size = 1 << 16;

    /// <summary>For each edge, a bit for each order of magnitude that its count has had.</summary>
    private readonly byte[] seen = new byte[Size];

    public Coverage() => Trace.SharedMem = (byte*)NativeMemory.AllocZeroed(Size);

    public int Edges => Size - seen.AsSpan().Count((byte)0);

    public static void Reset()
    {
        NativeMemory.Clear(Trace.SharedMem, Size);
        Trace.PrevLocation = 0;
    }

    /// <summary>Whether what ran since <see cref="Reset"/> did anything new.</summary>
    public bool Collect()
    {
        var counts = new Span<byte>(Trace.SharedMem, Size);
        var isNew = false;
        for (var edge = 0; counts[edge..].IndexOfAnyExcept((byte)0) is >= 0 and var gap; edge++)
        {
            edge += gap;
            var magnitude = (byte)(1 << BitOperations.Log2(counts[edge]));
            isNew |= (seen[edge] & magnitude) == 0;
            seen[edge] |= magnitude;
        }

        return isNew;
    }
}
