using RecModc.Ir;
using RecModc.Text;

namespace RecModc.Passes.Linking;

/// <summary>
/// Finds the cells of one list of statements, their uses, and the first time at which each use can run.
/// </summary>
/// <remarks>
/// Defining a function, or building a value from it, does not call it. A statement that makes an unknown call reaches
/// all that it mentions, all that those mention, and so on; so does whatever was stored before it. Statements are taken
/// in order and each binding is reached once, so the work is linear.
/// </remarks>
internal sealed class Timeline : IrWalker
{
    private readonly Behaviours behaviours;
    private readonly Dictionary<Var, Binding> bindings = [];
    private readonly Stack<Binding> exposed = [];
    private Binding binding = new();
    private List<Statement> list;
    private object holder;
    private int now;
    private bool isInFunction;
    private bool isConditional;

    public Timeline(List<Statement> statements, Block? block, Behaviours behaviours)
    {
        this.behaviours = behaviours;
        holder = list = statements;
        for (now = statements.FindIndex(CreatesCell); now < statements.Count; now++)
        {
            Run(statements[now]);
        }

        if (block is not null)
        {
            binding = new Binding();
            holder = block;
            Visit(block.Result);
        }
    }

    public Dictionary<Atom, Cell> Cells { get; } = [];

    public List<CellUse> Uses { get; } = [];

    public static bool CreatesCell(Statement statement) => PathOf(statement) is not null;

    public override void Visit(List<Statement> statements)
    {
        foreach (var statement in statements)
        {
            (list, holder) = (statements, statement);
            Visit(statement);
        }
    }

    public override void Visit(Block block)
    {
        Visit(block.Statements);
        (list, holder) = (block.Statements, block);
        Visit(block.Result);
    }

    public override void Visit(Function function)
    {
        var outer = isInFunction;
        isInFunction = true;
        base.Visit(function);
        isInFunction = outer;
    }

    public override void Visit(Join join) => Conditionally(() => base.Visit(join));

    public override Operation Visit(Operation operation)
    {
        switch (operation)
        {
            case PrimitiveCall { Primitive: Primitive.SlotRead or Primitive.SlotReadFunction } read
                when Cells.TryGetValue(read.Arguments[0], out var cell):
                var kind = read.Primitive == Primitive.SlotRead ? CellUseKind.Read : CellUseKind.ReadFunction;
                Record(cell, kind, read.Span);
                Mention(cell.Slot);
                break;
            case Instantiate instantiate when Uses is [.., { Holder: Let { Variables: [var result] } } last]
                && result == instantiate.Value:
                last.Type = instantiate.Type;
                return base.Visit(operation);
            case Switch:
                Conditionally(() => base.Visit(operation));
                break;
            case Handle handle:
                Visit(handle.Body);
                Conditionally(() => Visit(handle.Handler));
                break;
            default:
                return base.Visit(operation);
        }

        return operation;
    }

    protected override Atom Use(Atom atom)
    {
        if (Cells.TryGetValue(atom, out var cell))
        {
            Record(cell, CellUseKind.Escape, cell.Creation.Value.Span);
        }

        Mention(atom);
        return atom;
    }

    private static string? PathOf(Statement statement) =>
        statement is Let { Value: PrimitiveCall { Primitive: Primitive.SlotNew, Arguments: [StringConstant path] } }
            ? path.Value
            : null;

    private void Conditionally(Action visit)
    {
        var outer = isConditional;
        isConditional = true;
        visit();
        isConditional = outer;
    }

    private void Run(Statement statement)
    {
        var statements = list;
        switch (statement)
        {
            case Let let when PathOf(let) is { } path:
                Cells[let.Variables[0]] = new Cell(let, path);
                bindings[let.Variables[0]] = new Binding();
                break;
            case Let { Value: PrimitiveCall { Primitive: Primitive.SlotSet or Primitive.SlotLink } call } let
                when Cells.TryGetValue(call.Arguments[0], out var cell) && cell.Definition is null:
                Define(cell, let, call);
                break;
            case Let let:
                Run(let);
                break;
            case Functions functions:
                functions.Members.ForEach(function => bindings[function.Variable] = new Binding());
                foreach (var function in functions.Members)
                {
                    binding = bindings[function.Variable];
                    Visit(function);
                }

                break;
            case Generic generic:
                list = generic.Body;
                generic.Body.ForEach(Run);
                foreach (var export in generic.Exports)
                {
                    bindings[export.Outer] = binding = new Binding();
                    Use(export.Inner);
                }

                break;
        }

        list = statements;
    }

    private void Run(Let let)
    {
        binding = new Binding();
        holder = let;
        Visit(let.Value);
        foreach (var variable in let.Variables)
        {
            if (variable.Type != IrType.Int && variable.Type != IrType.Real && variable.Type != IrType.String)
            {
                bindings[variable] = binding;
            }
        }

        var behaviour = behaviours.Of(let);
        if ((behaviour & (Behaviour.Stores | Behaviour.Unknown)) != 0)
        {
            exposed.Push(binding);
        }

        // After an exception, a handler may call whatever is exposed.
        if ((behaviour & (Behaviour.Raises | Behaviour.Unknown)) != 0)
        {
            ReachExposed(let.Value.Span);
        }
    }

    private void Define(Cell cell, Let definition, PrimitiveCall call)
    {
        (cell.Definition, cell.DefinedAt) = (definition, now);
        if (call.Primitive == Primitive.SlotSet)
        {
            cell.Value = call.Arguments[1];
        }
        else
        {
            cell.Source = call.Arguments[1];
        }

        // Code that could already read the slot can now get at its value.
        binding = bindings[cell.Slot];
        Mention(call.Arguments[1]);
        if (binding.IsReached)
        {
            binding.Mentions.ForEach(exposed.Push);
        }
    }

    private void ReachExposed(Span cause)
    {
        while (exposed.TryPop(out var next))
        {
            if (!next.IsReached)
            {
                next.IsReached = true;
                next.Mentions.ForEach(exposed.Push);
                foreach (var use in next.Uses)
                {
                    (use.ReachedAt, use.ReachedBy) = (now, cause);
                }
            }
        }
    }

    private void Mention(Atom atom)
    {
        if (atom is Var variable && bindings.TryGetValue(variable, out var mentioned))
        {
            binding.Mentions.Add(mentioned);
        }
    }

    private void Record(Cell cell, CellUseKind kind, Span span)
    {
        var use = new CellUse(cell, kind)
        {
            Span = span,
            List = list,
            Holder = holder,
            StandsAt = now,
            IsInFunction = isInFunction,
            IsConditional = isConditional,
        };
        binding.Uses.Add(use);
        Uses.Add(use);
    }

    /// <summary>A value that the list binds: the others that it is made from, and the uses within it.</summary>
    private sealed class Binding
    {
        public List<Binding> Mentions { get; } = [];

        public List<CellUse> Uses { get; } = [];

        public bool IsReached { get; set; }
    }
}
