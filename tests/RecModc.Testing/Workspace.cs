namespace RecModc.Testing;

/// <summary>An empty temporary folder, deleted on disposal.</summary>
public sealed class Workspace : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("recmodc-test-").FullName;

    public string PathOf(string name) => Path.GetFullPath(name, Root);

    /// <summary>Writes a file, and any folders that lead to it. Returns its full path.</summary>
    public string Write(string name, string text)
    {
        var path = PathOf(name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
