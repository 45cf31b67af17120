using RecModc.Ir;

namespace RecModc.Passes.Representing;

/// <summary>A function or the top level, as <see cref="CellReuse"/> sees it.</summary>
internal sealed class ListRoutine(Var[] parameters, Block body)
{
    public Var[] Parameters { get; } = parameters;

    public Block Body { get; } = body;

    public bool Escapes { get; set; }

    public List<ListRoutine> Callers { get; } = [];

    public bool IsQueued { get; set; }

    public int Walks { get; set; }
}

/// <summary>Where an analysed program binds and uses its lists, and which routines call which.</summary>
internal sealed class ListUses
{
    private readonly Dictionary<Atom, ListRoutine> functions = [];
    private readonly Dictionary<Atom, Entry> lists = [];
    private readonly Dictionary<Atom, Project> heads = [];
    private readonly Dictionary<Join, int> joinTimes = [];
    private int time;

    public ListUses(Block program)
    {
        Routines.Add(new ListRoutine([], program));
        Walk.AllFunctions(program, f => Routines.Add(functions[f.Variable] = new ListRoutine(f.Parameters, f.Body)));
        foreach (var routine in Routines)
        {
            Bind(routine.Parameters, routine, routine.Body);
            Visit(routine.Body, routine);
        }
    }

    public List<ListRoutine> Routines { get; } = [];

    /// <summary>Whether it is a list whose cells hold the tail themselves, as their last field.</summary>
    public static bool IsList(Atom atom) => atom is Var && TailIndex(atom) > 0;

    public static int TailIndex(Atom atom) =>
        Shape.Of(atom) is { Kind: ShapeKind.Data } shape && shape.Family == DataFamily.List
            ? shape.Variant(DataFamily.Cons).Count - 1
            : -1;

    /// <summary>Whether two lists can be given one class with no change to how their elements are held.</summary>
    public static bool HaveOneLayout(Var left, Var right)
    {
        var (a, b) = (Shape.Of(left).Variant(DataFamily.Cons), Shape.Of(right).Variant(DataFamily.Cons));
        var same = a.Count == b.Count;
        for (var i = 0; same && i < a.Count - 1; i++)
        {
            same = a[i] == b[i] || (a[i].Kind == b[i].Kind && a[i].Kind is >= ShapeKind.Byte and <= ShapeKind.String);
        }

        return same;
    }

    public ListRoutine? Callee(Call call) => functions.GetValueOrDefault(call.Callee);

    public ListRoutine OwnerOf(Var list) => lists[list].Owner!;

    /// <summary>Whether it is a list that no other routine can see.</summary>
    public bool IsLocal(Var variable) => lists.TryGetValue(variable, out var entry) && !entry.IsCaptured;

    /// <summary>Whether its one use is in the block that binds it, and so is not repeated.</summary>
    public bool IsUsedOnce(Atom list) =>
        lists.TryGetValue(list, out var entry) && entry is { Uses: 1, IsUsedBelow: false };

    /// <summary>Whether it is only tested and taken apart, so that its cell is free once its fields are read.</summary>
    public bool IsOnlyOpened(Var list) => !lists[list].IsUsedWhole;

    public bool IsBoundOutside(Var list, Join join) => lists[list].Time < joinTimes[join];

    /// <summary>Whether the atom is this field of the list's first cell.</summary>
    public bool IsField(Atom atom, Atom list, int index) =>
        heads.TryGetValue(atom, out var field) && field.Value == list && field.Index == index;

    /// <summary>The list whose first element a new cell would repeat, field for field.</summary>
    public Var? CopiedBy(Construct cell)
    {
        var source = heads.GetValueOrDefault(cell.Fields[0])?.Value;
        var isCopy = source is not null && TailIndex(source) == cell.Fields.Length - 1;
        for (var i = 0; isCopy && i < cell.Fields.Length - 1; i++)
        {
            isCopy = IsField(cell.Fields[i], source!, i);
        }

        return isCopy ? source as Var : null;
    }

    private void Visit(Block block, ListRoutine routine)
    {
        foreach (var statement in block.Statements)
        {
            if (statement is Let let)
            {
                Visit(let.Value, block, routine);
                Bind(let.Variables, routine, block);
                if (let.Value is Project project && IsList(project.Value))
                {
                    heads[let.Variables[0]] = project;
                }
            }
        }

        Visit(block.Result, block, routine);
    }

    private void Visit(Operation operation, Block block, ListRoutine routine)
    {
        var call = operation as Call;
        if (call is not null)
        {
            Callee(call)?.Callers.Add(routine);
        }

        foreach (var operand in call?.Arguments ?? Walk.Operands(operation))
        {
            functions.GetValueOrDefault(operand)?.Escapes = true;
            if (IsList(operand))
            {
                var entry = EntryOf(operand);
                entry.Uses++;
                entry.IsCaptured |= entry.Owner != routine;
                entry.IsUsedWhole |= operation is not (Switch or Project);
                entry.IsUsedBelow |= entry.Block != block;
            }
        }

        if (operation is Joins joins)
        {
            time++;
            joins.Members.ForEach(join => joinTimes[join] = time);
            joins.Members.ForEach(join => Bind(join.Parameters, routine, join.Body));
        }

        foreach (var inner in Walk.Blocks(operation))
        {
            Visit(inner, routine);
        }
    }

    private void Bind(Var[] variables, ListRoutine routine, Block block)
    {
        foreach (var list in Array.FindAll(variables, IsList))
        {
            var entry = EntryOf(list);
            (entry.Owner, entry.Block, entry.Time) = (routine, block, time);
        }
    }

    private Entry EntryOf(Atom list) => lists.TryGetValue(list, out var entry) ? entry : lists[list] = new Entry();

    private sealed class Entry
    {
        public ListRoutine? Owner { get; set; }

        public Block? Block { get; set; }

        public int Time { get; set; }

        public int Uses { get; set; }

        public bool IsCaptured { get; set; }

        public bool IsUsedWhole { get; set; }

        public bool IsUsedBelow { get; set; }
    }
}
