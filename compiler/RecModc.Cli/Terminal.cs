namespace RecModc.Cli;

/// <summary>Where the command writes, and what that place can show.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error)
{
    /// <summary>Whether a person is watching <see cref="Error"/>, and it understands escape sequences.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Whether to use colour when the command line does not say.</summary>
    public bool PrefersColour { get; init; }

    /// <summary>Whether to print the stack trace of a fault in the compiler.</summary>
    public bool TracesFaults { get; init; }

    public static Terminal OfProcess()
    {
        // Windows Terminal sets WT_SESSION; the older Windows console prints escape sequences as text.
        var understandsEscapes = Variable("TERM") is not ("" or "dumb") || Variable("WT_SESSION") != "";
        var isInteractive = understandsEscapes && !Console.IsErrorRedirected;
        return new Terminal(Console.Out, Console.Error)
        {
            IsInteractive = isInteractive,
            PrefersColour = isInteractive && Variable("NO_COLOR") == "",
            TracesFaults = Variable("RECMODC_TRACE") == "1",
        };
    }

    /// <summary>Whether the system refused a write. .NET reports a closed stream as a denied access.</summary>
    public static bool IsRefusal(Exception failure) =>
        failure.GetType() == typeof(IOException)
        || failure is UnauthorizedAccessException { InnerException: IOException };

    /// <summary>Reports an error that belongs to no source file, and returns the status.</summary>
    public int Fail(int status, string message)
    {
        try
        {
            Error.WriteLine($"recmodc: error: {message}");
        }
        catch (Exception failure) when (IsRefusal(failure))
        {
            // There is nowhere left to say it, but the status still tells.
        }

        return status;
    }

    private static string Variable(string name) => Environment.GetEnvironmentVariable(name) ?? "";
}
