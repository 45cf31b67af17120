using RecModc.Ir;
using RecModc.Passes.Optimising.Simplifying;

namespace RecModc.Passes.Optimising;

/// <summary>What the optimising passes of one compilation share: the census, and the budget for growth.</summary>
internal sealed class Optimiser
{
    // The passes that have found nothing to do in the program as it stands.
    private readonly HashSet<object> idle = [];
    private bool isFunded;
    private bool isCounted;
    private bool isSettled;
    private int size;

    public InliningPolicy Policy { get; } = new();

    /// <summary>A pass that needs the census, and says whether it changed the program.</summary>
    public Pass Rewrite(string name, Func<IrProgram, bool> run) => new(name, program =>
    {
        Count(program);
        if (idle.Add(run) && run(program))
        {
            (isCounted, isSettled) = (false, false);
            idle.Clear();
        }
    });

    /// <summary>The simplifier, inlining only what is no bigger than a call.</summary>
    public Pass Shrink() => new("shrink", program => Simplify(program, isCautious: true));

    public Pass Simplify() => new("simplify", program => Simplify(program, isCautious: false));

    private void Simplify(IrProgram program, bool isCautious)
    {
        Count(program);
        if (isSettled)
        {
            return;
        }

        if (!isFunded && !isCautious)
        {
            Policy.Fund(size);
            isFunded = true;
        }

        Policy.IsCautious = isCautious;
        idle.Clear();
        var before = size;
        size = Simplifier.Run(program, Policy, size);
        isSettled = !isCautious && size == before;
    }

    private void Count(IrProgram program)
    {
        size = isCounted ? size : Census.Take(program);
        isCounted = true;
    }
}
