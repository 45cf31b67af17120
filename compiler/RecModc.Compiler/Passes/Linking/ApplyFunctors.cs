using RecModc.Ir;

namespace RecModc.Passes.Linking;

/// <summary>
/// Replaces each application of a known functor with a copy of its body, and takes apart the records and slots that
/// modules are passed in. Past the budget, an application stays a call.
/// <code>
/// functor F(m) = { s = m.0; x = SlotRead s; y = x + 1; t = SlotOf y; (t) }
/// a = SlotOf n; r = F((a)); u = r.0; z = SlotRead u; print z               =>   y = n + 1; print y
/// </code>
/// </summary>
internal sealed class ApplyFunctors : Rebuilder
{
    private readonly Aliases aliases = new();
    private readonly Budget budget;
    private readonly Dictionary<Var, Part> parts = [];
    private readonly List<Part> functors = [];
    private readonly Queue<Part> liveParts = [];
    private readonly HashSet<List<Statement>> listsWithParts = [];
    private int applications;
    private bool hasMetRecursion;

    private ApplyFunctors(Budget budget) => this.budget = budget;

    public static void Run(IrProgram program)
    {
        var pass = new ApplyFunctors(Budget.For(program));
        pass.Visit(program.Statements);
        pass.FinishLiveParts();

        // Each use of a slot gets a verdict, even in a functor that nothing applies.
        for (var i = 0; i < pass.functors.Count; i++)
        {
            if (pass.functors[i] is { IsApplied: false, IsLive: false } unused
                && (pass.hasMetRecursion || RecursionFinder.Finds(unused.Statement)))
            {
                pass.Use(unused.Functor!.Variable);
                pass.FinishLiveParts();
            }
        }

        foreach (var statements in pass.listsWithParts)
        {
            statements.RemoveAll(pass.IsDead);
        }
    }

    protected override void Emit(Statement statement)
    {
        if (statement is Functions { Members: [{ FunctorTypes: not null } functor] })
        {
            functors.Add(Remember(functor.Variable, statement));
            return;
        }

        if (statement is Let { Variables: [var variable], Value: not Values { Atoms: [Constant] } } let)
        {
            switch (let.Value = Simplify(let.Value))
            {
                case Values { Atoms: [var value] }:
                    aliases.Add(variable, value);
                    return;
                case MakeRecord or PrimitiveCall { Primitive: Primitive.SlotOf }:
                    Remember(variable, let);
                    return;
                case PrimitiveCall { Primitive: Primitive.SlotNew }:
                    hasMetRecursion = true;
                    break;
            }
        }

        base.Emit(statement);
    }

    protected override Operation Result(Operation result) => base.Result(Simplify(result));

    protected override Atom Use(Atom atom)
    {
        atom = aliases.Resolve(atom);
        if (PartOf(atom) is { IsLive: false } part)
        {
            part.IsLive = true;
            liveParts.Enqueue(part);
        }

        return atom;
    }

    private Operation Simplify(Operation operation) => operation switch
    {
        Select select when PartOf(select.Record)?.Value is MakeRecord record && record.Fields.Length == select.Width =>
            new Values(record.Fields[select.Index]),
        PrimitiveCall { Primitive: Primitive.SlotRead or Primitive.SlotReadFunction } read
            when ContentOf(read.Arguments[0]) is { } content => new Values(content),
        PrimitiveCall { Primitive: Primitive.SlotLink } link when ContentOf(link.Arguments[1]) is { } content =>
            new PrimitiveCall(Primitive.SlotSet, link.Arguments[0], content) { Span = link.Span },
        Call call when PartOf(call.Callee) is { Functor: { } functor, IsOpen: false } part && !budget.IsSpent =>
            Apply(part, functor, call.Arguments[0]),
        _ => operation,
    };

    private Operation Apply(Part part, Function functor, Atom argument)
    {
        part.IsApplied = true;
        var suffix = $"#{++applications}";
        var renamed = new HashSet<string>(functor.FunctorTypes!);
        var copier = new Copier(
            KeyTable.Rewriter((head, arguments) => new(renamed.Contains(head) ? head + suffix : head, arguments)),
            aliases);
        aliases.Add(copier.Rename(functor.Parameters[0]), argument);
        var body = copier.Clone(functor.Body);
        budget.Spend(copier.Size);
        body.Statements.ForEach(Emit);
        return Simplify(body.Result);
    }

    /// <summary>
    /// Visits what the parts that are needed at run time are made of, which may make more of them needed.
    /// </summary>
    private void FinishLiveParts()
    {
        while (liveParts.TryDequeue(out var part))
        {
            part.IsOpen = true;
            Visit(part.Statement);
            part.IsOpen = false;
        }
    }

    private Part Remember(Var variable, Statement statement)
    {
        Output.Add(statement);
        listsWithParts.Add(Output);
        return parts[variable] = new Part(statement);
    }

    private Part? PartOf(Atom atom) => aliases.Resolve(atom) is Var variable ? parts.GetValueOrDefault(variable) : null;

    private Atom? ContentOf(Atom slot) => (PartOf(slot)?.Value as PrimitiveCall)?.Arguments[0];

    private bool IsDead(Statement statement) =>
        statement.BoundVariables() is [var variable] && parts.GetValueOrDefault(variable) is { IsLive: false };

    /// <summary>
    /// A functor, a record or a defined slot. It is removed unless something other than these uses it.
    /// </summary>
    private sealed class Part(Statement statement)
    {
        public Statement Statement { get; } = statement;

        public Operation? Value => (Statement as Let)?.Value;

        public Function? Functor => (Statement as Functions)?.Members[0];

        public bool IsLive { get; set; }

        public bool IsApplied { get; set; }

        /// <summary>Its body is being rebuilt, and cannot be copied now.</summary>
        public bool IsOpen { get; set; }
    }

    private sealed class RecursionFinder : IrWalker
    {
        private bool found;

        public static bool Finds(Statement statement)
        {
            var finder = new RecursionFinder();
            finder.Visit(statement);
            return finder.found;
        }

        public override Operation Visit(Operation operation)
        {
            found |= operation is PrimitiveCall { Primitive: Primitive.SlotNew };
            return base.Visit(operation);
        }
    }
}
