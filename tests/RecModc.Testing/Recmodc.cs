using RecModc.Cli;

namespace RecModc.Testing;

/// <summary>The real command line, run in this process.</summary>
public static class Recmodc
{
    /// <summary>The compiler as a file, for running it in a process of its own.</summary>
    public static string Assembly => typeof(CommandLine).Assembly.Location;

    /// <summary>Runs <c>recmodc</c>. Give it full paths, as the whole process has one working folder.</summary>
    public static Outcome Run(params IEnumerable<string> arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var status = CommandLine.Run([.. arguments], new Terminal(output, error) { TracesFaults = true });
        return new Outcome(status, output.ToString(), error.ToString());
    }

    /// <summary>Compiles a program that must be accepted, checking its IR after each pass. Returns its path.</summary>
    public static string Compile(this Workspace workspace, string source, params IEnumerable<string> flags)
    {
        var program = workspace.PathOf("Program.dll");
        Run([workspace.Write("Program.sml", source), "--check-ir", .. flags, "-o", program]).Succeeded();
        return program;
    }

    /// <summary>What a program prints. It must compile, and exit with 0.</summary>
    public static string OutputOf(string source, params IEnumerable<string> flags)
    {
        using var workspace = new Workspace();
        return Processes.RunAssembly(workspace.Compile(source, flags)).Succeeded().Output;
    }
}
