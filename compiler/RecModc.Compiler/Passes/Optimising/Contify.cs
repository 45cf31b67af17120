using RecModc.Ir;

namespace RecModc.Passes.Optimising;

/// <summary>
/// Turns tail calls into jumps. A function that is reached only by tail calls, all descending from one other
/// function, becomes a join of that host; and the host's tail calls to itself become a loop.
/// <code>
/// fun f(n, k) = g(n - 1, k)            =>      fun f(n, k) = do jump loop(n)
/// and g(m, k') = ... f(m, k') ...                join loop(n') = jump g(n' - 1, k)   join g(m, k') = ... jump loop(m)
/// </code>
/// </summary>
internal sealed class Contify : IrWalker
{
    private const int LargestHost = 1500;
    private const int MostRounds = 16;

    private readonly Dictionary<Target, Node> nodes = [];
    private readonly List<Node> order = [];
    private readonly Dictionary<Function, Node> guests = [];

    public static bool Run(IrProgram program)
    {
        var pass = new Contify();
        pass.BuildGraph(new Targets(program));
        pass.FindHosts();
        var changed = pass.Rewrite();
        if (pass.guests.Count > 0)
        {
            pass.Visit(program.Statements);
        }

        program.Statements.RemoveAll(statement => statement is Functions { Members.Count: 0 });
        return changed;
    }

    // A guest that is bound within its host's code stays where it is, as a join around the rest of its block.
    public override void Visit(Block block)
    {
        var statements = block.Statements;
        for (var i = statements.Count - 1; i >= 0; i--)
        {
            if (statements[i] is Functions group
                && group.Members.FindAll(member => guests.TryGetValue(member, out var guest) && guest.StaysInPlace)
                    is { Count: > 0 } staying)
            {
                var rest = new Block(statements[(i + 1)..], block.Result);
                statements.RemoveRange(i + 1, rest.Statements.Count);
                block.Result = new Joins(staying.ConvertAll(member => guests[member].Join!), rest);
                group.Members.RemoveAll(guests.ContainsKey);
            }
        }

        base.Visit(block);
        statements.RemoveAll(statement => statement is Functions { Members.Count: 0 });
    }

    public override void Visit(Statement statement)
    {
        (statement as Functions)?.Members.RemoveAll(guests.ContainsKey);
        base.Visit(statement);
    }

    private void BuildGraph(Targets targets)
    {
        foreach (var target in targets.All.FindAll(target => target.Function is not null))
        {
            order.Add(nodes[target] = new Node(target));
        }

        foreach (var node in order)
        {
            foreach (var exit in Exits.Of(node.Function.Body))
            {
                if (targets.Of(exit.Result) is { } callee)
                {
                    node.Callees.Add(nodes[callee]);
                    nodes[callee].TailCalls.Add(exit);
                }
            }
        }

        order.ForEach(node => node.IsHost = node.TailCalls.Count < node.Known.Usage.Uses);
    }

    // Each host claims what it reaches. A function that two hosts reach must be a host itself, so they claim again.
    private void FindHosts()
    {
        for (var round = 0; round < MostRounds; round++)
        {
            order.ForEach(node => node.Host = node.IsHost ? node : null);
            List<Node> promoted = [];
            order.FindAll(node => node.IsHost).ForEach(host => Claim(host, promoted));
            if (promoted.Count == 0)
            {
                order.ForEach(node => node.Host ??= node);
                return;
            }

            promoted.ForEach(node => node.IsHost = true);
        }

        order.ForEach(node => node.Host = node);
    }

    private static void Claim(Node host, List<Node> promoted)
    {
        var size = host.Known.OwnSize;
        var claimed = new Queue<Node>([host]);
        while (claimed.TryDequeue(out var caller))
        {
            foreach (var callee in caller.Callees)
            {
                if (callee.IsHost || callee.Host == host)
                {
                    continue;
                }

                if (callee.Host is null && (size += callee.Known.OwnSize) <= LargestHost)
                {
                    callee.Host = host;
                    claimed.Enqueue(callee);
                }
                else
                {
                    promoted.Add(callee);
                }
            }
        }
    }

    private bool Rewrite()
    {
        foreach (var node in order)
        {
            var host = node.Host!;
            if (node != host)
            {
                guests[node.Function] = node;
                node.Join = new Join(node.Function.Parameters) { Body = node.Function.Body };
                node.StaysInPlace = node.Target.Owner is { } owner && nodes[owner].Host == host;
                host.Joins.AddRange(node.StaysInPlace ? [] : [node.Join]);
            }

            host.SelfCalls.AddRange(Exits.Of(node.Function.Body)
                .FindAll(exit => exit.Result is Call call && call.Callee == host.Function.Variable));
        }

        foreach (var node in order.FindAll(node => node.Join is not null))
        {
            node.TailCalls.ForEach(exit => exit.Result = new Jump(node.Join!, ((Call)exit.Result).Arguments));
        }

        var hosts = order.FindAll(node => node.Joins.Count > 0 || node.SelfCalls.Count > 0);
        hosts.ForEach(Enclose);
        return hosts.Count > 0 || guests.Count > 0;
    }

    // A parameter that every round of the loop passes on as it is stays the function's.
    private static void Enclose(Node host)
    {
        var (function, parameters) = (host.Function, host.Function.Parameters);
        if (host.SelfCalls.Count == 0)
        {
            function.Body = new Block(new Joins(host.Joins, function.Body));
            return;
        }

        var varies = new bool[parameters.Length];
        for (var i = 0; i < varies.Length; i++)
        {
            varies[i] = host.SelfCalls.Exists(exit => ((Call)exit.Result).Arguments[i] != parameters[i]);
        }

        var loop = new Join(function.HandDown(varies)) { Body = function.Body };
        host.SelfCalls.ForEach(exit => exit.Result = new Jump(loop, ((Call)exit.Result).Arguments.Marked(varies)));
        var entry = new Jump(loop, [.. function.Parameters.Marked(varies)]);
        function.Body = new Block(new Joins([loop, .. host.Joins], new Block(entry)));
    }

    private sealed class Node(Target target)
    {
        public Target Target { get; } = target;

        public Function Function => Target.Function!;

        public KnownFunction Known => Usage.FunctionOf(Function.Variable)!;

        /// <summary>The functions that it tail-calls, and the blocks that tail-call it.</summary>
        public List<Node> Callees { get; } = [];

        public List<Block> TailCalls { get; } = [];

        public bool IsHost { get; set; }

        public Node? Host { get; set; }

        public Join? Join { get; set; }

        public bool StaysInPlace { get; set; }

        /// <summary>
        /// Of a host: the guests bound outside it, and the tail calls to it from its own code and theirs.
        /// </summary>
        public List<Join> Joins { get; } = [];

        public List<Block> SelfCalls { get; } = [];
    }
}
