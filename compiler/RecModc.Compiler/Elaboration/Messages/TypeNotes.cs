using RecModc.Semantics;
using RecModc.Text;

namespace RecModc.Elaboration.Messages;

/// <summary>The notes under any message about two types that differ: where they differ, and why.</summary>
internal static class TypeNotes
{
    /// <summary>Tells apart the different types of one name that have been printed.</summary>
    public static IEnumerable<Note> Namesakes(TypePrinter printer) => printer.Namesakes.Select(entry =>
        entry.Name.Span.File is null
            ? new Note(
                $"{entry.Spelling} comes from {(entry.Name.Origin is { Unit: [_, ..] unit } ? unit : "the Basis")}")
            : new Note($"{entry.Spelling} is declared here", entry.Name.Span));

    /// <param name="isCall">The expected type only says that a function is needed, and is not worth showing.</param>
    public static IEnumerable<Note> Explain(
        TypePrinter printer, MlType expected, MlType found, Mismatch mismatch, bool isCall = false)
    {
        if (!isCall && TypeDifference.HaveSameShape(expected.Head, found.Head)
            && TypeDifference.Exists(expected, found))
        {
            // The names hide the difference unless both are the same.
            var (left, right) = TypeDifference.HaveSameShape(expected.Resolved, found.Resolved)
                && expected.Resolved is not NamedType { Name.Definition: not null }
                ? (expected, found)
                : (expected.Head, found.Head);
            yield return new Note($"expected {printer.Print(left, right)}");
            yield return new Note($"   found {printer.Print(right, left)}");
        }

        if (!(isCall && mismatch.Kind == MismatchKind.Overload) && Reason(printer, mismatch) is { } reason)
        {
            yield return new Note(reason);
        }

        foreach (var note in Hiding(printer, mismatch.Left, mismatch.Right)
            .Concat(Hiding(printer, mismatch.Right, mismatch.Left)))
        {
            yield return note;
        }
    }

    private static string? Reason(TypePrinter printer, Mismatch mismatch) => mismatch switch
    {
        (MismatchKind.Circular, var unknown, var type) =>
            $"{printer.Print(unknown)} would have to equal {printer.Print(type)}, which contains it",
        (MismatchKind.Equality, _, var type) => $"{printer.Print(type)} does not admit equality",
        (MismatchKind.Escape, _, NamedType { Name.Role: TypeRole.Variable } type) =>
            $"{printer.Print(type)} stands for every type, but meets the type of something monomorphic",
        (MismatchKind.Escape, _, var type) =>
            $"{printer.Print(type)} is younger than the value whose type it would be in",
        (MismatchKind.Overload, TypeVariable { Overloads: var classes }, _) when !int.IsPow2((int)classes) =>
            $"the operator is overloaded only on {classes.ToString().ToLowerInvariant()}",
        (_, ProductType { IsTuple: false } left, ProductType right) => Fields(left.Labels, right.Labels),
        (_, TypeVariable { Row: { } row }, ProductType record) =>
            row.Fields.Keys.Except(record.Labels).FirstOrDefault() is { } label
                ? $"{printer.Print(record)} has no field `{label}`{Guess(label, record.Labels)}"
                : $"another use has settled that this record's fields are {string.Join(", ", row.Labels ?? [])}",
        (_, NamedType { Name.Role: TypeRole.Variable } type, _) => Rigid(printer, type),
        (_, _, NamedType { Name.Role: TypeRole.Variable } type) => Rigid(printer, type),
        _ => null,
    };

    private static string Rigid(TypePrinter printer, MlType variable) =>
        $"the type variable {printer.Print(variable)} stands for every type, so it cannot be a particular one";

    private static string Guess(string label, string[] labels) =>
        Spelling.Nearest(label, labels) is { } nearest ? $": did you mean `{nearest}`?" : "";

    private static string? Fields(string[] expected, string[] found) =>
        (expected.Except(found).FirstOrDefault(), found.Except(expected).FirstOrDefault()) switch
        {
            ({ } missing, { } spare) => $"the field `{missing}` is missing, and `{spare}` is not expected",
            ({ } missing, null) => $"the field `{missing}` is missing",
            (null, { } spare) => $"the field `{spare}` is not expected",
            _ => null,
        };

    /// <summary>Points to the seal that hides a definition, unless that is known not to match either.</summary>
    private static Note[] Hiding(TypePrinter printer, MlType type, MlType other)
    {
        if (type is not NamedType { Name: { SealedAt.File: not null } name } named
            || (name.Hidden is null && other is NamedType { Name.SealedAt.File: not null }))
        {
            return [];
        }

        var definition = name.Hidden?.Apply(named.Arguments);
        while (definition?.Head is NamedType { Name.Hidden: { } deeper } inner
            && TypeDifference.Exists(definition, other)
            && inner.Name.Level > name.Level)
        {
            (definition, name) = (deeper.Apply(inner.Arguments), inner.Name);
        }

        return definition is null ? Wording.At(name.SealedAt, $"this ascription keeps {printer.Print(type)} abstract")
            : TypeDifference.Exists(definition, other) ? []
            : Wording.At(
                name.SealedAt,
                $"{printer.Print(type)} is {printer.Print(definition.Head)}, but this ascription hides that");
    }
}
