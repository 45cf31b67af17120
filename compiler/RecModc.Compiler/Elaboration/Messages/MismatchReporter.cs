using RecModc.Semantics;
using RecModc.Text;

namespace RecModc.Elaboration.Messages;

/// <summary>Explains why two types, or a module and a signature, do not agree.</summary>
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
        List<Note> notes = [.. Explain(printer, expected, found, mismatch, showsBoth: !isCall)];
        notes.AddRange(isCall ? [] : repairs.For(expected, found, why, mismatch));
        notes.AddRange(why.OriginNote is { } text ? Wording.At(why.Origin, text) : []);
        foreach (var (type, other) in new[] { (expected, found), (found, expected) })
        {
            if (OriginOf(type, other) is var (origin, part) && !Overlap(origin, span) && !Overlap(origin, why.Origin))
            {
                notes.AddRange(Wording.At(origin, $"{printer.Print(part)} comes from here"));
            }
        }

        diagnostics.Report(DiagnosticCode.TypeMismatch, span, message, [.. notes, .. Namesakes(printer)]);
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

    /// <param name="failures">What the matcher found.</param>
    /// <param name="span">The module.</param>
    /// <param name="role">What the signature is, if not a plain one.</param>
    public void Report(IEnumerable<MatchFailure> failures, Span span, string role)
    {
        var signature = role.Length == 0 ? "signature" : role;
        foreach (var failure in failures)
        {
            var printer = new TypePrinter(scope);
            var message = Sentence(failure, signature, printer);
            var isInside = Overlap(failure.Declared, span);
            var notes = failure is { Wanted: { } wanted, Actual: { } actual, Mismatch: { } mismatch }
                ? Explain(printer, Shown(failure, wanted), Shown(failure, actual), mismatch, showsBoth: true).ToList()
                : [];
            var component = failure.Path[(failure.Path.LastIndexOf('.') + 1)..];
            if (diagnostics.DeservesHints
                && Spelling.Nearest(component, failure.Spare?.Where(name => name != component) ?? []) is { } spare)
            {
                notes.Add(new Note($"it has `{spare}`, which the {signature} does not: is one of the two misspelt?"));
            }

            notes.AddRange(Wording.At(failure.Specified, $"the {signature} specifies it here"));
            notes.AddRange(isInside ? [] : Wording.At(failure.Declared, "it is declared here"));
            diagnostics.Report(
                failure.Fault == MatchFault.Definer
                    ? DiagnosticCode.MisplacedDefiner
                    : DiagnosticCode.SignatureMismatch,
                isInside ? failure.Declared : span,
                message,
                [.. notes, .. Namesakes(printer)]);
        }
    }

    private static bool Overlap(Span left, Span right) =>
        left.File is not null && left.File == right.File && left.Start < right.End && right.Start < left.End;

    private static Note[] Declaration(TypeName name) => Wording.At(name.Span, "the type is declared here");

    private static IEnumerable<Note> Namesakes(TypePrinter printer) => printer.Namesakes.Select(entry =>
        entry.Name.Span.File is null
            ? new Note(
                $"{entry.Spelling} comes from {(entry.Name.Origin is { Unit: [_, ..] unit } ? unit : "the Basis")}")
            : new Note($"{entry.Spelling} is declared here", entry.Name.Span));

    /// <summary>A type component is shown by its definition, as its name would be the same on both sides.</summary>
    private static MlType Shown(MatchFailure failure, TypeFunction function) =>
        failure.Noun == "type" ? function.Body.Head : function.Body;

    private static string Sentence(MatchFailure failure, string signature, TypePrinter printer)
    {
        var subject = failure.Path.Length == 0 ? "this module" : $"the {failure.Noun} `{failure.Path}`";
        var (wanted, actual) = (failure.Wanted, failure.Actual);
        return failure.Fault switch
        {
            MatchFault.Missing => $"{subject} is missing, but the {signature} specifies it",
            MatchFault.WrongKind => $"the {signature} specifies {(failure.Noun == "exception" ? "an" : "a")} "
                + $"{failure.Noun}{(failure.Path.Length == 0 ? "" : $" `{failure.Path}`")}, and this is not one",
            MatchFault.Arity => $"{subject} takes {Wording.Count(actual!.Parameters.Length, "argument")}, "
                + $"but the {signature} says {wanted!.Parameters.Length}",
            MatchFault.NoEquality => $"{subject} is {printer.Print(actual!.Body.Head)}, which does not admit equality, "
                + $"but the {signature} says that it does",
            MatchFault.Constructors => failure.Constructors.Actual is { } constructors
                ? $"{subject} has the constructors {string.Join(" | ", constructors)}, "
                    + $"but the {signature} says {string.Join(" | ", failure.Constructors.Wanted)}"
                : $"`{failure.Path}` is not a datatype with its constructors, but the {signature} says that it is",
            MatchFault.Generative => $"{subject} is new at each application, but the {signature} is applicative",
            MatchFault.Definer => "a functor marked `for` cannot be passed as a plain functor",
            _ => $"{subject} {(failure.Noun == "type" ? "is" : "has type")} {printer.Print(Shown(failure, actual!))}, "
                + $"but the {signature} says {printer.Print(Shown(failure, wanted!))}",
        };
    }

    private static IEnumerable<Note> Explain(
        TypePrinter printer, MlType expected, MlType found, Mismatch mismatch, bool showsBoth)
    {
        if (showsBoth && TypeDifference.HaveSameShape(expected.Head, found.Head)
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

        if ((showsBoth || mismatch.Kind != MismatchKind.Overload) && Reason(printer, mismatch) is { } reason)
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
