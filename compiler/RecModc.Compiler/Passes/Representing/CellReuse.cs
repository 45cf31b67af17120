using RecModc.Ir;
using static RecModc.Ir.DataFamily;

namespace RecModc.Passes.Representing;

/// <summary>
/// Overwrites a list cell that nothing will read again, instead of allocating another. So an accumulator is reversed in
/// place, and fresh lists are mapped, appended, filtered and merged without allocating.
/// <code>
/// x = head xs;  rest = tail xs;  c = cons (x, acc)      =>      rest = tail xs;  tail xs := acc;  c = xs
/// </code>
/// </summary>
/// <remarks>
/// The analysis is optimistic. Each receiver (a parameter, a routine's results, a new cell) is taken to own the lists
/// that it is handed, and puts a claim on them. A receiver is refused when it is handed a list that is not owned, or
/// when a list that it has claimed is used again. The routines that relied on it are then walked once more.
/// </remarks>
internal sealed class CellReuse
{
    // A routine that has not settled by now gives up, and shares everything.
    private const int MostWalks = 16;
    private const int NearestOpened = 8;

    private readonly ListUses uses;
    private readonly HashSet<object> refused = [];
    private readonly Dictionary<Let, Var> reused = [];
    private readonly Dictionary<Join, Holdings> entries = [];
    private readonly HashSet<Join> entered = [];
    private readonly Queue<ListRoutine> queue = new();

    // The lists that are known to have a first cell where the walk is.
    private readonly List<Var> opened = [];
    private ListRoutine current;

    /// <summary>Finds the cells to reuse in an analysed program, and changes nothing yet.</summary>
    public CellReuse(Block program)
    {
        uses = new ListUses(program);
        current = uses.Routines[0];
        uses.Routines.ForEach(Enqueue);
        while (queue.TryDequeue(out var routine))
        {
            (current, routine.IsQueued) = (routine, false);
            routine.Walks++;
            entered.Clear();
            var holdings = new Holdings();
            Receive(routine.Escapes ? [] : routine.Parameters, holdings);
            Visit(routine.Body, holdings, returns: true);
        }
    }

    /// <summary>
    /// Rewrites the cells. One that has become a cell with a hole is relinked when the hole is filled.
    /// </summary>
    public void Apply(Block program) => Walk.AllBlocks(program, block =>
    {
        var statements = new List<Statement>(block.Statements.Count);
        foreach (var statement in block.Statements)
        {
            if (statement is Let { Value: Construct { Fields: var fields } } let
                && reused.TryGetValue(let, out var cell)
                && !refused.Contains(let))
            {
                for (var i = 0; i < fields.Length; i++)
                {
                    if (fields[i] is not Undefined && !uses.IsField(fields[i], cell, i))
                    {
                        Intrinsic fill = new(IntrinsicKind.Fill, cell, fields[i]) { Constructor = Cons, Index = i };
                        statements.Add(new Let(new Var(""), fill));
                    }
                }

                let.Value = new Values(cell);
            }

            statements.Add(statement);
        }

        block.Statements = statements;
    });

    private void Enqueue(ListRoutine routine)
    {
        if (!routine.IsQueued)
        {
            routine.IsQueued = true;
            queue.Enqueue(routine);
        }
    }

    private void Refuse(object receiver)
    {
        if (!refused.Add(receiver))
        {
            return;
        }

        if (receiver is ListRoutine routine)
        {
            routine.Callers.ForEach(Enqueue);
        }
        else
        {
            Enqueue(receiver is Var list ? uses.OwnerOf(list) : current);
        }
    }

    private bool Own(Var list, Ownership ownership, Holdings holdings, Var? tailOf = null) =>
        current.Walks <= MostWalks && uses.IsLocal(list) && holdings.Add(list, ownership, tailOf);

    private void Receive(Var[] parameters, Holdings holdings)
    {
        foreach (var parameter in parameters)
        {
            if (!refused.Contains(parameter))
            {
                Own(parameter, Ownership.Spine, holdings);
            }
        }
    }

    /// <summary>
    /// Uses a list whole: hands it to a receiver if there is one that can have it, and else shares it.
    /// </summary>
    private void Hand(Atom atom, object? receiver, Holdings holdings)
    {
        if (!ListUses.IsList(atom))
        {
            return;
        }

        Array.ForEach(holdings.ClaimsOn(atom), Refuse);
        if (receiver is not null && holdings.Of(atom) != Ownership.Spine)
        {
            Refuse(receiver);
        }

        holdings.Release(atom, receiver is null || refused.Contains(receiver) ? null : receiver);
        if (uses.IsUsedOnce(atom))
        {
            holdings.Forget(atom);
        }
    }

