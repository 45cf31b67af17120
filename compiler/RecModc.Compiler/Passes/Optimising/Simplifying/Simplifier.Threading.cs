using RecModc.Ir;

namespace RecModc.Passes.Optimising.Simplifying;

// Case of case: when a join begins by testing a parameter, its arms become joins, and a jump that already knows the
// answer goes straight to its arm.
//
//   jump k(true) ... jump k(c)                        jump a(true) ... jump k(c)
//   join k(b) = switch b | true => A | false => B  =>  join k(b) = switch b | true => jump a(b) | false => jump z(b)
//                                                     join a(b) = A   join z(b) = B
internal sealed partial class Simplifier
{
    // An arm can be the whole rest of a function, so the walks that rename in arms are rationed.
    private long renamingBudget;

    private static long? KeyAt(JumpSite site, int index) =>
        site.Constructors[index]?.Tag ?? (Usage.Resolve(site.Jump.Arguments[index]) as IntConstant)?.Value;

    private void Thread(OpenJoin open)
    {
        var (head, next) = open.Body.Head;
        List<Join> floated = [];
        while (head is Joins { Body.Statements.Count: 0 } joins)
        {
            floated.AddRange(joins.Members);
            head = joins.Body.Result;
        }

        var parameters = open.Join.Parameters;
        if (head is not Switch branch
            || Array.FindIndex(parameters, parameter => parameter == branch.Subject) is not (>= 0 and var tested)
            || !open.Sites.Exists(site => KeyAt(site, tested) is not null)
            || !AreUsedOnlyIn(branch, parameters))
        {
            return;
        }

        var group = open.Group;
        next = next is Then then ? group.Continue(then) : next;
        floated.ForEach(join => group.Add(join, open.Body with { Block = join.Body, Index = 0, Next = next }));
        open.Body = open.Body with { Block = new Block(branch), Index = 0, Next = next };
        var targets = new Dictionary<long, Join>();
        branch.Arms.ForEach(arm => targets[arm.Key] = Detach(arm.Body, open));
        var otherwise = branch.Default is null ? null : Detach(branch.Default, open);
        BlocksOf(branch).ForEach(arm => Counts.Retain(arm.Result));
        open.Sites.RemoveAll(site =>
        {
            if (KeyAt(site, tested) is not { } key || targets.GetValueOrDefault(key, otherwise!) is not { } target)
            {
                return false;
            }

            site.Jump.Target = target;
            var usage = JoinUsage.Of(target);
            usage.Jumps++;
            usage.Open!.Sites.Add(site);
            usage.Open.Review();
            return true;
        });
    }

    // A join that begins by calling its parameter is cut after that call. What is left is small enough to be copied
    // to the jumps, which know the function.
    private void CutAfterCall(OpenJoin open)
    {
        if (open.Body.Head is (Call call, Then then)
            && Array.FindIndex(open.Join.Parameters, parameter => parameter == call.Callee) is >= 0 and var called
            && open.Sites.Exists(site => Usage.FunctionOf(Usage.Resolve(site.Jump.Arguments[called])) is not null)
            && AreUsedOnlyIn(call, open.Join.Parameters))
        {
            open.Body = open.Body with { Block = new Block(call), Index = 0, Next = open.Group.Continue(then) };
        }
    }

    private bool AreUsedOnlyIn(Operation operation, Var[] parameters)
    {
        if (renamingBudget < 0)
        {
            return false;
        }

        var search = new ParameterRenamer(parameters, parameters, skipped: 0);
        search.Visit(operation);
        renamingBudget -= search.Steps;
        return search.Unseen == 0;
    }

    /// <summary>
    /// Moves an arm's code to a new join with its own copy of the parameters, and leaves a jump to that.
    /// </summary>
    private static Join Detach(Block arm, OpenJoin open)
    {
        var parameters = open.Join.Parameters;
        var join = new Join(Array.ConvertAll(parameters, parameter => new Var(parameter.Name, parameter.Type)));
        var body = new Block(arm.Statements, arm.Result);
        new ParameterRenamer(parameters, join.Parameters, skipped: 1).Visit(body);
        (arm.Statements, arm.Result) = ([], new Jump(join, [.. parameters]));
        JoinUsage.Of(join).Jumps = 1;
        open.Group.Add(join, open.Body with { Block = body });
        return join;
    }

    /// <summary>Moves the uses of some variables to others, and stops when it has seen all but the skipped.</summary>
    private sealed class ParameterRenamer : IrWalker
    {
        private readonly Var[] from;
        private readonly Var[] to;

        public ParameterRenamer(Var[] from, Var[] to, int skipped)
        {
            (this.from, this.to, Unseen) = (from, to, -skipped);
            Array.ForEach(from, variable => Unseen += Usage.Of(variable).Uses);
        }

        public int Unseen { get; private set; }

        public int Steps { get; private set; }

        public override void Visit(Block block)
        {
            if (Unseen > 0)
            {
                Steps += 1 + block.Statements.Count;
                base.Visit(block);
            }
        }

        public override Operation Visit(Operation operation)
        {
            base.Visit(operation);
            if (from != to && operation is Project { Value: Var read } && Array.IndexOf(to, read) >= 0)
            {
                Usage.Of(read).Reads++;
            }

            return operation;
        }

        protected override Atom Use(Atom atom)
        {
            var index = atom is Var variable ? Array.IndexOf(from, variable) : -1;
            if (index < 0)
            {
                return atom;
            }

            Unseen--;
            Usage.Of(from[index]).Uses--;
            return Counts.Retain(to[index]);
        }
    }
}
