using RecModc.Semantics;
using RecModc.Text;

namespace RecModc.Elaboration.Messages;

/// <summary>Explains why a phrase does not have the type that its place needs.</summary>
internal sealed class MismatchReporter(DiagnosticBag diagnostics, Scope scope, Repairs repairs)
{
    public void Report(MlType expected, MlType found, Span span, Expectation why, Mismatch mismatch)
    {
        var printer = new TypePrinter(scope);
        var message = why.Sentence(printer.Print(expected), printer.Print(found));
        if (mismatch is { Kind: MismatchKind.Escape, Right: NamedType { Name: { Role: not TypeRole.Variable } name } })
        {
            diagnostics.Report(
                DiagnosticCode.TypeEscape,
                span,
                $"the type `{printer.Spell(name)}` would escape its scope: {message}",
                [new("something whose type was still unknown is older than that type"), .. Declaration(name)]);
            return;
        }

        var isCall = why.Demand is Demand.Function or Demand.Result;
        List<Note> notes = [.. TypeNotes.Explain(printer, expected, found, mismatch, isCall)];
        notes.AddRange(isCall ? [] : repairs.For(expected, found, why, mismatch));
        notes.AddRange(why.OriginNote is { } text ? Wording.At(why.Origin, text) : []);
        foreach (var (type, other) in new[] { (expected, found), (found, expected) })
        {
            if (OriginOf(type, other) is var (origin, part) && !origin.Overlaps(span) && !origin.Overlaps(why.Origin))
            {
                notes.AddRange(Wording.At(origin, $"{printer.Print(part)} comes from here"));
            }
        }

        diagnostics.Report(DiagnosticCode.TypeMismatch, span, message, [.. notes, .. TypeNotes.Namesakes(printer)]);
    }

    public void ReportEscape(MlType type, TypeName name, Span span, string construct)
    {
        var printer = new TypePrinter(scope);
        diagnostics.Report(
            DiagnosticCode.TypeEscape,
            span,
            $"this has type {printer.Print(type)}, but `{printer.Spell(name)}` exists only inside the {construct}",
            Declaration(name));
    }

    private static Note[] Declaration(TypeName name) => Wording.At(name.Span, "the type is declared here");

    /// <summary>The last place at which inference fixed the part of a type that differs from the other.</summary>
    private static (Span, MlType)? OriginOf(MlType type, MlType other)
    {
        (Span, MlType)? origin = null;
        for (var depth = 0; depth < 100; depth++)
        {
            var (head, otherHead) = (type.Head, other.Head);
            if (type is TypeVariable { SolvedAt.File: not null } variable && TypeDifference.Exists(type, other))
            {
                origin = (variable.SolvedAt, type);
            }

            var parts = TypeDifference.HaveSameShape(head, otherHead) ? head.Parts.Zip(otherHead.Parts) : [];
            if (parts.FirstOrDefault(pair => TypeDifference.Exists(pair.First, pair.Second))
                is not ({ } left, { } right))
            {
                break;
            }

            (type, other) = (left, right);
        }

        return origin;
    }
}
