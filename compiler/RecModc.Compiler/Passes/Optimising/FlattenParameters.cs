using RecModc.Ir;

namespace RecModc.Passes.Optimising;

/// <summary>
/// Passes a record to a known function or a join as its fields, where that saves building it. The record is built
/// again inside, and dies there unless it is needed whole. Each run opens one level of nested records.
/// <code>
/// fun f(p) = B; f(r)      =>      fun f(a, b) = val p = record(a, b); B;  f(select 0 r, select 1 r)
/// </code>
/// </summary>
internal sealed class FlattenParameters : IrWalker
{
    // Past the registers a field costs a store and a load, which is still less than building a record to hold it.
    private const int MostInRegisters = 7;
    private const int MostParameters = 20;

    private readonly Dictionary<Atom, Candidate> candidates = [];
    private readonly List<Candidate> order = [];
    private readonly Targets targets;
    private Target? currentFunction;
    private bool isLeavingFunction;

    private FlattenParameters(IrProgram program) => targets = new Targets(program);

    public static bool Run(IrProgram program)
    {
        var pass = new FlattenParameters(program);
        pass.targets.All.ForEach(pass.Declare);
        pass.Visit(program.Statements);
        pass.Choose();
        var changed = pass.targets.All.FindAll(target => Array.Exists(target.Parameters, p => pass.WidthOf(p) > 0));
        changed.ForEach(pass.Rewrite);
        return changed.Count > 0;
    }

    public override void Visit(Function function)
    {
        var outer = currentFunction;
        currentFunction = targets.Of(function);
        base.Visit(function);
        currentFunction = outer;
    }

    public override void Visit(Block block)
    {
        var outer = isLeavingFunction;
        isLeavingFunction = block.Result is not (Switch or Joins or Handle or Jump);
        base.Visit(block);
        isLeavingFunction = outer;
    }

    public override void Visit(Join join)
    {
        foreach (var parameter in join.Parameters)
        {
            candidates[parameter].JoinOwner = currentFunction;
        }

        base.Visit(join);
    }

    public override Operation Visit(Operation operation)
    {
        if (operation is Select select)
        {
            candidates.GetValueOrDefault(select.Record)?.Width = select.Width;
        }
        else if (targets.Of(operation) is { } target)
        {
            var arguments = operation is Call call ? call.Arguments : ((Jump)operation).Arguments;
            for (var i = 0; i < arguments.Length; i++)
            {
                Pass(arguments[i], candidates[target.Parameters[i]]);
            }
        }
        else
        {
            base.Visit(operation);
        }

        return operation;
    }

    // A join's record that is needed only on the way out of the function is built once, however long the loop ran.
    protected override Atom Use(Atom atom)
    {
        if (candidates.TryGetValue(atom, out var candidate)
            && !(isLeavingFunction && candidate.JoinOwner is { } owner && owner == currentFunction))
        {
            candidate.IsNeededWhole = true;
        }

        return atom;
    }

    /// <summary>
    /// Carries a property along the edges, from the candidates that have it to those that can take it.
    /// </summary>
    private void Spread(Predicate<Candidate> has, bool isForward, Action<Candidate, Candidate> offer)
    {
        var pending = new Stack<Candidate>(order.FindAll(has));
        while (pending.TryPop(out var from))
        {
            foreach (var to in isForward ? from.PassedTo : from.PassedFrom)
            {
                if (!has(to))
                {
                    offer(from, to);
                    if (has(to))
                    {
                        pending.Push(to);
                    }
                }
            }
        }
    }

    private void Declare(Target target)
    {
        foreach (var parameter in target.Parameters)
        {
            order.Add(candidates[parameter] = new Candidate { IsAlwaysFresh = !target.Escapes });
        }
    }

