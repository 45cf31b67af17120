namespace RecModc.Syntax;

internal sealed record ProjectOptions
{
    /// <summary>Whether every Successor ML extension is on, unless an annotation turns it off.</summary>
    public bool SuccessorMl { get; init; }

    /// <summary>The values of <c>$(NAME)</c> in .mlb files. They may use one another.</summary>
    public IReadOnlyDictionary<string, string> PathVariables { get; init; } = new Dictionary<string, string>();
}
