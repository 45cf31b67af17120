using RecModc.Ir;

namespace RecModc.Passes.Linking;

/// <summary>
/// Turns each read of a recursive structure's slot into a reference to the binding that provides it, behind a test
/// of a flag if the read may come too early. A slot is allocated only if it escapes, or needs a real forwarder.
/// <code>
/// s = SlotNew "X.g"                                 flag = ref 0
/// fun f(a) = { h = SlotRead s; h(a) }               fun f(a) = { if !flag = 0 then fail "X.g"; g(a) }
/// x = f(0)                                     =>   x = f(0)
/// fun g(a) = { h = SlotRead s; h(a) }               fun g(a) = g(a)
/// SlotSet s g                                       flag := 1
/// </code>
/// The references that point forward in a local scope stay until <see cref="OrderRecursion"/>.
/// </summary>
internal sealed class Definedness : IrWalker
{
    private readonly IrProgram program;
    private readonly List<SlotVerdict> verdicts = [];
    private Behaviours? behaviours;

    private Definedness(IrProgram program) => this.program = program;

    private Behaviours Behaviours => behaviours ??= new Behaviours(program.Statements);

    /// <summary>Gives a verdict for each copy of each use. With none, the program has no forward reference.</summary>
    public static List<SlotVerdict> Run(IrProgram program)
    {
        var pass = new Definedness(program);
        pass.Visit(program.Statements);
        pass.Resolve(program.Statements, null);
        return pass.verdicts;
    }

    // Inner scopes come first: a read of their slots may become a read of an outer one.
    public override void Visit(Block block)
    {
        base.Visit(block);
        Resolve(block.Statements, block);
    }

    private void Resolve(List<Statement> statements, Block? block)
    {
        if (!statements.Exists(Timeline.CreatesCell))
        {
            return;
        }

        var timeline = new Timeline(statements, block, Behaviours);
        var rewriter = new CellRewriter(timeline.Cells);
        foreach (var use in timeline.Uses)
        {
            if (Resolve(use, timeline.Cells, rewriter) is { } finding)
            {
                verdicts.Add(new SlotVerdict(
                    use.Span,
                    use.Cell.Path,
                    finding,
                    use.Cell.Creation.Value.Span,
                    use.Cell.Definition?.Value.Span ?? default,
                    finding is SlotFinding.MayBeCalledEarly or SlotFinding.EscapesEarly ? use.ReachedBy : default));
            }
        }

        rewriter.Finish(statements);
    }

    private SlotFinding? Resolve(CellUse use, Dictionary<Atom, Cell> cells, CellRewriter rewriter)
    {
        var chain = ChainOf(use.Cell, cells);
        var undefined = chain?.FindAll(cell => use.RunsAt <= cell.DefinedAt);
        if (use.Kind == CellUseKind.Escape)
        {
            rewriter.Keep(use.Cell);
            return undefined is [] ? null : SlotFinding.EscapesEarly;
        }

        if (chain is null || undefined is null)
        {
            rewriter.Keep(use.Cell);
            return SlotFinding.NeverDefined;
        }

        if (use.Kind == CellUseKind.Read || undefined.Count == 0)
        {
            rewriter.Read(use, undefined, chain[^1]);
            return undefined.Count == 0 ? Elided(use, chain)
                : use.IsInFunction ? SlotFinding.MayBeCalledEarly
                : use.IsConditional ? SlotFinding.MayBeReadEarly
                : SlotFinding.ReadEarly;
        }

        // Only a real forwarder can tell that it has been made its own target.
        if (chain[^1].Value is not { } provider || Behaviours.FunctionOf(provider) is null)
        {
            rewriter.Keep(use.Cell);
            return SlotFinding.Forwarded;
        }

        undefined.RemoveAll(cell => use.ReachedAt > cell.DefinedAt);
        rewriter.Forward(use, undefined, provider);
        return undefined.Count == 0 ? SlotFinding.NotCalledEarly : SlotFinding.MayBeCalledEarly;
    }

    private static SlotFinding Elided(CellUse use, List<Cell> chain) =>
        chain.TrueForAll(cell => cell.DefinedAt < use.StandsAt)
            ? SlotFinding.FollowsBinding
            : SlotFinding.NotCalledEarly;

    /// <summary>
    /// The cell and those of this scope that it is linked through; null if that never ends in a binding.
    /// </summary>
    private static List<Cell>? ChainOf(Cell first, Dictionary<Atom, Cell> cells)
    {
        List<Cell> chain = [first];
        while (chain[^1].Source is { } source && cells.TryGetValue(source, out var next))
        {
            // In a ring, some cell at last meets the one half as far along.
            if (next == chain[chain.Count / 2])
            {
                return null;
            }

            chain.Add(next);
        }

        return chain[^1].Definition is null ? null : chain;
    }
}
