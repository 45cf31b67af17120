namespace RecModc.Text;

/// <summary>The catalogue of diagnostics. A number and a name never change once released.</summary>
internal sealed record DiagnosticCode(int Number, string Name, bool IsError = true)
{
    // Input and syntax.
    public static readonly DiagnosticCode Input = new(1, "input");
    public static readonly DiagnosticCode Output = new(2, "output");
    public static readonly DiagnosticCode Limit = new(3, "limit");
    public static readonly DiagnosticCode Syntax = new(101, "syntax");
    public static readonly DiagnosticCode IgnoredAnnotation = new(102, "ignored-annotation", IsError: false);
    public static readonly DiagnosticCode MissingLibrary = new(103, "missing-library", IsError: false);

    // The core language.
    public static readonly DiagnosticCode Unbound = new(201, "unbound");
    public static readonly DiagnosticCode TypeMismatch = new(202, "type-mismatch");
    public static readonly DiagnosticCode TypeEscape = new(203, "type-escape");
    public static readonly DiagnosticCode IllFormed = new(204, "ill-formed");
    public static readonly DiagnosticCode UnresolvedRecord = new(205, "unresolved-record");
    public static readonly DiagnosticCode LiteralRange = new(206, "literal-range");
    public static readonly DiagnosticCode Inexhaustive = new(207, "inexhaustive", IsError: false);
    public static readonly DiagnosticCode Redundant = new(208, "redundant", IsError: false);
    public static readonly DiagnosticCode ValueRestriction = new(209, "value-restriction", IsError: false);

    // Modules.
    public static readonly DiagnosticCode TypeCycle = new(301, "type-cycle");
    public static readonly DiagnosticCode SignatureMismatch = new(302, "signature-mismatch");
    public static readonly DiagnosticCode NoForwardSignature = new(303, "no-forward-signature");
    public static readonly DiagnosticCode NotCanonical = new(304, "not-canonical");
    public static readonly DiagnosticCode MisplacedDefiner = new(305, "misplaced-definer");
    public static readonly DiagnosticCode ApplicativeUnpack = new(306, "applicative-unpack");
    public static readonly DiagnosticCode UnsafeRecursion = new(307, "unsafe-recursion");
    public static readonly DiagnosticCode TypeNeverDefined = new(308, "type-never-defined", IsError: false);
    public static readonly DiagnosticCode PrematureUse = new(309, "premature-use", IsError: false);

    // Units and .NET.
    public static readonly DiagnosticCode BadUnit = new(401, "bad-unit");
    public static readonly DiagnosticCode BadImport = new(402, "bad-import");
    public static readonly DiagnosticCode EmbeddedUnit = new(403, "embedded-unit", IsError: false);

    public string Id => $"RM{Number:D4}";
}
