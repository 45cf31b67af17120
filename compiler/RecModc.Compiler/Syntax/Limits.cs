namespace RecModc.Syntax;

/// <summary>Bounds on the source, which keep every later recursion over the syntax tree within the stack.</summary>
internal static class Limits
{
    /// <summary>How deep expressions, patterns, types, modules and declarations may lie within one another.</summary>
    public const int Nesting = 20_000;

    /// <summary>How many operands and operators may stand in a row, as in <c>a :: b :: c</c>.</summary>
    public const int Chain = 500_000;

    /// <summary>How many digits a number may have. Converting one takes more than linear time.</summary>
    public const int Digits = 100_000;

    /// <summary>How many lexical and syntax errors are reported for one file.</summary>
    public const int SyntaxErrors = 20;
}
