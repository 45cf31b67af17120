using RecModc.Semantics;
using RecModc.Text;

namespace RecModc.Elaboration.Messages;

/// <summary>Explains why a module does not match a signature.</summary>
internal sealed class SignatureReporter(DiagnosticBag diagnostics, Scope scope)
{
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
            var isInside = failure.Declared.Overlaps(span);
            var notes = failure is { Wanted: { } wanted, Actual: { } actual, Mismatch: { } mismatch }
                ? TypeNotes.Explain(printer, Shown(failure, wanted), Shown(failure, actual), mismatch).ToList()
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
                [.. notes, .. TypeNotes.Namesakes(printer)]);
        }
    }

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
}
