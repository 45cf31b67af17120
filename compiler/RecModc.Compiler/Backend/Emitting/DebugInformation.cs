using Mono.Cecil;
using Mono.Cecil.Cil;
using RecModc.Backend.Layouts;
using RecModc.Text;

namespace RecModc.Backend.Emitting;

/// <summary>The source position of the code that starts at an instruction.</summary>
internal sealed record SourceMark(int Instruction, Span Span);

/// <summary>Gives methods the sequence points and named locals that go into a portable PDB.</summary>
internal sealed class DebugInformation
{
    /// <summary>The format's limit on a column.</summary>
    private const int LastColumn = 0xFFFE;

    private readonly Dictionary<string, Document> documents = [];

    public void Describe(MethodDefinition method, List<SourceMark> marks, List<NamedLocal> locals)
    {
        var instructions = method.Body.Instructions;
        var end = instructions.Count;
        var points = new List<SequencePoint>();

        // Of the marks on one instruction, the last is of the code that is really there.
        for (var i = marks.Count - 1; i >= 0; i--)
        {
            if (marks[i].Instruction < end)
            {
                end = marks[i].Instruction;
                points.Add(Point(instructions[end], marks[i].Span));
            }
        }

        points.Reverse();
        points.ForEach(method.DebugInformation.SequencePoints.Add);
        var scope = method.DebugInformation.Scope = new ScopeDebugInformation(instructions[0], null);
        var counts = new Dictionary<string, int>();
        foreach (var (name, local) in locals)
        {
            var count = counts[name] = counts.GetValueOrDefault(name) + 1;
            var unique = ModuleBuilder.Shorten(name) + (count == 1 ? "" : $"@{count}");
            scope.Variables.Add(new VariableDebugInformation(local, unique));
        }
    }

    private SequencePoint Point(Instruction instruction, Span span)
    {
        var file = span.File!;
        if (!documents.TryGetValue(file.Path, out var document))
        {
            // A file without text is a unit's, and its path is not relative to this compile's folder.
            document = new Document(file.Text.Length > 0 ? Path.GetFullPath(file.Path) : file.Path);
            documents.Add(file.Path, document);
        }

        var (startLine, startColumn) = file.Position(span.Start);
        var (endLine, endColumn) = file.Position(Math.Max(span.Start, span.End));
        startColumn = Math.Min(startColumn, LastColumn - 1);
        return new SequencePoint(instruction, document)
        {
            StartLine = startLine,
            StartColumn = startColumn,
            EndLine = endLine,
            EndColumn = Math.Clamp(endColumn, endLine == startLine ? startColumn + 1 : 1, LastColumn),
        };
    }
}
