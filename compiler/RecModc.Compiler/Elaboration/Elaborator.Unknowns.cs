using RecModc.Elaboration.Messages;
using RecModc.Semantics;
using RecModc.Text;

namespace RecModc.Elaboration;

// The unknowns of inference, and the resolution of those that are overloaded or flexible.
internal sealed partial class Elaborator
{
    private List<(TypeVariable Variable, Span Span)> Unresolved => unifier.Unresolved;

    private TypeVariable Unknown() => new(Level);

    private TypeVariable Overloaded(OverloadClasses classes, Span span) =>
        ToResolve(new TypeVariable(Level) { Overloads = classes }, span);

    private TypeVariable FlexibleRecord(IEnumerable<(string Label, MlType Type)> fields, Span span)
    {
        var row = new FlexibleRow();
        foreach (var (label, type) in fields)
        {
            row.Fields[label] = type;
        }

        return ToResolve(new TypeVariable(Level) { Row = row }, span);
    }

    private TypeVariable ToResolve(TypeVariable variable, Span span)
    {
        Unresolved.Add((variable, span));
        return variable;
    }

    private MlType Instance(ValueBinding value, Span span) => value.Access is OverloadedAccess overloaded
        ? value.Scheme.Apply(Overloaded(overloaded.Classes, span))
        : unifier.Instantiate(value.Scheme, Level, span);

    private void ResolveUnknowns(int first)
    {
        for (var i = first; i < Unresolved.Count; i++)
        {
            var (unknown, span) = Unresolved[i];
            if (unknown.Resolved is TypeVariable { Row: { } row } record)
            {
                Complete(record, row, span);
            }
            else if (unknown.Resolved is TypeVariable overloaded)
            {
                overloaded.Link = primitives.DefaultOf(overloaded.Overloads);
            }
        }

        Unresolved.RemoveRange(first, Unresolved.Count - first);
    }

    /// <summary>
    /// Gives a record the labels that one of its instances has met. If it is generalised, so are the new fields.
    /// </summary>
    private void Complete(TypeVariable record, FlexibleRow row, Span span)
    {
        row.Schemes.ForEach(scheme => scheme.Records!.Remove(record));
        if (row.Labels is { } labels)
        {
            var fields = Array.ConvertAll(labels, MlType (_) => new TypeVariable(record.Level));
            if (Expect(record, new ProductType(labels, fields), span, new Expectation(Demand.Record)))
            {
                var added = fields.Where((_, i) => row.Schemes.Count > 0 && !row.Fields.ContainsKey(labels[i]))
                    .Select(field => ((TypeVariable)field.Resolved).Generalise())
                    .ToList();
                row.Schemes.ForEach(scheme => scheme.Parameters = [.. scheme.Parameters, .. added]);
                return;
            }
        }
        else if (!diagnostics.HasErrors)
        {
            // After another error, the use that would have told may have been lost.
            Error(
                DiagnosticCode.UnresolvedRecord,
                span,
                $"nothing tells which fields this record has: {new TypePrinter(scope).Print(record)}",
                new Note("give the record a type annotation, or match all of its fields"));
        }

        record.Link = new ErrorType();
    }
}
