using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RecModc.Runtime;

/// <summary>Lets one thread see that another's stack is nearly full, at no cost to the other.</summary>
/// <remarks>
/// A fresh stack is all zeros, so a return address three quarters of the way down shows that a recursion has been
/// there. The CLR's own report of an overflow would take many seconds on so deep a stack, and lose buffered output.
/// Windows does not let the unused part be read, so there the CLR's report stands.
/// </remarks>
internal sealed class StackGauge
{
    private const int WindowBytes = 32 << 10;

    private readonly Lock gate = new();
    private nint deepest;

    public int Size { get; set; }

    public int Limit => Size / 4 * 3;

    /// <summary>Called first on the thread to be watched.</summary>
    public void Calibrate()
    {
        if (!OperatingSystem.IsWindows())
        {
            byte local = 0;
            deepest = (Unsafe.ByteOffset(ref Unsafe.NullRef<byte>(), ref local) - Limit) & -WindowBytes;
        }
    }

    /// <summary>Called last on that thread, before its stack is released.</summary>
    public void Close()
    {
        lock (gate)
        {
            deepest = 0;
        }
    }

    /// <summary>Passes the address and size of the usable stack, unless that has been released.</summary>
    public void Advise(Action<nint, nint> advise)
    {
        lock (gate)
        {
            if (deepest != 0)
            {
                advise(deepest, Limit);
            }
        }
    }

    /// <summary>Whether the stack has ever been so many bytes deep, which is at most <see cref="Limit"/>.</summary>
    public bool HasReached(int depth)
    {
        lock (gate)
        {
            for (var offset = 0; deepest != 0 && offset < WindowBytes; offset += sizeof(long))
            {
                if (Marshal.ReadInt64(deepest + (Limit - depth), offset) != 0)
                {
                    return true;
                }
            }

            return false;
        }
    }
}
