using System.Reflection;
using System.Text.RegularExpressions;
using RecModc.Cli;
using RecModc.Tests.Cases;
using RecModc.Text;

namespace RecModc.Tests.Cli;

public sealed partial class ExplainTests
{
    public static TheoryData<string> WithExamples =>
        [.. Explanation.All().Where(explanation => Example().IsMatch(explanation.Markdown)).Select(each => each.Name)];

    [Fact]
    public void EveryDiagnosticIsExplained()
    {
        var codes = typeof(DiagnosticCode).GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(field => field.GetValue(null)).OfType<DiagnosticCode>().OrderBy(code => code.Number);

        Assert.Equal(string.Concat(codes.Select(code => $"{code.Id}  {code.Name}\n")), Recmodc.Run("explain").Output);
    }

    [Theory]
    [InlineData("RM0301")]
    [InlineData("rm0301")]
    [InlineData("301")]
    [InlineData("type-cycle")]
    public void ADiagnosticIsFoundByNumberOrName(string wanted)
    {
        var text = Recmodc.Run("explain", wanted).Succeeded().Output;

        Assert.StartsWith("RM0301 [type-cycle]\n\n", text);
        Assert.Contains("\n    structure rec", text);
        Assert.DoesNotContain("```", text);
    }

    [Theory]
    [MemberData(nameof(WithExamples))]
    public void TheWrongExampleGivesItsMessageAndTheRepairGivesNone(string name)
    {
        var examples = Example().Matches(Explanation.All().Single(each => each.Name == name).Markdown);
        using var workspace = new Workspace();
        string Check(int index)
        {
            var subject = new Case(workspace.Write("example.sml", examples[index].Groups[1].Value));
            var said = Recmodc.Run(["check", subject.Source, .. subject.Flags]).Error;
            return said.Replace(subject.Source, "example.sml");
        }

        Assert.Equal(2, examples.Count);
        var wrong = Check(0);
        Assert.EndsWith($"[{name}]", wrong.Split('\n')[0]);
        Golden.AssertMatches(Repository.PathOf($"tests/RecModc.Tests/Cli/Explained/{name}.err"), wrong);
        Assert.Equal("", Check(1));
    }

    [GeneratedRegex(@"^```sml\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Example();
}
