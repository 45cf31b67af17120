using System.CommandLine;
using System.CommandLine.Parsing;
using RecModc.Driver;

namespace RecModc.Cli;

/// <summary>The arguments and options of the commands, and the <see cref="CompilerOptions"/> that they mean.</summary>
internal sealed class Switches
{
    private readonly Option<bool> unit = Flag("-c", "Compile a unit, for other code to use with -r.");
    private readonly Option<bool> unoptimised = Flag("-O0", "Run no optional pass.");
    private readonly Option<bool> debug = Flag("-g", "Write a portable PDB.");
    private readonly Option<bool> recTypes = Flag("--rectypes", "Allow equi-recursive types.");
    private readonly Option<bool> safeRec = Flag("--safe-rec", "Reject recursion that needs a check at run time.");
    private readonly Option<bool> explainRec = Flag("--explain-rec", "Say which recursive uses are checked, and why.");
    private readonly Option<bool> keepChecks = Flag("--keep-checks", "Keep even the checks that are proved needless.");
    private readonly Option<bool> successorMl = Flag("--successor-ml", "Accept Successor ML's extensions.");
    private readonly Option<bool> checkIr = Flag("--check-ir", "Check the IR after every pass.");
    private readonly Option<bool> timings = Flag("--timings", "Print the time that each phase took.");

    private readonly Option<string> output = new("-o", "--output")
    {
        HelpName = "OUT.dll",
        Description = "The assembly to write. By default it is named after the last file.",
    };

    private readonly Option<string> link = new("--link") { Description = "How to link units. By default, static." };

    private readonly Option<string> colour = new("--color", "--colour")
    {
        Description = "When to colour diagnostics. By default, on a terminal unless NO_COLOR is set.",
    };

    private readonly Option<string[]> dump = new("--dump")
    {
        HelpName = "PASS",
        Description = "Print the IR after a pass. Repeatable.",
    };

    private readonly Option<string[]> pathVariables = new("--mlb-path-var")
    {
        HelpName = "NAME=PATH",
        Description = "Define $(NAME) for .mlb files. Repeatable.",
    };

    private readonly Option<string> inputList = new("--list-inputs")
    {
        HelpName = "FILE",
        Description = "Write the path of every source that was read, for a build system.",
    };

    public Switches()
    {
        link.AcceptOnlyFromAmong("static", "dynamic");
        colour.AcceptOnlyFromAmong("auto", "always", "never");
        dump.Validators.Add(result => Require(
            result, Compiler.PassNames.Contains, $"a pass: {string.Join(", ", Compiler.PassNames)}"));
        pathVariables.Validators.Add(result => Require(result, text => text.IndexOf('=') > 0, "NAME=PATH"));
        output.Validators.Add(result => Require(result, text => text != "", "a file's name"));
        inputList.Validators.Add(result => Require(result, text => text != "", "a file's name"));
    }

    public Argument<string[]> Files { get; } = new("FILE")
    {
        Description = "The .sml, .sig, .fun and .mlb files, in order.",
    };

    public Option<string[]> References { get; } = new("-r", "--reference")
    {
        HelpName = "UNIT.dll",
        Description = "Use a unit, or a .NET assembly for _import. Repeatable.",
    };

    public Option[] ForCompiling => [output, unit, .. ForRunning, inputList];

    public Option[] ForRunning => [link, unoptimised, debug, .. Common, keepChecks, dump, checkIr];

    public Option[] ForChecking => [unit, .. Common];

    private Option[] Common => [References, recTypes, safeRec, explainRec, successorMl, pathVariables, colour, timings];

    public Commands Read(ParseResult parsed, IEnumerable<string> moreFiles, Terminal terminal)
    {
        var options = CompilerOptionsOf(parsed, terminal) with { Sources = [.. FilesOf(parsed), .. moreFiles] };
        return new Commands(terminal, options)
        {
            PrintsTimings = IsSet(parsed, timings),
            InputList = parsed.GetValue(inputList),
        };
    }

    public string[] FilesOf(ParseResult parsed) => parsed.GetValue(Files) ?? [];

    private CompilerOptions CompilerOptionsOf(ParseResult parsed, Terminal terminal)
    {
        Dictionary<string, string> variables = [];
        foreach (var definition in parsed.GetValue(pathVariables) ?? [])
        {
            var parts = definition.Split('=', 2);
            variables[parts[0]] = parts[1];
        }

        return new CompilerOptions
        {
            Output = parsed.GetValue(output),
            References = parsed.GetValue(References) ?? [],
            Unit = IsSet(parsed, unit),
            Link = parsed.GetValue(link) == "dynamic" ? LinkMode.Dynamic : LinkMode.Static,
            Optimise = !IsSet(parsed, unoptimised),
            Debug = IsSet(parsed, debug),
            RecTypes = IsSet(parsed, recTypes),
            SafeRec = IsSet(parsed, safeRec),
            ExplainRec = IsSet(parsed, explainRec),
            KeepChecks = IsSet(parsed, keepChecks),
            SuccessorMl = IsSet(parsed, successorMl),
            PathVariables = variables,
            CheckIr = IsSet(parsed, checkIr),
            Dump = parsed.GetValue(dump) ?? [],
            Colour = parsed.GetValue(colour) switch
            {
                "always" => true,
                "never" => false,
                _ => terminal.PrefersColour,
            },
        };
    }

    private static bool IsSet(ParseResult parsed, Option flag) => parsed.GetResult(flag) is { Implicit: false };

    private static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    private static void Require(OptionResult result, Func<string, bool> isValid, string wanted)
    {
        foreach (var token in result.Tokens.Where(token => !isValid(token.Value)))
        {
            result.AddError($"{result.Option.Name} was given '{token.Value}', but takes {wanted}.");
        }
    }
}
