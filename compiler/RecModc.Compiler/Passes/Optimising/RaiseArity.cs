using RecModc.Ir;
using RecModc.Passes.Optimising.Simplifying;

namespace RecModc.Passes.Optimising;

/// <summary>
/// Where a function works before it returns a closure, and that closure is applied at once, calls a copy that takes
/// the closure's argument too. Other calls keep the original, so no work or effect is repeated or put off. This is
/// what turns monadic code into loops.
/// <code>
/// fun f(n) = if n then fn s => A else g(n)      =>      and f'(n, s) = if n then A else g'(n, s)
/// val m = f(x); m(y)                                    f'(x, y)
/// </code>
/// </summary>
/// <remarks>
/// A copy shows its own applications only once it is simplified. So one instance is run twice, with nothing but the
/// simplifier between, and the second run calls the copies that the first made.
/// </remarks>
internal sealed class RaiseArity(InliningPolicy policy) : IrWalker
{
    private const int LargestCopy = 1500;
    private const int MostParameters = 12;

    private readonly Dictionary<Atom, Var> workers = [];
    private readonly HashSet<Function> toCopy = [];
    private bool changed;

    public bool Run(IrProgram program)
    {
        var demand = new Demand();
        demand.Visit(program.Statements);
        if (demand.Applied.Count == 0)
        {
            return false;
        }

        // An earlier copy may since have been inlined away.
        var census = demand.Applied[0].Usage.CountedBy;
        foreach (var (original, worker) in workers)
        {
            if (Usage.Of(worker) is not { Uses: > 0 } usage || usage.CountedBy != census)
            {
                workers.Remove(original);
            }
        }

        changed = false;
        new Chooser(demand.Wanted(), this, policy).Visit(program.Statements);
        Visit(program.Statements);
        return changed;
    }

    public override void Visit(Block block)
    {
        base.Visit(block);
        var merged = new HashSet<Statement>();
        FindApplications(block, (first, second) =>
        {
            if (first.Value is Call call && workers.TryGetValue(call.Callee, out var worker))
            {
                (second.Callee, second.Arguments) = (worker, [.. call.Arguments, .. second.Arguments]);
                merged.Add(first);
                changed = true;
            }
        });
        block.Statements.RemoveAll(merged.Contains);
    }

    public override void Visit(Statement statement)
    {
        base.Visit(statement);
        if (statement is Functions group)
        {
            group.Members.AddRange(group.Members.FindAll(toCopy.Remove).ConvertAll(Copy));
        }
    }

    // Finds each direct call whose result is used once, by a call, with nothing observable between the two.
    private static void FindApplications(Block block, Action<Let, Call> found)
    {
        Let? first = null;
        for (var i = 0; i <= block.Statements.Count; i++)
        {
            var let = i < block.Statements.Count ? block.Statements[i] as Let : null;
            var operation = i < block.Statements.Count ? let?.Value : block.Result;
            if (operation is null || operation.GetEffects() == Effects.None)
            {
                continue;
            }

            var isCandidate = let is { Variables: [var result], Value: Call call }
                && Usage.FunctionOf(call.Callee) is not null
                && Usage.Of(result).Uses == 1;
            if (first is not null && operation is Call second && second.Callee == first.Variables[0])
            {
                found(first, second);
            }

            first = isCandidate ? let : null;
        }
    }

    private Function Copy(Function function)
    {
        changed = true;
        var (cloner, extra) = (new IrCloner(), new Var(""));
        Var[] parameters = [.. cloner.Rename(function.Parameters), extra];
        var body = cloner.Clone(function.Body);
        Apply(body, extra);
        return new Function(workers[function.Variable], parameters, body, function.Span);
    }

    private void Apply(Block body, Var argument)
    {
        // The closure must run outside any handler that its making ran under.
        var exits = Exits.Of(body);
        if (exits.Exists(exit => exit.Result is Handle))
        {
            var whole = new Var("");
            body.Statements.Add(new Let(whole, body.Result));
            body.Result = new Call(whole, argument);
            return;
        }

        foreach (var exit in exits)
        {
            exit.Result = exit.Result is Call call && workers.TryGetValue(call.Callee, out var worker)
                ? new Call(worker, [.. call.Arguments, argument]) { Span = call.Span }
                : new Call(exit.NameResult(), argument);
        }
    }

    /// <summary>Finds the functions whose results are applied at once, and that would gain by it.</summary>
    private sealed class Demand : IrWalker
    {
        public List<KnownFunction> Applied { get; } = [];

        public override void Visit(Block block)
        {
            base.Visit(block);
            FindApplications(block, (first, _) => Applied.Add(Usage.FunctionOf(((Call)first.Value).Callee)!));
        }

        // The demand passes to what a function ends by calling, and the gain back from those that end in a closure.
        public HashSet<Function> Wanted()
        {
            var tailCallers = new Dictionary<Function, List<Function>>();
            var (demanded, gaining) = (new Stack<Function>(), new Stack<Function>());
            List<Function> CallersOf(Function function)
            {
                if (tailCallers.TryAdd(function, []))
                {
                    demanded.Push(function);
                }

                return tailCallers[function];
            }

            Applied.ForEach(known => CallersOf(known.Function));
            while (demanded.TryPop(out var function))
            {
                foreach (var exit in Exits.Of(function.Body))
                {
                    if (exit.Result is Call call && Usage.FunctionOf(call.Callee) is { } callee)
                    {
                        CallersOf(callee.Function).Add(function);
                    }
                    else if (exit.Result is Values { Atoms: [var result] } && Usage.FunctionOf(result) is not null)
                    {
                        gaining.Push(function);
                    }
                }
            }

            HashSet<Function> wanted = [];
            while (gaining.TryPop(out var function))
            {
                if (wanted.Add(function))
                {
                    tailCallers[function].ForEach(gaining.Push);
                }
            }

            return wanted;
        }
    }

    /// <summary>Names the copies. None is inside another, or their sizes would multiply.</summary>
    private sealed class Chooser(HashSet<Function> wanted, RaiseArity pass, InliningPolicy policy) : IrWalker
    {
        public override void Visit(Function function)
        {
            if (wanted.Contains(function)
                && !pass.workers.ContainsKey(function.Variable)
                && function.Parameters.Length < MostParameters
                && Usage.FunctionOf(function.Variable)!.Size is <= LargestCopy and var size
                && policy.Spend(size, mayUseReserve: true))
            {
                pass.workers[function.Variable] = Building.Fresh(function.Variable);
                pass.toCopy.Add(function);
            }
            else
            {
                base.Visit(function);
            }
        }
    }
}
