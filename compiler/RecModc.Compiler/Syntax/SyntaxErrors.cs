using RecModc.Text;

namespace RecModc.Syntax;

/// <summary>Collects the errors found in reading one file, and gives the file up when there are too many.</summary>
internal sealed class SyntaxErrors(DiagnosticBag bag)
{
    private int count;
    private Extensions reportedExtensions;

    /// <summary>How to turn an extension on.</summary>
    public static Note HowToAllow(Extensions extension) =>
        new($"compile with --successor-ml, or list the file inside ann \"allow{extension} true\" in ... end");

    public void Report(Span span, string message, params Note[] notes) =>
        Report(new Diagnostic(DiagnosticCode.Syntax, span, message, notes));

    public void Report(DiagnosticCode code, Span span, string message, params Note[] notes) =>
        Report(new Diagnostic(code, span, message, notes));

    public void Report(Diagnostic diagnostic)
    {
        if (++count > Limits.SyntaxErrors)
        {
            throw new CompileException(
                DiagnosticCode.Limit,
                diagnostic.Span,
                $"this file has more than {Limits.SyntaxErrors} syntax errors; the rest of it was not read");
        }

        bag.Report(diagnostic);
    }

    /// <summary>Reports the first use of an extension that is off. One remedy serves for all its uses.</summary>
    public void ReportExtension(Extensions extension, Span span, string what)
    {
        if ((reportedExtensions & extension) == 0)
        {
            reportedExtensions |= extension;
            Report(span, $"{what} is Successor ML, not Standard ML '97", HowToAllow(extension));
        }
    }
}
