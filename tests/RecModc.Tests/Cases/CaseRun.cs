using System.Text.RegularExpressions;

namespace RecModc.Tests.Cases;

/// <summary>One compilation of a case and its units, with the IR checked after every pass.</summary>
internal sealed partial class CaseRun : IDisposable
{
    private readonly Workspace workspace = new();
    private readonly Case subject;
    private readonly List<string> assemblies = [];
    private readonly Outcome compiled;

    public CaseRun(Case subject, params string[] flags)
    {
        this.subject = subject;
        List<string> arguments = ["--check-ir", .. subject.Flags, .. flags.Intersect(["-O0"])];
        foreach (var unit in subject.Units)
        {
            assemblies.Add(workspace.PathOf($"unit_{Path.GetFileNameWithoutExtension(unit)}.dll"));
            Recmodc.Run(["-c", unit, .. arguments, "-o", assemblies[^1]]).Succeeded();
            arguments.AddRange(["-r", assemblies[^1]]);
        }

        assemblies.Add(workspace.PathOf("Case.dll"));
        compiled = Recmodc.Run([subject.Source, .. arguments, .. flags.Except(["-O0"]), "-o", assemblies[^1]]);
    }

    /// <summary>The units, and then the program.</summary>
    public IReadOnlyList<string> Assemblies => assemblies;

    /// <summary>Checks everything that a case promises, when it is compiled with these further flags.</summary>
    public static void Check(Case subject, params string[] flags)
    {
        using var run = new CaseRun(subject, flags);
        run.AssertDiagnostics();
        if (!subject.IsRejected)
        {
            Assert.Equal(subject.ExpectedOutput, Processes.RunAssembly(run.assemblies[^1]).Succeeded().Output);
            run.AssertVerifiable();
        }
    }

    public void AssertDiagnostics()
    {
        Assert.True(compiled.Status == (subject.IsRejected ? 1 : 0), compiled.ToString());
        var names = Heading().Matches(compiled.Error).ToLookup(m => m.Groups[1].Value, m => m.Groups[2].Value);
        Assert.True(
            !subject.IsRejected || subject.Errors.Contains(names["error"].FirstOrDefault()),
            $"The first error should be {string.Join(" or ", subject.Errors)}:\n{compiled.Error}");
        Assert.All(subject.Warnings, warning => Assert.Contains(warning, names["warning"]));
        if (File.Exists(subject.GoldenDiagnostics))
        {
            var folder = subject.Folder + Path.DirectorySeparatorChar;
            var text = compiled.Error.Replace(folder, "").Replace(workspace.Root + Path.DirectorySeparatorChar, "");
            Golden.AssertMatches(subject.GoldenDiagnostics, text);
        }
    }

    public void Dispose() => workspace.Dispose();

    // Without a verifier the rest of a case still counts; VerifierTests then skips with the reason, or fails in CI.
    private void AssertVerifiable()
    {
        if (Verifier.IsInstalled)
        {
            assemblies.ForEach(assembly => Verifier.Verify(assembly).Succeeded());
        }
    }

    [GeneratedRegex(@"\(\d+,\d+\): (error|warning) .*\[([a-z-]+)\]$", RegexOptions.Multiline)]
    private static partial Regex Heading();
}
