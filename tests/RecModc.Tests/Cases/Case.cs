using System.Text;
using System.Text.RegularExpressions;

namespace RecModc.Tests.Cases;

/// <summary>A source file, with directives in comments that say how to compile it and what to expect.</summary>
internal sealed partial class Case(string path)
{
    private readonly ILookup<string, string> directives = Directive().Matches(File.ReadAllText(path))
        .SelectMany(match => match.Groups[2].Value.Split([' ', '|'], StringSplitOptions.RemoveEmptyEntries)
            .Select(word => (Kind: match.Groups[1].Value, Word: word)))
        .ToLookup(directive => directive.Kind, directive => directive.Word);

    /// <summary>Every case of the repository, named by its path from the root.</summary>
    public static IEnumerable<string> All =>
        Under(Repository.PathOf("tests/cases")).Concat(Directory.GetFiles(Repository.PathOf("examples"), "*.sml"))
            .Select(Repository.NameOf).Order(StringComparer.Ordinal);

    public string Source => path;

    public string Folder => Path.GetDirectoryName(path)!;

    public IEnumerable<string> Flags => directives["flags"];

    public IEnumerable<string> Units => directives["units"].Select(unit => Path.Combine(Folder, unit));

    /// <summary>The names that the first error may have.</summary>
    public IEnumerable<string> Errors => directives["error"];

    public IEnumerable<string> Warnings => directives["warning"];

    public bool IsRejected => Errors.Any();

    public string ExpectedOutput =>
        Encoding.Latin1.GetString(File.ReadAllBytes(Path.ChangeExtension(path, ".out")));

    public string GoldenDiagnostics => Path.ChangeExtension(path, ".err");

    public static Case Named(string name) => new(Repository.PathOf(name));

    private static IEnumerable<string> Under(string folder)
    {
        var main = Directory.GetFiles(folder).Where(file => Path.GetFileName(file) is "main.sml" or "main.mlb");
        return main.Any()
            ? main.Order(StringComparer.Ordinal).Take(1)
            : Directory.GetFiles(folder, "*.sml").Concat(Directory.GetDirectories(folder).SelectMany(Under));
    }

    [GeneratedRegex(@"^\(\* (flags|error|warning|units): (.*) \*\)\r?$", RegexOptions.Multiline)]
    private static partial Regex Directive();
}
