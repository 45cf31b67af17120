using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RecModc.Runtime;

/// <summary>Asks Linux to back the heap and the deep part of the stack with pages of 2 MB.</summary>
/// <remarks>
/// An ML program sweeps through memory so fast that faults and TLB misses on small pages take much of its time. The
/// collector opens its reserved range 64 KB at a time, too little for a huge page, so the range is opened ahead of it.
/// That uses no memory until the collector writes there, and changes no content. Every call is only advice: if the
/// system refuses, the program runs as it would have.
/// </remarks>
internal sealed class HugePages
{
    private const nint PageBytes = 2 << 20;
    private const long SpareBytes = 128 << 20;
    private const int ReadAndWrite = 3;
    private const int UseHugePages = 14;
    private const int IncludeInDumps = 17;

    private readonly nint heap;
    private long reservedBytes = -1;

    private HugePages(nint heap) => this.heap = heap;

    /// <summary>Before the first collection, a new object is near the start of the collector's range.</summary>
    public static HugePages? Find()
    {
        if (!OperatingSystem.IsLinux() || !Environment.Is64BitProcess || GC.CollectionCount(0) > 0)
        {
            return null;
        }

        var probe = new byte[1];
        return new HugePages(Unsafe.ByteOffset(ref Unsafe.NullRef<byte>(), ref probe[0]) & -PageBytes);
    }

    /// <summary>The top of the stack keeps its small pages, as most programs need no more than that.</summary>
    public static void AdviseStack(nint deepest, nint bytes) =>
        _ = madvise(deepest, bytes - (PageBytes / 4), UseHugePages);

    /// <summary>To be repeated: the heap grows, and what the collector releases loses the advice.</summary>
    public void AdviseHeap()
    {
        if (reservedBytes < 0)
        {
            // A collector without regions has no one range, and reports none.
            reservedBytes = GC.GetConfigurationVariables().GetValueOrDefault("GCRegionRange") as long? ?? 0;
        }

        var bytes = (nint)Math.Min(SpareBytes + (2 * GC.GetTotalMemory(false)), reservedBytes / 4) & -PageBytes;
        if (bytes > 0 && madvise(heap, bytes, UseHugePages) == 0 && mprotect(heap, bytes, ReadAndWrite) == 0)
        {
            // The collector sets this on what it opens, and a huge page cannot span two settings.
            _ = madvise(heap, bytes, IncludeInDumps);
        }
    }

    [DllImport("libc")]
    private static extern int madvise(nint address, nint length, int advice);

    [DllImport("libc")]
    private static extern int mprotect(nint address, nint length, int protection);
}
