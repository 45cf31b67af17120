using RecModc.Ir;

namespace RecModc.Passes.Linking;

/// <summary>Carries out what <see cref="Definedness"/> decides about the cells of one list of statements.</summary>
internal sealed class CellRewriter(Dictionary<Atom, Cell> cells)
{
    private static readonly IntConstant Unset = new(0);
    private static readonly IntConstant Set = new(1);

    private readonly Dictionary<Statement, List<Statement>> replacements = [];
    private readonly HashSet<List<Statement>> changedLists = [];

    /// <summary>Lets the slot exist at run time, and those that it is linked through.</summary>
    public void Keep(Cell cell)
    {
        var next = cell;
        while (next is { IsKept: false })
        {
            next.IsKept = true;
            next = next.Source is { } source ? cells.GetValueOrDefault(source) : null;
        }
    }

    /// <summary>Replaces a read with checks of some cells, then the last one's value or a read of its source.</summary>
    public void Read(CellUse use, List<Cell> toCheck, Cell last)
    {
        var primitive = use.Kind == CellUseKind.Read ? Primitive.SlotRead : Primitive.SlotReadFunction;
        Replace(use, Checks(toCheck), last.Value is { } value
            ? new Values(value)
            : new PrimitiveCall(primitive, last.Source!));
    }

    /// <summary>Replaces a read with a function that checks some cells, then calls the provider.</summary>
    public void Forward(CellUse use, List<Cell> toCheck, Atom provider)
    {
        var (forwarder, argument, target) = (new Var(use.Cell.Path), new Var(""), new Var(""));
        var pick = new Let(target, use.Type is { } type ? new Instantiate(provider, type) : new Values(provider));
        var body = new Block([.. Checks(toCheck), pick], new Call(target, argument));
        Replace(use, [new Functions([new Function(forwarder, [argument], body, use.Span)])], new Values(forwarder));
    }

    public void Finish(List<Statement> statements)
    {
        foreach (var cell in cells.Values)
        {
            List<Statement> creation = replacements[cell.Creation] = cell.IsKept ? [cell.Creation] : [];
            if (cell.Definition is not { } definition)
            {
                continue;
            }

            replacements[definition] = [definition];
            definition.Value = cell.IsKept ? definition.Value : new Values(IntConstant.Unit);
            if (cell.Flag is { } flag)
            {
                creation.Add(new Let(flag, new PrimitiveCall(Primitive.RefNew, Unset)));
                replacements[definition].Add(new Let(new Var(""), new PrimitiveCall(Primitive.RefSet, flag, Set)));
            }
        }

        changedLists.Add(statements);
        foreach (var list in changedLists)
        {
            var old = list.ToArray();
            list.Clear();
            foreach (var statement in old)
            {
                list.AddRange(replacements.GetValueOrDefault(statement) ?? [statement]);
            }
        }
    }

    private static List<Statement> Checks(List<Cell> toCheck)
    {
        var statements = new List<Statement>();
        foreach (var cell in toCheck)
        {
            var state = new Var("", IrType.Int);
            var fail = new Block(new ForeignCall(RuntimeMethods.RaiseUndefined, new StringConstant(cell.Path)));
            var test = new Switch(state, null, [new Arm(Unset.Value, fail)], new Block(new Values(IntConstant.Unit)));
            statements.Add(new Let(state, new PrimitiveCall(Primitive.RefGet, cell.Flag ??= new Var(cell.Path))));
            statements.Add(new Let(new Var(""), test));
        }

        return statements;
    }

    private void Replace(CellUse use, List<Statement> before, Operation operation)
    {
        operation.Span = use.Span;
        if (use.Holder is Block block)
        {
            block.Statements.AddRange(before);
            block.Result = operation;
            return;
        }

        var let = (Let)use.Holder;
        let.Value = operation;
        if (before.Count > 0)
        {
            replacements[let] = [.. before, let];
            changedLists.Add(use.List);
        }
    }
}
