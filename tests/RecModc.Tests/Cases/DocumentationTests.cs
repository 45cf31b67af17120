using System.Text.RegularExpressions;

namespace RecModc.Tests.Cases;

/// <summary>Compiles the examples in the README and the docs. docs/testing.md gives the conventions.</summary>
public sealed partial class DocumentationTests
{
    public static IEnumerable<object[]> Examples => Directory.GetFiles(Repository.PathOf("docs"), "*.md")
        .Select(Repository.NameOf).Append("README.md")
        .Where(page => page != "docs/diagnostics.md") // ExplainTests asks more of these.
        .SelectMany(page => ExamplesIn(page).Select(example => new object[] { page, example.Line }));

    [Theory]
    [MemberData(nameof(Examples))]
    public void ExampleDoesWhatItsPageSays(string page, int line)
    {
        var example = ExamplesIn(page).Single(example => example.Line == line);
        using var workspace = new Workspace();
        var subject = new Case(workspace.Write("example.sml", example.Source));
        if (example.Output is null)
        {
            using var run = new CaseRun(subject);
            run.AssertDiagnostics();
        }
        else
        {
            workspace.Write("example.out", example.EarlierOutput + example.Output);
            CaseRun.Check(subject);
        }
    }

    private static List<Example> ExamplesIn(string page)
    {
        var text = File.ReadAllText(Repository.PathOf(page)).ReplaceLineEndings("\n");
        List<Example> examples = [];
        foreach (Match block in Block().Matches(text))
        {
            var (line, body) = (text.AsSpan(0, block.Index).Count('\n') + 1, block.Groups["body"].Value);
            switch (block.Groups["kind"].Value)
            {
                case "sml":
                    examples.Add(new Example(line, body, ""));
                    break;
                case "sml continued":
                    var earlier = examples.Last(example => !example.Source.Contains("(* error: "));
                    examples.Add(new Example(line, earlier.Source + body, earlier.EarlierOutput + earlier.Output));
                    break;
                case "output":
                    examples[^1] = examples[^1] with { Output = body };
                    break;
            }
        }

        return examples;
    }

    [GeneratedRegex(@"^```(?<kind>[^\n]*)\n(?<body>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    private sealed record Example(int Line, string Source, string EarlierOutput, string? Output = null);
}
