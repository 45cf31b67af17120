namespace RecModc.Text;

/// <summary>Further text under a diagnostic, with its own excerpt if it has a position.</summary>
internal sealed record Note(string Message, Span Span = default);

internal sealed record Diagnostic(DiagnosticCode Code, Span Span, string Message, IReadOnlyList<Note> Notes);

/// <summary>Abandons the current piece of work with one error. Whoever can carry on catches and reports it.</summary>
internal sealed class CompileException(DiagnosticCode code, Span span, string message, params Note[] notes)
    : Exception(message)
{
    public Diagnostic Diagnostic { get; } = new(code, span, message, notes);
}

/// <summary>The diagnostics of one compilation, in the order in which they were found.</summary>
internal sealed class DiagnosticBag
{
    private readonly List<Diagnostic> items = [];
    private readonly HashSet<Diagnostic> seen = [];

    public IReadOnlyList<Diagnostic> Items => items;

    public int ErrorCount { get; private set; }

    public bool HasErrors => ErrorCount > 0;

    /// <summary>A search for a hint is worth its time only while someone would still read the message.</summary>
    public bool DeservesHints => ErrorCount <= 100;

    public void Report(DiagnosticCode code, Span span, string message, params Note[] notes) =>
        Report(new Diagnostic(code, span, message, notes));

    public void Report(Diagnostic diagnostic)
    {
        if (seen.Add(diagnostic with { Notes = Array.Empty<Note>() }))
        {
            items.Add(diagnostic);
            ErrorCount += diagnostic.Code.IsError ? 1 : 0;
        }
    }
}
