using RecModc.Ir;

namespace RecModc.Passes.Optimising;

/// <summary>
/// Returns a record as its fields, from a function that always builds its result to a caller that takes it apart.
/// Such a function tail-calls only others of its kind, so that tail calls stay tail calls.
/// <code>
/// fun f(x) = record(a, b)      =>      fun f(x) = val a, b = f'(x); record(a, b)  and f'(x) = values(a, b)
/// </code>
/// </summary>
internal sealed class FlattenResults
{
    private const int MostResults = 4;

    private readonly Dictionary<Target, Candidate> candidates = [];
    private readonly List<Candidate> order = [];
    private readonly Stack<Candidate> unexamined = new();
    private readonly Targets targets;

    private FlattenResults(IrProgram program) => targets = new Targets(program);

    public static bool Run(IrProgram program)
    {
        var pass = new FlattenResults(program);
        pass.targets.All.ForEach(pass.Consider);
        while (pass.unexamined.TryPop(out var candidate))
        {
            pass.Examine(candidate);
        }

        pass.order.FindAll(candidate => !candidate.IsFlat).ForEach(Reject);
        var chosen = pass.order.FindAll(candidate => candidate.IsFlat);
        chosen.ForEach(Split);
        chosen.ForEach(pass.RewriteExits);
        return chosen.Count > 0;
    }

    private static void Reject(Candidate rejected)
    {
        foreach (var caller in rejected.TailCallers.FindAll(caller => caller.IsFlat))
        {
            caller.IsFlat = false;
            Reject(caller);
        }
    }

    private static void Split(Candidate candidate)
    {
        var function = candidate.Target.Function!;
        candidate.Worker = function.SplitOffWorker(candidate.Target.Group!, function.Parameters).Variable;
        var fields = Building.Fresh("", candidate.Width);
        function.Body.Statements.Add(new Let(fields, new Call(candidate.Worker, [.. function.Parameters])));
        function.Body.Result = new MakeRecord([.. fields]);
    }

    private void Consider(Target target)
    {
        if (target.Sites.Exists(site => site.Results is [var result] && Usage.Of(result) is { Reads: > 0 } usage
            && usage.Reads == usage.Uses))
        {
            CandidateFor(target);
        }
    }

    private Candidate CandidateFor(Target target)
    {
        if (!candidates.TryGetValue(target, out var candidate))
        {
            order.Add(candidates[target] = candidate = new Candidate(target));
            unexamined.Push(candidate);
        }

        return candidate;
    }

    private void Examine(Candidate candidate)
    {
        foreach (var exit in candidate.Exits)
        {
            var result = exit.Result is Values { Atoms: [var atom] } ? Usage.DefinitionOf(atom) : exit.Result;
            if (result is MakeRecord { Fields.Length: <= MostResults } record)
            {
                Learn(candidate, record.Fields.Length);
            }
            else if (targets.Of(exit.Result) is { } target)
            {
                var callee = CandidateFor(target);
                callee.TailCallers.Add(candidate);
                Learn(candidate, callee.Width);
            }
            else
            {
                candidate.IsPossible = false;
            }
        }
    }

    private static void Learn(Candidate candidate, int width)
    {
        if (candidate.Width == 0 && width > 0)
        {
            candidate.Width = width;
            candidate.TailCallers.ForEach(caller => Learn(caller, width));
        }
    }

    private void RewriteExits(Candidate candidate)
    {
        foreach (var exit in candidate.Exits)
        {
            if (exit.Result is Call call)
            {
                call.Callee = candidates[targets.Of(call)!].Worker!;
            }
            else
            {
                exit.Result = new Values([.. exit.SelectAll(exit.NameResult(), candidate.Width)]);
            }
        }
    }

    private sealed class Candidate(Target target)
    {
        public Target Target { get; } = target;

        public List<Block> Exits { get; } = Optimising.Exits.Of(target.Body);

        public List<Candidate> TailCallers { get; } = [];

        public int Width { get; set; }

        public bool IsPossible { get; set; } = true;

        public bool IsFlat
        {
            get => IsPossible && Width > 0;
            set => IsPossible = value;
        }

        public Var? Worker { get; set; }
    }
}
