using System.Runtime.ExceptionServices;

namespace RecModc.Driver;

/// <summary>
/// The compiler's entry points. They may be called from several threads at once. Faults in the input come back as
/// messages, and leave existing files as they were; an exception is a fault in the compiler.
/// </summary>
public static class Compiler
{
    private const int StackSize = 1 << 30;

    /// <summary>The names that <see cref="CompilerOptions.Dump"/> accepts, in the order in which they run.</summary>
    public static IReadOnlyList<string> PassNames => Phases.PassNames;

    /// <summary>Writes a program or a unit, and whatever it needs beside it.</summary>
    public static CompilerResult Compile(CompilerOptions options) => Run(options, c => c.Compile());

    /// <summary>Gives the messages and verdicts of <see cref="Compile"/>, and writes nothing.</summary>
    public static CompilerResult Check(CompilerOptions options) => Run(options, c => c.Check());

    /// <summary>Prints a unit's interface. The units that it uses are among the references, or beside it.</summary>
    public static CompilerResult Show(string unit, CompilerOptions options) => Run(options, c => c.Show(unit));

    /// <summary>Compiles the Basis Library's sources into <see cref="CompilerOptions.Output"/>.</summary>
    public static CompilerResult BuildBasis(CompilerOptions options) => Run(options, c => c.BuildBasis());

    private static CompilerResult Run(CompilerOptions options, Action<Compilation> work)
    {
        ArgumentNullException.ThrowIfNull(options);
        CompilerResult? result = null;
        ExceptionDispatchInfo? fault = null;
        var thread = new Thread(
            () =>
            {
                try
                {
                    result = Compilation.Run(options, work);
                }
                catch (Exception exception)
                {
                    fault = ExceptionDispatchInfo.Capture(exception);
                }
            },
            StackSize);
        thread.Start();
        thread.Join();
        fault?.Throw();
        return result!;
    }
}
