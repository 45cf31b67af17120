using RecModc.Ir;

namespace RecModc.Passes.Optimising;

/// <summary>
/// Moves a binding without effects down to the one branch that uses it, but never into a loop or a function.
/// <code>
/// val p = record(a, b); switch c | true => f(p) | false => 0    =>    switch c | true => f(record(a, b)) | false => 0
/// </code>
/// </summary>
internal sealed class Sink : IrWalker
{
    private const int FarthestMove = 100;

    // For each movable variable, the innermost block that holds all its uses so far. The walk is backward.
    private readonly Dictionary<Atom, Node> holders = [];
    private readonly Dictionary<Join, List<Node>> enteredJoins = [];
    private readonly List<Node> receivers = [];
    private Node? current;
    private Node? usedIn;
    private int count;
    private bool changed;

    public static bool Run(IrProgram program)
    {
        var pass = new Sink();
        pass.Visit(program.Statements);
        foreach (var node in pass.receivers)
        {
            node.Incoming.Reverse();
            node.Block.Statements.InsertRange(0, node.Incoming);
        }

        return pass.changed;
    }

    public override void Visit(Block block) => Visit(new Node(block, current, count++));

    public override void Visit(Function function) =>
        Visit(new Node(function.Body, current, count++) { IsRepeated = true });

    public override Operation Visit(Operation operation)
    {
        switch (operation)
        {
            case Joins joins:
                VisitJoins(joins);
                return joins;
            case Jump jump when enteredJoins.TryGetValue(jump.Target, out var members):
                members.ForEach(member => member.IsRepeated = true);
                break;
            case Handle handle:
                Visit(handle.Body);
                Visit(new Node(handle.Handler, current, count++) { FollowsOtherCode = true });
                return handle;
        }

        return base.Visit(operation);
    }

    protected override Atom Use(Atom atom)
    {
        if (usedIn is not null && atom is Var variable
            && Usage.Of(variable) is { IsGlobal: false } and ({ Definition: not null } or { Function: not null }))
        {
            var holder = holders.GetValueOrDefault(atom, usedIn);
            while (holder.Parent is not null && (usedIn.Number < holder.Number || usedIn.Number > holder.LastInside))
            {
                holder = holder.Parent;
            }

            holders[atom] = holder;
        }

        return atom;
    }

    // The simplifier lists joins after those that jump to them, so a jump to one already entered closes a loop.
    private void VisitJoins(Joins joins)
    {
        Visit(joins.Body);
        var members = new List<Node>();
        foreach (var join in joins.Members)
        {
            var isInCycle = members.Count > 0 && members[^1].IsRepeated;
            members.Add(new Node(join.Body, current, count++) { FollowsOtherCode = true, IsRepeated = isInCycle });
            enteredJoins[join] = members;
            Visit(members[^1]);
        }
    }

    private void Visit(Node node)
    {
        var (outer, outerUsedIn, statements) = (current, usedIn, node.Block.Statements);
        current = usedIn = node;
        Visit(node.Block.Result);
        var kept = statements.Count;
        for (var i = statements.Count - 1; i >= 0; i--)
        {
            var destination = Destination(statements[i], node);

            usedIn = destination;
            Visit(statements[i]);
            node.HasCall |= statements[i] is Let { Value: Call or Switch or Joins or Handle };
            if (destination == node)
            {
                statements[--kept] = statements[i];
            }
            else
            {
                receivers.AddRange(destination.Incoming.Count == 0 ? [destination] : []);
                destination.Incoming.Add(statements[i]);
                changed = true;
            }
        }

        statements.RemoveRange(0, kept);
        node.LastInside = count - 1;
        (current, usedIn) = (outer, outerUsedIn);
    }

    private Node Destination(Statement statement, Node home)
    {
        var variable = statement switch
        {
            Let { Variables: [var only] } let when let.Value.GetEffects() == Effects.None => only,
            Functions { Members: [var only] } => only.Variable,
            _ => null,
        };
        if (variable is null || !holders.TryGetValue(variable, out var destination)
            || destination.Depth - home.Depth > FarthestMove)
        {
            return home;
        }

        // A read that waited until after a call would keep the whole of its record alive during the call.
        var isRead = statement is Let { Value: not (MakeRecord or Construct) };
        for (var node = destination; node != home; node = node.Parent!)
        {
            if (node.IsRepeated || (isRead && (node.FollowsOtherCode || node.Parent!.HasCall)))
            {
                destination = node.Parent!;
            }
        }

        return destination;
    }

    private sealed class Node(Block block, Node? parent, int number)
    {
        public Block Block { get; } = block;

        public Node? Parent { get; } = parent;

        public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

        /// <summary>
        /// Blocks are numbered as they are entered, so those inside this one have the numbers that follow.
        /// </summary>
        public int Number { get; } = number;

        public int LastInside { get; set; } = int.MaxValue;

        /// <summary>It may run many times for one run of its parent.</summary>
        public bool IsRepeated { get; set; }

        public bool FollowsOtherCode { get; init; }

        /// <summary>Whether a statement visited so far may call.</summary>
        public bool HasCall { get; set; }

        public List<Statement> Incoming { get; } = [];
    }
}
