using RecModc.Runtime.Library.Host;

namespace RecModc.Runtime.Library;

/// <summary>The part of OS.FileSys that applies to any file. Paths are ML strings.</summary>
public static class Files
{
    public static bool IsDirectory(string path) => ErrorCodes.Guard(() => Directory.Exists(Resolve(path)));

    public static bool IsLink(string path) =>
        ErrorCodes.Guard(() => HostPaths.LinkTarget(HostPaths.Decode(path)) is not null);

    public static string ReadLink(string path) => ErrorCodes.Guard(() =>
        Utf8.Encode(HostPaths.LinkTarget(HostPaths.Decode(path)) ?? throw ErrorCodes.Failure(ErrorCodes.Invalid)));

    public static string FullPath(string path) => ErrorCodes.Guard(() => Utf8.Encode(Resolve(path)));

    public static long ModifiedMicroseconds(string path) => ErrorCodes.Guard(() =>
        (File.GetLastWriteTimeUtc(Resolve(path)) - DateTime.UnixEpoch).Ticks / TimeSpan.TicksPerMicrosecond);

    public static void SetMicroseconds(string path, long microseconds) => ErrorCodes.Guard(() =>
    {
        var entry = Describe(path);
        var time = DateTime.UnixEpoch + TimeSpan.FromMicroseconds(microseconds);
        entry.LastAccessTimeUtc = time;
        entry.LastWriteTimeUtc = time;
    });

    /// <summary>.NET gives a directory no size, so it is 0.</summary>
    public static long Size(string path) => ErrorCodes.Guard(() => Describe(path) is FileInfo file ? file.Length : 0);

    public static void Remove(string path) => ErrorCodes.Guard(() =>
    {
        var file = HostPaths.Decode(path);
        File.Delete(HostPaths.IsPlainDirectory(file) ? throw ErrorCodes.Failure(ErrorCodes.IsDirectory) : file);
    });

    public static void Rename(string oldPath, string newPath) => ErrorCodes.Guard(() =>
    {
        var (source, target) = (HostPaths.Decode(oldPath), HostPaths.Decode(newPath));
        if (!OperatingSystem.IsWindows())
        {
            Libc.Rename(source, target);
        }
        else if (!HostPaths.IsPlainDirectory(source))
        {
            File.Move(source, target, overwrite: true);
        }
        else if (Path.GetFullPath(source) != Path.GetFullPath(target))
        {
            Directory.Move(source, target);
        }
    });

    public static bool Allows(string path, bool reading, bool writing, bool executing)
    {
        var file = Utf8.Decode(path);
        return OperatingSystem.IsWindows()
            ? Directory.Exists(file) || (File.Exists(file) && !(writing && new FileInfo(file).IsReadOnly))
            : !file.Contains('\0') && Libc.Allows(file, (reading ? 4 : 0) | (writing ? 2 : 0) | (executing ? 1 : 0));
    }

    public static string CreateTemporary() => ErrorCodes.Guard(() => Utf8.Encode(Path.GetTempFileName()));

    /// <summary>A string that all the paths of one file share.</summary>
    public static string Identity(string path) => ErrorCodes.Guard(() =>
    {
        var file = Resolve(path);
        return Utf8.Encode(OperatingSystem.IsWindows() ? file.ToUpperInvariant() : Libc.Inode(file) ?? file);
    });

    private static string Resolve(string path) => HostPaths.Resolve(HostPaths.Decode(path));

    private static FileSystemInfo Describe(string path)
    {
        var file = Resolve(path);
        return Directory.Exists(file) ? new DirectoryInfo(file) : new FileInfo(file);
    }
}
