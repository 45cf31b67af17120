using RecModc.Ir;

namespace RecModc.Passes.Linking;

/// <summary>
/// Orders one list of statements for <see cref="OrderRecursion"/>. Only definitions without effects move, and only
/// later; those that wait are placed by Tarjan's algorithm, each cycle's functions as one group.
/// </summary>
internal sealed class DefinitionScheduler : IrWalker
{
    private readonly Dictionary<Atom, Node> binders = [];
    private readonly Stack<Node> path = [];
    private readonly List<Statement> output;
    private readonly List<Var> late = [];
    private readonly HashSet<Atom> isLate = [];
    private List<Var> uses = [];
    private int now;
    private int visits;

    private DefinitionScheduler(List<Statement> output) => this.output = output;

    /// <summary>Reorders the statements, and gives the variables that are still used before their binding.</summary>
    public static List<Var> Order(List<Statement> statements)
    {
        var scheduler = new DefinitionScheduler(statements);
        var nodes = statements.Select((statement, index) => new Node(statement, index)).ToList();
        statements.Clear();
        scheduler.Order(nodes);
        return scheduler.late;
    }

    protected override Atom Use(Atom atom)
    {
        if (binders.ContainsKey(atom))
        {
            uses.Add((Var)atom);
        }

        return atom;
    }

    private static bool CanWait(Statement statement) => statement is not Let let
        || let.Value is Values or MakeRecord or Select or Construct
            or PrimitiveCall { Primitive: Primitive.RefNew or Primitive.SlotOf };

    private void Order(List<Node> nodes)
    {
        nodes.ForEach(node => Array.ForEach(node.Statement.BoundVariables(), variable => binders[variable] = node));
        foreach (var node in nodes)
        {
            (now, uses) = (node.Index, node.Uses);
            Visit(node.Statement);
            if (node.IsAwaited || !CanWait(node.Statement)
                || uses.TrueForAll(variable => binders[variable].IsPlaced || binders[variable] == node))
            {
                Visit(node);
            }
        }

        foreach (var node in nodes)
        {
            if (!node.IsPlaced)
            {
                Visit(node);
            }
        }
    }

    private void Visit(Node node)
    {
        var number = node.Lowest = ++visits;
        path.Push(node);
        foreach (var variable in node.Uses)
        {
            var binder = binders[variable];
            if (binder.Index <= now && binder.Lowest == 0)
            {
                Visit(binder);
            }

            if (binder.Index <= now && !binder.IsPlaced)
            {
                node.Lowest = Math.Min(node.Lowest, binder.Lowest);
            }
        }

        if (node.Lowest == number)
        {
            var cycle = new List<Node>();
            do
            {
                cycle.Add(path.Pop());
            }
            while (cycle[^1] != node);
            cycle.Sort((left, right) => left.Index - right.Index);
            Place(cycle);
        }
    }

    private void Place(List<Node> cycle)
    {
        var groups = cycle.FindAll(node => node.Statement is Functions);
        if (groups.Count > 0)
        {
            output.Add(new Functions([.. groups.SelectMany(node => ((Functions)node.Statement).Members)]));
            groups.ForEach(node => node.IsPlaced = true);
            groups.ForEach(NoteLateUses);
        }

        foreach (var node in cycle.FindAll(node => !node.IsPlaced))
        {
            output.Add(node.Statement);
            NoteLateUses(node);
            node.IsPlaced = true;
        }
    }

    private void NoteLateUses(Node node)
    {
        foreach (var variable in node.Uses)
        {
            if (!binders[variable].IsPlaced && isLate.Add(variable))
            {
                late.Add(variable);
                binders[variable].IsAwaited = true;
            }
        }
    }

    private sealed class Node(Statement statement, int index)
    {
        public Statement Statement { get; } = statement;

        public int Index { get; } = index;

        /// <summary>The variables of this list that it mentions.</summary>
        public List<Var> Uses { get; } = [];

        /// <summary>The earliest visit that it leads back to; zero before its own.</summary>
        public int Lowest { get; set; }

        public bool IsPlaced { get; set; }

        /// <summary>
        /// Code that is already placed may use it as soon as its own turn has passed, so it cannot wait.
        /// </summary>
        public bool IsAwaited { get; set; }
    }
}
