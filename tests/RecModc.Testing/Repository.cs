namespace RecModc.Testing;

/// <summary>The checkout from which the running code was built.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The full path of a file or folder, given its path from the root with forward slashes.</summary>
    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    /// <summary>The inverse of <see cref="PathOf"/>.</summary>
    public static string NameOf(string path) => Path.GetRelativePath(Root, path).Replace('\\', '/');

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "RecModc.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("No folder above this one has RecModc.sln.");
        }

        return folder.FullName;
    }
}
