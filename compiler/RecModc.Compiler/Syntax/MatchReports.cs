using RecModc.Text;

namespace RecModc.Syntax;

/// <summary>What a source file's faulty matches are reported as: a warning, an error or, if null, nothing.</summary>
/// <param name="Inexhaustive">For a function or <c>case</c> that misses a value.</param>
/// <param name="Refutable">For a <c>val</c> that does.</param>
/// <param name="Redundant">For a rule that is never reached.</param>
internal sealed record MatchReports(DiagnosticCode? Inexhaustive, DiagnosticCode? Refutable, DiagnosticCode? Redundant)
{
    public static MatchReports Default { get; } =
        new(DiagnosticCode.Inexhaustive, DiagnosticCode.Inexhaustive, DiagnosticCode.Redundant);
}
