using System.Diagnostics;
using RecModc.Ir;
using RecModc.Passes;
using RecModc.Passes.Linking;

namespace RecModc.Driver;

/// <summary>Runs the compiler's phases: it reports progress, and times, dumps and checks each as asked.</summary>
internal sealed class Phases(CompilerOptions options)
{
    public const string PhaseSplit = "phase-split";
    public const string Link = "link";

    private const string Applying = "apply-functors";
    private const string Proving = "definedness";
    private const string Specialising = "specialise";
    private const string Ordering = "order-recursion";

    public static IReadOnlyList<string> PassNames =>
    [
        PhaseSplit, Link, Applying, Proving, Specialising, Ordering,
        .. Pipeline.Passes(optimise: true).Select(pass => pass.Name).Distinct(),
    ];

    public List<PhaseTiming> Timings { get; } = [];

    public List<PassDump> Dumps { get; } = [];

    public T Run<T>(string name, Func<T> phase)
    {
        options.Progress?.Invoke(name);
        var start = Stopwatch.GetTimestamp();
        var value = phase();
        Timings.Add(new PhaseTiming(name, Stopwatch.GetElapsedTime(start)));
        return value;
    }

    /// <param name="name">The pass that has just run.</param>
    /// <param name="program">What it gave.</param>
    /// <param name="isWellScoped">False while a local scope may refer forward, which the checker would refuse.</param>
    public void After(string name, IrProgram program, bool isWellScoped = true)
    {
        if (options.Dump.Contains(name))
        {
            Dumps.Add(new PassDump(name, IrPrinter.Print(program)));
        }

        try
        {
            if (options.CheckIr && isWellScoped)
            {
                IrChecker.Check(program);
            }
        }
        catch (InvalidDataException broken)
        {
            throw new InvalidOperationException($"The IR is broken after {name}: {broken.Message}", broken);
        }
    }

    public void ApplyFunctors(IrProgram program) => Run(Applying, program, Passes.Linking.ApplyFunctors.Run);

    public List<SlotVerdict> Definedness(IrProgram program)
    {
        var verdicts = Run(Proving, () => Passes.Linking.Definedness.Run(program));
        After(Proving, program, isWellScoped: verdicts.Count == 0);
        return verdicts;
    }

    /// <summary>Applies functors and, unless checks are to be kept, removes those that are needless.</summary>
    public List<SlotVerdict> ResolveModules(IrProgram program)
    {
        ApplyFunctors(program);
        return options.KeepChecks ? [] : Definedness(program);
    }

    public void Specialise(IrProgram program, bool refersForward)
    {
        Run(Specialising, program, _ => Passes.Linking.Specialise.Run(program, options.Optimise), !refersForward);
        Run(Ordering, program, refersForward ? OrderRecursion.Run : _ => { });
    }

    public void Optimise(IrProgram program)
    {
        // A debugger and a stack trace need the functions and variables that the source has.
        foreach (var pass in Pipeline.Passes(options.Optimise && !options.Debug))
        {
            Run(pass.Name, program, pass.Run);
        }
    }

    private void Run(string name, IrProgram program, Action<IrProgram> pass, bool isWellScoped = true)
    {
        Run(name, () =>
        {
            pass(program);
            return program;
        });
        After(name, program, isWellScoped);
    }
}
