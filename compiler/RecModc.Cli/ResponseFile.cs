namespace RecModc.Cli;

/// <summary><c>@FILE</c> stands for the lines of FILE. Each line is one argument, so nothing needs quoting.</summary>
internal static class ResponseFile
{
    public static bool TryRead(string path, out IReadOnlyList<string>? arguments, out string? error)
    {
        (arguments, error) = (null, null);
        if (File.Exists("@" + path))
        {
            return false;
        }

        try
        {
            arguments = Array.FindAll(File.ReadAllLines(path), line => line != "");
            return true;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            error = $"Cannot read the arguments in '{path}': {exception.Message}";
            return false;
        }
    }
}
