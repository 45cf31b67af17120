namespace RecModc.Runtime.Library.Host;

/// <summary>Turns ML paths into ones that .NET reads as the system would. Failures are thrown as I/O errors.</summary>
internal static class HostPaths
{
    private const int MostLinks = 40;

    public static string Decode(string mlPath)
    {
        var path = Utf8.Decode(mlPath);
        if (path.Length == 0 || path.Contains('\0'))
        {
            throw ErrorCodes.Failure(ErrorCodes.NoEntry);
        }

        // .NET drops the arc before "..", where Unix follows it if it is a link.
        if (OperatingSystem.IsWindows() || !path.Contains("/..", StringComparison.Ordinal))
        {
            return path;
        }

        var lastArc = path.TrimEnd('/').LastIndexOf('/') + 1;
        return Path.Join(Resolve(path[..lastArc]), path.AsSpan(lastArc));
    }

    /// <summary>The full path of an existing file, with no link in it.</summary>
    public static string Resolve(string path)
    {
        var linksLeft = MostLinks;
        return OperatingSystem.IsWindows()
            ? Walk("", Path.GetFullPath(path), ref linksLeft)
            : Walk(Path.IsPathRooted(path) ? "" : Directory.GetCurrentDirectory(), path, ref linksLeft);
    }

    /// <summary>The target of a link, or null if the path names something else that exists.</summary>
    public static string? LinkTarget(string path) =>
        File.GetAttributes(path).HasFlag(FileAttributes.ReparsePoint) ? new FileInfo(path).LinkTarget : null;

    /// <summary>Whether an existing path names a directory itself, and not a link to one.</summary>
    public static bool IsPlainDirectory(string path) => LinkTarget(path) is null && Directory.Exists(path);

    /// <summary>Gives the full path of a directory, or fails with the reason why it is none.</summary>
    public static string ResolveDirectory(string path)
    {
        var resolved = Resolve(path);
        return Directory.Exists(resolved) ? resolved : throw ErrorCodes.Failure(ErrorCodes.NotDirectory);
    }

    private static string Walk(string start, string path, ref int linksLeft)
    {
        var root = Path.GetPathRoot(path) ?? "";
        var reached = root.Length > 0 ? root : start;
        foreach (var arc in path[root.Length..].Split(Path.DirectorySeparatorChar))
        {
            if (!Directory.Exists(reached))
            {
                throw ErrorCodes.Failure(ErrorCodes.NotDirectory);
            }

            if (arc == "..")
            {
                reached = Path.GetDirectoryName(reached) ?? reached;
            }
            else if (arc is not ("" or "."))
            {
                var next = Path.Join(reached, arc);
                reached = LinkTarget(next) is not { } target ? next
                    : linksLeft-- > 0 ? Walk(reached, target, ref linksLeft)
                    : throw ErrorCodes.Failure(ErrorCodes.LinkLoop);
            }
        }

        return reached;
    }
}
