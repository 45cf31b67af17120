using System.Runtime.InteropServices;

namespace RecModc.Runtime.Library.Host;

/// <summary>The Unix calls that .NET does not offer, or offers only through the slow start-up of its console.</summary>
internal static class Libc
{
    private const short PollIn = 1;
    private const short PollOut = 4;
    private const int GetDescriptorFlags = 1;
    private const int CurrentDirectory = -100;
    private const uint StatxInode = 0x100;

    [DllImport("libc", EntryPoint = "read")]
    public static extern nint Read(int descriptor, ref byte buffer, nint count);

    [DllImport("libc", EntryPoint = "write")]
    public static extern nint Write(int descriptor, ref byte buffer, nint count);

    [DllImport("libc", EntryPoint = "lseek")]
    public static extern nint Seek(int descriptor, nint offset, int origin);

    [DllImport("libc", EntryPoint = "close")]
    public static extern int Close(int descriptor);

    [DllImport("libc", EntryPoint = "isatty")]
    public static extern int IsTerminal(int descriptor);

    /// <summary>Whether a descriptor is open and would stay so in another program, as any inherited one is.</summary>
    public static bool IsInheritable(int descriptor) => Control(descriptor, GetDescriptorFlags) == 0;

    /// <summary>Whether the process has all the permissions of a mask: 4 to read, 2 to write, 1 to execute.</summary>
    public static bool Allows(string path, int mask) => Access(Terminated(path), mask) == 0;

    /// <summary>Unlike .NET's moves, this is atomic, and takes files, links and directories alike.</summary>
    public static void Rename(string source, string target)
    {
        if (Rename(Terminated(source), Terminated(target)) != 0)
        {
            throw ErrorCodes.Failure(Marshal.GetLastPInvokeError());
        }
    }

    /// <summary>Whether a read or write would return at once. A negative time waits until it would.</summary>
    public static bool IsReady(int descriptor, bool forInput, int milliseconds)
    {
        var request = new PollRequest(descriptor, forInput ? PollIn : PollOut, 0);
        return Poll(ref request, 1, milliseconds) > 0;
    }

    /// <summary>A file's device and inode, where the system has Linux's statx.</summary>
    public static string? Inode(string path)
    {
        // The indices of stx_ino and of stx_dev_major with stx_dev_minor, which are the same on every processor.
        const int InodeField = 4, DeviceField = 17;
        var fields = new ulong[32];
        try
        {
            return Statx(CurrentDirectory, Terminated(path), 0, StatxInode, fields) == 0
                ? $"{fields[DeviceField]}:{fields[InodeField]}"
                : null;
        }
        catch (EntryPointNotFoundException)
        {
            return null;
        }
    }

    private static byte[] Terminated(string path) => System.Text.Encoding.UTF8.GetBytes(path + '\0');

    [DllImport("libc", EntryPoint = "access")]
    private static extern int Access(byte[] path, int mask);

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command);

    [DllImport("libc", EntryPoint = "rename", SetLastError = true)]
    private static extern int Rename(byte[] source, byte[] target);

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest requests, nuint count, int milliseconds);

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int Statx(int directory, byte[] path, int flags, uint mask, [Out] ulong[] fields);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct PollRequest(int Descriptor, short Events, short Results);
}
