namespace RecModc.Syntax;

/// <summary>What the enclosing <c>ann</c> declarations of an .mlb file say about the source files it lists.</summary>
internal sealed record Annotations(Extensions Extensions, bool WarnInexhaustive = true, bool WarnRedundant = true)
{
    /// <summary>These with one more annotation, given as its words, or null if recmodc does not act on it.</summary>
    public Annotations? With(string[] words) => words switch
    {
        [var name, "true"] when Allowed(name) is { } allowed => this with { Extensions = Extensions | allowed },
        [var name] when Allowed(name) is { } allowed => this with { Extensions = Extensions | allowed },
        [var name, "false"] when Allowed(name) is { } allowed => this with { Extensions = Extensions & ~allowed },
        ["nonexhaustiveMatch", "warn" or "ignore"] => this with { WarnInexhaustive = words[1] == "warn" },
        ["redundantMatch", "warn" or "ignore"] => this with { WarnRedundant = words[1] == "warn" },

        // These ask for what recmodc always does.
        ["allowFFI", "true"] or ["warnUnused", "false"] or ["sequenceNonUnit", "ignore"] => this,
        _ => null,
    };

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
