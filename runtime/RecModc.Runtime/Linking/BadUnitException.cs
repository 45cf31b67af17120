namespace RecModc.Runtime.Linking;

/// <summary>A unit cannot be used. The message names the file and the remedy.</summary>
public sealed class BadUnitException(string message) : Exception(message)
{
    public static BadUnitException Damaged(string path, string fault) =>
        new($"{path} is damaged: {fault}; rebuild it with `recmodc -c`");

    /// <summary>For a file in which no unit was found.</summary>
    public static BadUnitException NotAUnit(string path) =>
        new($"{path} is not a unit, or is cut short; build it with `recmodc -c`");

    /// <param name="path">The unit whose interface has changed.</param>
    /// <param name="client">The unit or program that was compiled against the old one.</param>
    public static BadUnitException Stale(string path, string client) =>
        new($"{client} is stale: the interface of {path} has changed since it was compiled; "
            + $"rebuild {client}, or restore the earlier {Path.GetFileName(path)}");
}
