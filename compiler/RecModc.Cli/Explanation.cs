namespace RecModc.Cli;

/// <summary>A section of docs/diagnostics.md, which is built into the compiler: <c>## RM0301 type-cycle</c>.</summary>
internal sealed record Explanation(string Id, string Name, string Markdown)
{
    public static IEnumerable<Explanation> All()
    {
        using var page = new StreamReader(typeof(Explanation).Assembly.GetManifestResourceStream("diagnostics.md")!);
        return
            from section in page.ReadToEnd().ReplaceLineEndings("\n").Split("\n## ").Skip(1)
            let parts = section.Split([' ', '\n'], 3)
            select new Explanation(parts[0], parts[1], parts[2].Trim());
    }

    /// <summary>Prints one explanation, or lists them all, and returns an exit status.</summary>
    public static int Print(string? wanted, Terminal terminal)
    {
        var lines = wanted is null
            ? All().Select(explanation => $"{explanation.Id}  {explanation.Name}")
            : All().FirstOrDefault(explanation => explanation.AnswersTo(wanted))?.PlainLines();
        if (lines is null)
        {
            return terminal.Fail(ExitStatus.BadCall, $"No diagnostic is '{wanted}'. 'recmodc explain' lists them.");
        }

        foreach (var line in lines)
        {
            terminal.Output.WriteLine(line);
        }

        return ExitStatus.Success;
    }

    private bool AnswersTo(string wanted) =>
        new[] { Id, Name, $"[{Name}]", Id[2..], Id[2..].TrimStart('0') }
            .Contains(wanted, StringComparer.OrdinalIgnoreCase);

    // Examples are indented instead of fenced, and lose the comment that tells the tests what to expect.
    private IEnumerable<string> PlainLines()
    {
        yield return $"{Id} [{Name}]";
        yield return "";
        var isCode = false;
        foreach (var line in Markdown.Split('\n').Where(line => line != $"(* error: {Name} *)"
            && line != $"(* warning: {Name} *)"))
        {
            if (line.StartsWith("```", StringComparison.Ordinal))
            {
                isCode = !isCode;
            }
            else
            {
                yield return isCode && line != "" ? "    " + line : line;
            }
        }
    }
}
