using RecModc.Text;

namespace RecModc.Syntax;

internal static class Parser
{
    /// <summary>The declarations of a source file. After an error they are incomplete.</summary>
    public static IReadOnlyList<Dec> Parse(SourceFile file, Extensions extensions, DiagnosticBag bag)
    {
        var errors = new SyntaxErrors(bag);
        try
        {
            return new Grammar(extensions, errors).Program(new Lexer(file, extensions, errors).NextToken()).Value;
        }
        catch (CompileException limit)
        {
            bag.Report(limit.Diagnostic);
            return [];
        }
    }
}
