namespace RecModc.Runtime;

/// <summary>Says why a program is ending.</summary>
internal static class LastWords
{
    public static void Say(string message)
    {
        try
        {
            Console.Error.WriteLine(message);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Standard error is full or closed. The exit status still tells.
        }
    }
}
