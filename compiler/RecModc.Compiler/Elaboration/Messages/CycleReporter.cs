using RecModc.Semantics;
using RecModc.Text;

namespace RecModc.Elaboration.Messages;

/// <summary>Prints a cycle of type definitions link by link.</summary>
internal static class CycleReporter
{
    public static void Report(DiagnosticBag diagnostics, TypeCycle cycle, Span recursion)
    {
        // Forward and sealed names only pass on to the definitions that the user wrote.
        var written = cycle.Names.Where(name => name.Role == TypeRole.Abbreviation).ToList();
        var links = written.Count > 0 ? written : [.. cycle.Names];
        var printer = new TypePrinter(null);
        foreach (var name in links.SelectMany(link => FreeNames.Of(link.Definition!, listsDefined: true)).Concat(links))
        {
            printer.Call(name, name.Path);
        }

        var equations = links.ConvertAll(link =>
            $"{printer.PrintHead(link.Definition!, link.Path)} = {printer.Print(link.Definition!.Body)}");
        var notes = links.Zip(equations, (link, equation) => new Note(equation, link.Span)).ToList();
        notes.Add(new Note(cycle.Fault switch
        {
            CycleFault.Recursive => "make one link a datatype, hide one by sealing, or allow the cycle with --rectypes",
            CycleFault.NotContractive =>
                "the cycle passes through no product, function or datatype, so not even --rectypes allows it",
            _ => "under --rectypes, each recursive use of a type must repeat its parameters",
        }));
        diagnostics.Report(
            DiagnosticCode.TypeCycle,
            links.Select(link => link.Span).FirstOrDefault(span => span.File is not null, recursion),
            $"type cycle: {string.Join(", ", equations.Take(4))}{(equations.Count > 4 ? ", ..." : "")}",
            [.. notes.Skip(links.Count == 1 ? 1 : 0)]);
    }
}
