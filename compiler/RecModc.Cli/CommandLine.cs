using System.CommandLine;
using System.CommandLine.Help;
using RecModc.Driver;

namespace RecModc.Cli;

/// <summary>The grammar of the command line. It turns a call into one of the <see cref="Commands"/>.</summary>
internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            return Dispatch(arguments, terminal);
        }
        catch (Exception failure) when (Terminal.IsRefusal(failure))
        {
            // The system's own refusal, such as a full disk under standard output, is no fault of the compiler.
            return terminal.Fail(ExitStatus.BadInput, failure.GetBaseException().Message);
        }
        catch (Exception fault)
        {
            return ReportFault(fault, terminal);
        }
    }

    private static int Dispatch(string[] arguments, Terminal terminal)
    {
        // What follows `--` is never an option: it is for the program under `run`, and more files otherwise.
        var end = Array.IndexOf(arguments, "--");
        var (ours, rest) = end < 0 ? (arguments, []) : (arguments[..end], arguments[(end + 1)..]);
        var configuration = new ParserConfiguration
        {
            EnablePosixBundling = false,
            ResponseFileTokenReplacer = ResponseFile.TryRead,
        };
        var parsed = Grammar(terminal, ours.FirstOrDefault(), rest).Parse(ours, configuration);
        if (parsed.Errors.Count > 0)
        {
            return BadCall(terminal, parsed.Errors[0].Message);
        }

        return parsed.Invoke(new InvocationConfiguration
        {
            Output = terminal.Output,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        });
    }

    private static Command Grammar(Terminal terminal, string? first, string[] rest)
    {
        var switches = new Switches();

        Command OnFiles(Command command, Option[] options, string[] moreFiles, Func<Commands, int> action)
        {
            command.Add(switches.Files);
            Array.ForEach(options, command.Add);
            command.SetAction(parsed =>
            {
                var files = switches.FilesOf(parsed);
                if (Array.Find(files, file => file.StartsWith('-')) is { } unknown)
                {
                    return BadCall(terminal, $"'{command.Name}' has no option '{unknown}'.");
                }

                return files.Length + moreFiles.Length == 0
                    ? BadCall(terminal, "No file was given.")
                    : action(switches.Read(parsed, moreFiles, terminal));
            });
            return command;
        }

        var root = new Command("recmodc", "Compiles Standard ML with recursive modules to a .NET assembly.");
        var run = new Command("run", "Compile a program and run it. Its own arguments follow `--`.");
        var check = new Command("check", "Report errors and warnings, and write nothing.");
        var basis = new Command("build-basis", "Compile the Basis Library, as the build does.") { Hidden = true };
        root.Add(OnFiles(run, switches.ForRunning, [], commands => commands.Run(rest)));
        root.Add(OnFiles(check, switches.ForChecking, rest, commands => commands.Check()));
        root.Add(OnFiles(basis, switches.ForCompiling, rest, commands => commands.BuildBasis()));
        root.Add(Show(terminal, switches));
        root.Add(Explain(terminal));
        root.Add(new HelpOption());
        root.Add(new VersionOption { Action = new VersionAction() });

        // Otherwise a command's usage would show files before its name.
        if (!root.Subcommands.Any(command => command.Name == first))
        {
            OnFiles(root, switches.ForCompiling, rest, commands => commands.Compile());
        }

        return root;
    }

    private static Command Show(Terminal terminal, Switches switches)
    {
        var unit = new Argument<string>("UNIT.dll") { Description = "A unit that was compiled with -c." };
        var command = new Command("show", "Print a unit's interface as SML.") { unit, switches.References };
        command.SetAction(parsed =>
        {
            var options = new CompilerOptions
            {
                References = parsed.GetValue(switches.References) ?? [],
                Colour = terminal.PrefersColour,
            };
            return new Commands(terminal, options).Show(parsed.GetRequiredValue(unit));
        });
        return command;
    }

    private static Command Explain(Terminal terminal)
    {
        var code = new Argument<string>("DIAGNOSTIC")
        {
            Description = "A number or a name, such as RM0301 or type-cycle. Without one, list them all.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("explain", "Give a diagnostic's rule, a wrong example and its repair.") { code };
        command.SetAction(parsed => Explanation.Print(parsed.GetValue(code), terminal));
        return command;
    }

    private static int BadCall(Terminal terminal, string message) =>
        terminal.Fail(ExitStatus.BadCall, $"{message}{terminal.Error.NewLine}Run 'recmodc --help' for usage.");

    private static int ReportFault(Exception fault, Terminal terminal)
    {
        var more = terminal.TracesFaults
            ? fault.StackTrace
            : "This is a bug in recmodc. Please report it, with the input and what RECMODC_TRACE=1 adds to this.";
        return terminal.Fail(
            ExitStatus.Fault,
            $"internal fault ({fault.GetType().Name}): {fault.Message}{terminal.Error.NewLine}{more}");
    }
}
