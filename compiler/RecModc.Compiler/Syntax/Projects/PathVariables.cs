using System.Text;
using RecModc.Text;

namespace RecModc.Syntax;

/// <summary>Expands <c>$(NAME)</c> in the file names of .mlb files.</summary>
internal sealed class PathVariables(IReadOnlyDictionary<string, string> defined)
{
    private const int MaxLength = 32_767;

    public bool IsDefined(string name) => defined.ContainsKey(name);

    public string Expand(string path, Span span) => Expand(path, span, []);

    /// <summary>The variables with which portable projects choose among files.</summary>
    private static string? Predefined(string name) => name switch
    {
        "DEFAULT_CHAR" => "char8",
        "DEFAULT_INT" => "int64",
        "DEFAULT_REAL" => "real64",
        "DEFAULT_WORD" => "word64",
        "SEQINDEX_INT" => "int64",
        _ => null,
    };

    private string Expand(string path, Span span, List<string> expanding)
    {
        var expanded = new StringBuilder();
        var done = 0;
        while (path.IndexOf("$(", done, StringComparison.Ordinal) is >= 0 and var start
            && path.IndexOf(')', start) is >= 0 and var end)
        {
            var name = path[(start + 2)..end];
            expanded.Append(path, done, start - done).Append(ValueOf(name, span, expanding));
            done = end + 1;
            if (expanded.Length > MaxLength)
            {
                throw new CompileException(DiagnosticCode.Input, span, "this file name is too long");
            }
        }

        return expanded.Append(path, done, path.Length - done).ToString();
    }

    private string ValueOf(string name, Span span, List<string> expanding)
    {
        if (expanding.Contains(name))
        {
            throw new CompileException(DiagnosticCode.Input, span, $"the path variable $({name}) is defined by itself");
        }

        var value = defined.GetValueOrDefault(name) ?? Predefined(name) ?? throw new CompileException(
            DiagnosticCode.Input,
            span,
            $"the path variable $({name}) is not defined",
            new Note($"define it with --mlb-path-var {name}=VALUE"));
        return Expand(value, span, [.. expanding, name]);
    }
}