    private void Hand(Atom[] atoms, Var[]? receivers, Holdings holdings)
    {
        for (var i = 0; i < atoms.Length; i++)
        {
            var receiver = i < receivers?.Length && ListUses.IsList(receivers[i]) ? receivers[i] : null;
            Hand(atoms[i], receiver, holdings);
        }
    }

    private void Visit(Block block, Holdings holdings, bool returns)
    {
        var outer = opened.Count;
        foreach (var statement in block.Statements)
        {
            if (statement is Let let)
            {
                Visit(let, holdings);
            }
        }

        Visit(block.Result, holdings, returns);
        opened.RemoveRange(outer, opened.Count - outer);
    }

    private void Visit(Let let, Holdings holdings)
    {
        switch (let)
        {
            case { Value: Project { Value: Var list } project, Variables: [var field] } when ListUses.IsList(list):
                opened.Add(list);
                if (project.Index == ListUses.TailIndex(list))
                {
                    TakeTail(list, field, holdings);
                }
                else if (holdings.Of(list) == Ownership.None)
                {
                    Array.ForEach(holdings.ClaimsOn(list), Refuse);
                }

                break;
            case { Value: Construct cell, Variables: [var list] } when ListUses.IsList(list):
                Hand(cell.Fields[..^1], null, holdings);
                Hand(cell.Fields[^1], list, holdings);
                Reuse(let, FindFreeCell(cell, list, holdings), holdings);
                Own(list, refused.Contains(list) ? Ownership.FirstCell : Ownership.Spine, holdings);
                break;
            case { Value: Call call }:
                Receive(Call(call, holdings) ? let.Variables : [], holdings);
                break;
            case { Value: Switch or Joins or Handle }:
                holdings.ShareAll();
                Visit(let.Value, holdings.Copy(), returns: false);
                break;
            default:
                Visit(let.Value, holdings, returns: false);
                break;
        }
    }

    private void TakeTail(Var list, Var tail, Holdings holdings)
    {
        Array.ForEach(holdings.ClaimsOn(list), Refuse);
        if (holdings.Of(list) != Ownership.Spine || !Own(tail, Ownership.Spine, holdings, list))
        {
            holdings.Release(list, null, kept: Ownership.FirstCell);
        }
    }

    // The best cell holds the right element already.
    private Var? FindFreeCell(Construct cell, Var list, Holdings holdings)
    {
        if (uses.CopiedBy(cell) is { } copied && holdings.Of(copied) != Ownership.None)
        {
            return copied;
        }

        return opened[Math.Max(0, opened.Count - NearestOpened)..].FindLast(other =>
            holdings.Of(other) != Ownership.None && uses.IsOnlyOpened(other) && ListUses.HaveOneLayout(other, list));
    }

    private void Reuse(Let let, Var? cell, Holdings holdings)
    {
        reused.Remove(let);
        if (cell is not null && !refused.Contains(let))
        {
            reused.Add(let, cell);
            holdings.Release(cell, let, keepsTail: true);
        }
    }

    /// <summary>Passes the arguments, and says whether the lists that come back are owned.</summary>
    private bool Call(Call call, Holdings holdings)
    {
        var callee = uses.Callee(call);
        Hand(call.Arguments, callee is { Escapes: false } ? callee.Parameters : null, holdings);
        return callee is not null && !refused.Contains(callee);
    }

    private void Visit(Operation operation, Holdings holdings, bool returns)
    {
        switch (operation)
        {
            case Values values:
                Array.ForEach(values.Atoms, atom => Hand(atom, returns ? current : null, holdings));
                break;
            case Call call:
                if (!Call(call, holdings) && returns)
                {
                    Refuse(current);
                }

                break;
            case Jump jump:
                Hand(jump.Arguments, jump.Target.Parameters, holdings);
                Arrive(jump.Target, holdings.Copy(list => uses.IsBoundOutside(list, jump.Target)));
                break;
            case Joins joins:
                Visit(joins.Body, holdings, returns);
                joins.Members.ForEach(join => Enter(join, returns));
                break;
            case Switch or Handle:
                // A handler may run after any part of the body, so the body gets nothing that the handler can see.
                if (operation is Handle)
                {
                    holdings.ShareAll();
                }

                foreach (var block in Walk.Blocks(operation))
                {
                    Visit(block, holdings.Copy(), returns);
                }

                break;
            default:
                Hand(Walk.Operands(operation), null, holdings);
                break;
        }
    }

    private void Arrive(Join join, Holdings holdings)
    {
        if ((entries.TryAdd(join, holdings) || entries[join].Merge(holdings)) && entered.Contains(join))
        {
            Enqueue(current);
        }
    }

    private void Enter(Join join, bool returns)
    {
        entered.Add(join);
        var holdings = current.Walks > MostWalks ? new Holdings() : entries.GetValueOrDefault(join)?.Copy();
        if (holdings is not null)
        {
            Receive(join.Parameters, holdings);
            Visit(join.Body, holdings, returns);
        }
    }
}
