using RecModc.Runtime.Library.Host;

namespace RecModc.Runtime.Library;

/// <summary>The part of OS.FileSys that concerns directories. Paths are ML strings.</summary>
public static class Directories
{
    public static Value Open(string path) => Value.OfObject(ErrorCodes.Guard(() => new Listing(Resolve(path))));

    /// <summary>The next name, or the empty string.</summary>
    public static string Read(Value stream) => ErrorCodes.Guard(((Listing)stream.Ref!).Next);

    public static void Rewind(Value stream) => ErrorCodes.Guard(((Listing)stream.Ref!).Rewind);

    public static void Close(Value stream) => ((Listing)stream.Ref!).Close();

    public static string Current() => Utf8.Encode(ErrorCodes.Guard(Directory.GetCurrentDirectory));

    public static void Change(string path) => ErrorCodes.Guard(() => Directory.SetCurrentDirectory(Resolve(path)));

    /// <summary>Unlike .NET's, this fails if the directory exists or its parent does not.</summary>
    public static void Create(string path) => ErrorCodes.Guard(() =>
    {
        var directory = Path.TrimEndingDirectorySeparator(Path.GetFullPath(HostPaths.Decode(path)));
        if (Path.Exists(directory))
        {
            throw ErrorCodes.Failure(ErrorCodes.Exists);
        }

        HostPaths.ResolveDirectory(Path.GetDirectoryName(directory) ?? directory);
        Directory.CreateDirectory(directory);
    });

    public static void Remove(string path) => ErrorCodes.Guard(() =>
    {
        var directory = HostPaths.Decode(path);
        Directory.Delete(
            HostPaths.IsPlainDirectory(directory) ? directory : throw ErrorCodes.Failure(ErrorCodes.NotDirectory));
    });

    private static string Resolve(string path) => HostPaths.ResolveDirectory(HostPaths.Decode(path));

    /// <summary>The entries are read all at once, so that a stream which is never closed holds nothing open.</summary>
    private sealed class Listing(string directory)
    {
        private string[]? entries = Directory.GetFileSystemEntries(directory);
        private int next;

        private string[] Entries => entries ?? throw ErrorCodes.Failure(ErrorCodes.BadDescriptor);

        public string Next() => next < Entries.Length ? Utf8.Encode(Path.GetFileName(Entries[next++])) : "";

        public void Rewind()
        {
            _ = Entries;
            entries = Directory.GetFileSystemEntries(directory);
            next = 0;
        }

        public void Close() => entries = null;
    }
}
