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

    /// <summary>Copies a file or folder of the repository, less what builds have put in it. Returns the copy.</summary>
    public string Copy(string name, string? copyName = null)
    {
        var (original, copy) = (Repository.PathOf(name), PathOf(copyName ?? name));
        Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
        if (File.Exists(original))
        {
            File.Copy(original, copy);
            return copy;
        }

        foreach (var part in Directory.GetFileSystemEntries(original).Select(Path.GetFileName).Except(["bin", "obj"]))
        {
            Copy($"{name}/{part}", Path.Combine(copy, part!));
        }

        return copy;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
