using RecModc.Ir;

namespace RecModc.Passes.Linking;

/// <summary>
/// How many operations a pass may still copy: enough for any small program, and linear in a large one.
/// </summary>
internal sealed class Budget(long operations)
{
    private const int Allowance = 100_000;
    private const int Growth = 12;

    public bool IsSpent => operations <= 0;

    public static Budget For(IrProgram program)
    {
        var counter = new Counter();
        counter.Visit(program.Statements);
        return new Budget(Allowance + (Growth * counter.Count));
    }

    public void Spend(int copied) => operations -= copied;

    private sealed class Counter : IrWalker
    {
        public long Count { get; private set; }

        public override Operation Visit(Operation operation)
        {
            Count++;
            return base.Visit(operation);
        }
    }
}
