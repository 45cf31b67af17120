using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Fuzz;

/// <summary>Decodes bytes and reads the text, with and without extensions. Each message must render.</summary>
internal abstract class SourceTarget : Target
{
    public sealed override void Run(byte[] input)
    {
        if (SourceReader.Decode(input) is not { } text)
        {
            return;
        }

        var bag = new DiagnosticBag();
        Read(new SourceFile("a.sml", text), Extensions.None, bag);
        Read(new SourceFile("a.sml", text), Extensions.All, bag);
        CheckMessages(bag);
    }

    public static void CheckMessages(DiagnosticBag bag)
    {
        foreach (var diagnostic in bag.Items)
        {
            var message = DiagnosticRenderer.Render(diagnostic);
            if (diagnostic.Span is { File: { } file } span && (span.Start > span.End || span.End > file.Text.Length))
            {
                throw new InvalidOperationException($"A position is outside the file: {message}");
            }
        }
    }

    protected abstract void Read(SourceFile file, Extensions extensions, DiagnosticBag bag);
}

internal sealed class LexerTarget : SourceTarget
{
    protected override void Read(SourceFile file, Extensions extensions, DiagnosticBag bag)
    {
        try
        {
            var lexer = new Lexer(file, extensions, new SyntaxErrors(bag));
            for (var token = lexer.NextToken(); !token.AtEnd; token = token.Next)
            {
                if (token.Start < token.PreviousEnd || token.Text != file.Text[token.Start..token.End])
                {
                    throw new InvalidOperationException($"The token {token.Describe()} is not where it says.");
                }
            }
        }
        catch (CompileException tooManyErrors)
        {
            bag.Report(tooManyErrors.Diagnostic);
        }
    }
}

internal sealed class ParserTarget : SourceTarget
{
    protected override void Read(SourceFile file, Extensions extensions, DiagnosticBag bag) =>
        Parser.Parse(file, extensions, bag);
}
