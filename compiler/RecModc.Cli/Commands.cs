using RecModc.Driver;

namespace RecModc.Cli;

/// <summary>The commands that call the compiler. Each prints what it found, and returns an exit status.</summary>
internal sealed class Commands(Terminal terminal, CompilerOptions options)
{
    public bool PrintsTimings { get; init; }

    /// <summary>The file in which <see cref="Compile"/> lists the sources that it read.</summary>
    public string? InputList { get; init; }

    public int Compile()
    {
        var result = Call(Compiler.Compile, options);
        return result.Succeeded && InputList is not null ? ListInputs(result.Inputs, InputList) : StatusOf(result);
    }

    public int Check() => StatusOf(Call(Compiler.Check, options));

    public int Show(string unit) => StatusOf(Call(given => Compiler.Show(unit, given), options));

    public int BuildBasis() =>
        StatusOf(Call(Compiler.BuildBasis, options with { Output = options.Output ?? options.BasisPath }));

    public int Run(string[] arguments)
    {
        DirectoryInfo folder;
        try
        {
            folder = Directory.CreateTempSubdirectory("recmodc-");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return terminal.Fail(ExitStatus.BadInput, $"Cannot make a temporary folder: {exception.Message}");
        }

        try
        {
            var program = Path.Combine(folder.FullName, ProgramName());
            var result = Call(Compiler.Compile, options with { Output = program });
            return result switch
            {
                { Succeeded: false } => ExitStatus.BadInput,
                { IsUnit: true } => terminal.Fail(
                    ExitStatus.BadInput, "There is nothing to run: the files declare only signatures and functors."),
                _ => ChildProgram.Run(program, arguments),
            };
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static int StatusOf(CompilerResult result) => result.Succeeded ? ExitStatus.Success : ExitStatus.BadInput;

    private int ListInputs(IReadOnlyList<string> inputs, string list)
    {
        if (inputs.Contains(Path.GetFullPath(list)))
        {
            return terminal.Fail(ExitStatus.BadInput, $"Cannot write '{list}': it is one of the sources.");
        }

        try
        {
            File.WriteAllLines(list, inputs);
            return ExitStatus.Success;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return terminal.Fail(ExitStatus.BadInput, $"Cannot write '{list}': {exception.Message}");
        }
    }

    // The suffix keeps the name apart from those of the program's units and of the framework's assemblies.
    private string ProgramName() =>
        string.Concat(Path.GetFileNameWithoutExtension(options.Sources[^1]).Where(char.IsLetterOrDigit)) + "-run.dll";

    private CompilerResult Call(Func<CompilerOptions, CompilerResult> compiler, CompilerOptions given)
    {
        CompilerResult result;
        using (var progress = terminal.IsInteractive ? new ProgressLine(terminal.Error, ProgressLine.Patience) : null)
        {
            result = compiler(given with { Progress = progress is null ? null : progress.Enter });
        }

        Print(result);
        return result;
    }

    private void Print(CompilerResult result)
    {
        foreach (var message in result.Messages)
        {
            WriteLines(terminal.Error, message.Text);
        }

        foreach (var use in result.SlotUses)
        {
            terminal.Output.WriteLine(use);
        }

        foreach (var dump in result.Dumps)
        {
            terminal.Output.WriteLine($"(* after {dump.Pass} *)");
            WriteLines(terminal.Output, dump.Text);
        }

        if (result.Interface is { Length: > 0 } text)
        {
            WriteLines(terminal.Output, text);
        }

        if (PrintsTimings)
        {
            PrintTimings(result.Timings);
        }
    }

    private static void WriteLines(TextWriter writer, string text) =>
        writer.WriteLine(text.ReplaceLineEndings(writer.NewLine).AsSpan().TrimEnd("\r\n"));

    private void PrintTimings(IReadOnlyList<PhaseTiming> timings)
    {
        var total = new PhaseTiming("total", TimeSpan.FromTicks(timings.Sum(timing => timing.Elapsed.Ticks)));
        foreach (var (phase, elapsed) in timings.Append(total))
        {
            terminal.Error.WriteLine($"{phase,-28}{elapsed.TotalMilliseconds,10:F1} ms");
        }
    }
}
