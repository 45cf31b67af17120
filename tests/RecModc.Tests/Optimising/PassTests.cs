using System.Text.RegularExpressions;
using RecModc.Driver;

namespace RecModc.Tests.Optimising;

/// <summary>
/// Checks the code that the optimiser makes of the files in <c>tests/cases/optimiser</c>, which are also run like any
/// other case. <c>(* pass: P *)</c> says that P changes the program. <c>(* f has: R *)</c> and <c>(* f lacks: R *)</c>
/// say whether the regular expression R matches the final code of the top-level functions named f.
/// </summary>
public sealed partial class PassTests
{
    public static TheoryData<string> Files =>
        [.. Sources.Select(Repository.NameOf).Order(StringComparer.Ordinal)];

    private static string[] Sources => Directory.GetFiles(Repository.PathOf("tests/cases/optimiser"), "*.sml");

    [Theory]
    [MemberData(nameof(Files))]
    public void TheCodeIsAsItsCommentsSay(string file)
    {
        using var workspace = new Workspace();
        var source = File.ReadAllText(Repository.PathOf(file));
        var dumps = Compiler.Compile(new CompilerOptions
        {
            Sources = [Repository.PathOf(file)],
            Output = workspace.PathOf("Program.dll"),
            Dump = [.. Compiler.PassNames],
        }).Dumps;
        var changing = dumps.Skip(1).Where((dump, i) => dump.Text != dumps[i].Text).Select(dump => dump.Pass).ToList();
        var claims = Claim().Matches(source);

        Assert.NotEmpty(claims);
        Assert.All(PassDirective().Matches(source), pass => Assert.Contains(pass.Groups[1].Value, changing));
        Assert.All(claims, claim =>
        {
            var (name, verb, pattern) = (claim.Groups[1].Value, claim.Groups[2].Value, claim.Groups[3].Value);
            var code = CodeOf(name, dumps[^1].Text);
            Assert.True(
                code.Length > 0 && Regex.IsMatch(code, pattern, RegexOptions.Singleline) == (verb == "has"),
                $"{claim.Value} is false of:\n{code}");
        });
    }

    [Fact]
    public void EveryPassHasAFile()
    {
        var covered = Sources
            .SelectMany(file => PassDirective().Matches(File.ReadAllText(file)))
            .Select(pass => pass.Groups[1].Value);

        Assert.Empty(Passes.Pipeline.Passes(optimise: true).Select(pass => pass.Name).Except(covered));
    }

    // The functions' lines, without the numbers and types of variables.
    private static string CodeOf(string name, string program) => Decoration().Replace(
        string.Concat(Regex.Matches(program, $@"^(fun|and) {name}%.*\n( .*\n)*", RegexOptions.Multiline)), "%");

    [GeneratedRegex(@"^\(\* (\w+) (has|lacks): (.*) \*\)\r?$", RegexOptions.Multiline)]
    private static partial Regex Claim();

    [GeneratedRegex(@"^\(\* pass: (.*) \*\)\r?$", RegexOptions.Multiline)]
    private static partial Regex PassDirective();

    [GeneratedRegex(@"%\d+(: \w+)?")]
    private static partial Regex Decoration();
}
