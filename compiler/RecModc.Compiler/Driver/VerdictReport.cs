using RecModc.Passes.Linking;
using RecModc.Text;

namespace RecModc.Driver;

/// <summary>Tells the user what the definedness analysis found.</summary>
internal static class VerdictReport
{
    /// <summary>Reports the warnings and errors, and gives the listing if it was asked for.</summary>
    public static List<SlotUse> Report(List<SlotVerdict> verdicts, CompilerOptions options, DiagnosticBag bag)
    {
        var listing = new List<SlotUse>();
        foreach (var verdict in verdicts.Count == 0 ? [] : OneForEachUse(verdicts))
        {
            if (options.SafeRec && verdict.IsChecked)
            {
                var message = $"{verdict.Path} may be used before it is defined: {verdict.Reason}";
                bag.Report(DiagnosticCode.UnsafeRecursion, verdict.Span, message, Notes(verdict));
            }
            else if (verdict.Finding == SlotFinding.ReadEarly)
            {
                var message = $"{verdict.Path} is used before it is defined, which raises Rec.Undefined";
                bag.Report(DiagnosticCode.PrematureUse, verdict.Span, message, Notes(verdict));
            }

            if (options.ExplainRec && verdict.Span.File is { } file)
            {
                var (line, column) = file.Position(verdict.Span.Start);
                var reason = verdict.Cause.File is null ? verdict.Reason : $"{verdict.Reason}, from {verdict.Cause}";
                listing.Add(new SlotUse(file.Path, line, column, verdict.Path, verdict.IsChecked, reason));
            }
        }

        return listing;
    }

    /// <summary>
    /// A use in a functor has a verdict for each application, and the worst counts. What lies wholly in units was
    /// judged when they were compiled.
    /// </summary>
    private static IEnumerable<SlotVerdict> OneForEachUse(List<SlotVerdict> verdicts) => verdicts
        .Where(verdict => !IsInUnit(verdict.Span) || !IsInUnit(verdict.Declaration))
        .GroupBy(verdict => verdict.Span.File)
        .SelectMany(file => file
            .GroupBy(verdict => $"{verdict.Span.Start} {verdict.Path}")
            .Select(copies => copies.Aggregate((worst, next) => next.Finding > worst.Finding ? next : worst))
            .OrderBy(verdict => verdict.Span.Start));

    private static bool IsInUnit(Span span) => span.File is { Text.Length: 0 };

    private static Note[] Notes(SlotVerdict verdict)
    {
        Note[] notes =
        [
            new("this runs before the binding, and can reach the use", verdict.Cause),
            new($"{verdict.Path} is defined by this binding", verdict.Binding),
        ];
        return Array.FindAll(notes, note => note.Span.File is not null);
    }
}