    private void Pass(Atom argument, Candidate to)
    {
        var isBuilt = Usage.DefinitionOf(argument) is MakeRecord;
        to.IsEverBuilt |= isBuilt;
        to.IsAlwaysFresh &= isBuilt && Usage.Of((Var)argument) is { Uses: 1, IsGlobal: false };
        if (candidates.TryGetValue(argument, out var from))
        {
            from.PassedTo.Add(to);
            to.PassedFrom.Add(from);
        }
    }

    private void Choose()
    {
        Spread(candidate => candidate.Width > 0, isForward: false, (from, to) => to.Width = from.Width);
        Spread(candidate => candidate.IsEverBuilt, isForward: true, (_, to) => to.IsEverBuilt = true);
        targets.All.ForEach(Admit);

        // What is passed to a parameter that stays whole is needed whole.
        Spread(candidate => !candidate.IsFlat, isForward: false, (_, to) => to.IsFlat = to.IsAlwaysFresh);
    }

    private void Admit(Target target)
    {
        var count = target.Parameters.Length;
        var canRewrite = target.Join is null || target.Sites.TrueForAll(site => site.Ends is not null);
        foreach (var parameter in target.Parameters)
        {
            var (candidate, usage) = (candidates[parameter], Usage.Of(parameter));
            var fields = usage.Reads == usage.Uses ? Math.Min(candidate.Width, usage.Reads) : candidate.Width;
            var isWholeArgument = target.Parameters.Length == 1 && usage.Reads > 0;
            var limit = candidate.IsAlwaysFresh || isWholeArgument || target.Join is not null
                ? MostParameters
                : MostInRegisters;
            candidate.IsFlat = canRewrite
                && candidate is { Width: > 0 and <= 2 * MostParameters, IsEverBuilt: true }
                && (candidate.IsAlwaysFresh || !candidate.IsNeededWhole)
                && count + fields - 1 <= limit;
            count += candidate.IsFlat ? fields - 1 : 0;
        }
    }

    private int WidthOf(Var parameter) => candidates[parameter] is { IsFlat: true } flat ? flat.Width : 0;

    private void Rewrite(Target target)
    {
        var widths = Array.ConvertAll(target.Parameters, WidthOf);
        List<Var> parameters = [];
        foreach (var parameter in target.Parameters)
        {
            var fields = Building.Fresh(parameter.Name, WidthOf(parameter));
            parameters.AddRange(fields.Length == 0 ? [parameter] : fields);
            if (fields.Length > 0)
            {
                target.Body.Statements.Insert(0, new Let(parameter, new MakeRecord([.. fields])));
            }
        }

        if (target.Function is { } function)
        {
            var worker = function.SplitOffWorker(target.Group!, [.. parameters]);
            function.Body.Result = new Call(worker.Variable, Open([.. function.Parameters], widths, function.Body));
        }
        else
        {
            target.Parameters = [.. parameters];
            target.Sites.ForEach(site => site.Arguments = Open(site.Arguments, widths, site.Ends!));
        }
    }

    private static Atom[] Open(Atom[] arguments, int[] widths, Block block)
    {
        List<Atom> opened = [];
        for (var i = 0; i < arguments.Length; i++)
        {
            opened.AddRange(widths[i] == 0 ? [arguments[i]] : (Atom[])block.SelectAll(arguments[i], widths[i]));
        }

        return [.. opened];
    }

    private sealed class Candidate
    {
        /// <summary>
        /// How many fields it has, if it is a record that is selected from, here or where it is passed.
        /// </summary>
        public int Width { get; set; }

        public Target? JoinOwner { get; set; }

        public bool IsNeededWhole { get; set; }

        /// <summary>Some record whose building can be seen reaches it.</summary>
        public bool IsEverBuilt { get; set; }

        /// <summary>Every argument is built for this alone, so that to build it inside instead costs nothing.</summary>
        public bool IsAlwaysFresh { get; set; }

        public bool IsFlat { get; set; }

        public List<Candidate> PassedTo { get; } = [];

        public List<Candidate> PassedFrom { get; } = [];
    }
}
