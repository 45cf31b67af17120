using System.Diagnostics;
using System.Text.RegularExpressions;
using RecModc.Differential.Generation;
using RecModc.Testing;

namespace RecModc.Differential;

/// <summary>One way of building a program.</summary>
internal sealed record Way(string Name, bool HasUnit, params string[] Flags)
{
    public static readonly Way Optimised = new("optimised", HasUnit: false);
    public static readonly Way Unoptimised = new("-O0", HasUnit: false, "-O0");
    public static readonly Way Dynamic = new("--link dynamic", HasUnit: true, "--link", "dynamic");
    public static readonly Way Static = new("--link static", HasUnit: true, "--link", "static");
    public static readonly Way PolyMl = new("Poly/ML", HasUnit: false);
}

/// <summary>What went wrong in one way. <paramref name="Kind"/> stays the same while the program is reduced.</summary>
internal sealed record Fault(Way Way, string Kind, string Detail)
{
    public const string Endless = "It did not end.";

    public override string ToString() => $"{Way.Name}: {Kind}\n{Detail}";
}

/// <summary>Joins programs into one, builds that in several ways, and compares each output with the first.</summary>
internal sealed partial class Judge(params IReadOnlyList<Way> ways)
{
    public static readonly string Prelude = Read("prelude.sml");

    /// <summary>Poly/ML 5.7 fails on some valid programs, such as those with constants that overflow.</summary>
    private const string PolyMlCrash = "raised while compiling";

    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(30);

    /// <summary>Whether the IR is checked after every pass, which is much of the cost.</summary>
    public bool ChecksIr { get; init; } = true;

    /// <summary>How many programs were in a batch that Poly/ML failed to compile.</summary>
    public int Unjudged { get; private set; }

    public static string UnitOf(IEnumerable<GeneratedProgram> programs) =>
        Prelude + string.Concat(programs.Select(program => program.UnitText));

    public static string MainOf(IEnumerable<GeneratedProgram> programs) =>
        string.Concat(programs.Select(program => program.MainText));

    /// <summary>A judge that looks only at the first way and this one.</summary>
    public Judge For(Way way) => new([.. new[] { ways[0], way }.Distinct()]);

    public Fault? FindFault(params IReadOnlyList<GeneratedProgram> programs)
    {
        var (unit, main) = (UnitOf(programs), MainOf(programs));
        string? expected = null;
        foreach (var way in ways.Where(way => way != Way.PolyMl || programs.All(program => program.IsPlainSml)))
        {
            using var workspace = new Workspace();
            var (step, outcome) = way == Way.PolyMl
                ? ("run", RunPolyMl(unit + main, workspace))
                : BuildAndRun(way, unit, main, workspace);
            if (way == Way.PolyMl && outcome.Error.Contains(PolyMlCrash, StringComparison.Ordinal))
            {
                Unjudged += programs.Count;
                continue;
            }

            if (outcome.Status != 0)
            {
                var said = step == "verify" ? outcome.Output : outcome.Error;
                return new Fault(way, $"{step} exits with {outcome.Status}: {Gist(said)}", said);
            }

            expected ??= outcome.Output;
            if (outcome.Output != expected)
            {
                return new Fault(way, $"differs from {ways[0].Name}", FirstDifference(expected, outcome.Output));
            }
        }

        return null;
    }

    private (string Step, Outcome Outcome) BuildAndRun(Way way, string unit, string main, Workspace workspace)
    {
        var (library, program) = (workspace.PathOf("Unit.dll"), workspace.PathOf("Main.dll"));
        string[] checks = ChecksIr ? ["--check-ir"] : [];
        string[] Call(string text, string output, params string[] flags) =>
            [workspace.Write(Path.ChangeExtension(output, ".sml"), text), .. checks, .. flags, "-o", output];

        string[][] calls = way.HasUnit
            ? [Call(unit, library, "-c"), Call(main, program, [.. way.Flags, "-r", library])]
            : [Call(unit + main, program, way.Flags)];
        foreach (var call in calls)
        {
            if (Recmodc.Run(call) is { Status: not 0 } compiled)
            {
                // Generated programs have many warnings, and they come first.
                var firstError = compiled.Error.IndexOf(": error", StringComparison.Ordinal);
                return ("compile", compiled with { Error = compiled.Error[(firstError + 2)..] });
            }

            if (Verifier.IsInstalled && Verifier.Verify(call[^1]) is { Status: not 0 } verified)
            {
                return ("verify", verified);
            }
        }

        // The code runs once, so optimising it would be most of the cost, and would test only the JIT.
        var start = new ProcessStartInfo("dotnet", [program]);
        start.Environment["DOTNET_TC_QuickJit"] = start.Environment["DOTNET_TC_QuickJitForLoops"] = "1";
        return ("run", Run(start));
    }

    private static Outcome RunPolyMl(string text, Workspace workspace)
    {
        const string Exit = "val () = OS.Process.terminate OS.Process.success;\n";
        var script = workspace.Write("Main.sml", Read("polyml.sml") + text + Exit);
        var outcome = Run(new ProcessStartInfo("poly", ["--script", script]));
        return outcome with { Output = outcome.Error, Error = outcome.Output };
    }

    private static Outcome Run(ProcessStartInfo start)
    {
        try
        {
            return Processes.Run(start, limit: Limit);
        }
        catch (TimeoutException)
        {
            return new Outcome(-1, "", Fault.Endless);
        }
    }

    private static string FirstDifference(string expected, string actual)
    {
        var common = expected.AsSpan().CommonPrefixLength(actual);
        var start = Math.Max(0, common - 60);
        string Around(string text) => text[start..Math.Min(text.Length, common + 60)].ReplaceLineEndings("\\n");
        return $"expected: {Around(expected)}\nactual:   {Around(actual)}";
    }

    private static string Gist(string message)
    {
        static bool IsError(string line) => line.Contains("error", StringComparison.OrdinalIgnoreCase);
        var lines = message.Trim().Split('\n');
        var line = Particulars().Replace(Array.Find(lines, IsError) ?? lines[0], "#");
        return line[..Math.Min(line.Length, 70)];
    }

    private static string Read(string name) =>
        File.ReadAllText(Repository.PathOf($"tests/RecModc.Differential/{name}"));

    [GeneratedRegex(@"\S*[\d/\\]\S*")]
    private static partial Regex Particulars();
}
