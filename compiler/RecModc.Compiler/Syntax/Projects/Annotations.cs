using RecModc.Text;

namespace RecModc.Syntax;

/// <summary>What the enclosing <c>ann</c> declarations of an .mlb file say about the source files it lists.</summary>
internal sealed record Annotations(Extensions Extensions)
{
    public MatchReports Matches { get; private init; } = MatchReports.Default;

    /// <summary>These with one more annotation, given as its words, or null if recmodc does not act on it.</summary>
    public Annotations? With(string[] words) => words switch
    {
        [var name, "true"] when Allowed(name) is { } allowed => this with { Extensions = Extensions | allowed },
        [var name] when Allowed(name) is { } allowed => this with { Extensions = Extensions | allowed },
        [var name, "false"] when Allowed(name) is { } allowed => this with { Extensions = Extensions & ~allowed },
        [var name, "warn" or "error" or "ignore"] when Reporting(name, words[1]) is { } matches =>
            this with { Matches = matches },

        // These ask for what recmodc always does.
        ["allowFFI", "true"] or ["warnUnused", "false"] or ["sequenceNonUnit", "ignore"] => this,
        _ => null,
    };

    private MatchReports? Reporting(string annotation, string level)
    {
        return annotation switch
        {
            "nonexhaustiveMatch" => Matches with { Inexhaustive = AtLevel(DiagnosticCode.Inexhaustive) },
            "nonexhaustiveBind" => Matches with { Refutable = AtLevel(DiagnosticCode.Inexhaustive) },
            "redundantMatch" => Matches with { Redundant = AtLevel(DiagnosticCode.Redundant) },
            _ => null,
        };

        DiagnosticCode? AtLevel(DiagnosticCode code) =>
            level == "ignore" ? null : code with { IsError = level == "error" };
    }

    private static Extensions? Allowed(string annotation) => annotation switch
    {
        "allowSuccessorML" => Extensions.All,
        "allowDoDecls" => Extensions.DoDecls,
        "allowExtendedConsts" => Extensions.ExtendedNumConsts | Extensions.ExtendedTextConsts,
        "allowExtendedNumConsts" => Extensions.ExtendedNumConsts,
        "allowExtendedTextConsts" => Extensions.ExtendedTextConsts,
        "allowLineComments" => Extensions.LineComments,
        "allowOptBar" => Extensions.OptBar,
        "allowOptSemicolon" => Extensions.OptSemicolon,
        "allowOrPats" => Extensions.OrPats,
        "allowRecordPunExps" => Extensions.RecordPunExps,
        "allowSigWithtype" => Extensions.SigWithtype,
        "allowVectorExps" => Extensions.VectorExps,
        "allowVectorPats" => Extensions.VectorPats,
        "allowVectorExpsAndPats" => Extensions.VectorExps | Extensions.VectorPats,
        _ => null,
    };
}
