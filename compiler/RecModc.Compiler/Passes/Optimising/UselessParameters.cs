using RecModc.Ir;

namespace RecModc.Passes.Optimising;

/// <summary>
/// Removes the parameters of known functions and joins that are always given one value, and those whose values only
/// ever reach other such parameters.
/// <code>
/// fun f(x, k, u) = ... f(x - 1, k, u) ... k ...;  f(n, 3, y)      =>      fun f(x) = ... f(x - 1) ... 3 ...;  f(n)
/// </code>
/// </summary>
internal sealed class UselessParameters : IrWalker
{
    private readonly Dictionary<Atom, Parameter> parameters = [];
    private readonly List<Parameter> order = [];
    private readonly Stack<Atom> needed = new();

    // When each local variable and each join came into scope. One in scope at a jump is in scope at a later join.
    private readonly Dictionary<object, int> times = [];
    private readonly Targets targets;

    private UselessParameters(IrProgram program) => targets = new Targets(program);

    public static bool Run(IrProgram program)
    {
        var pass = new UselessParameters(program);
        var closed = pass.targets.All.FindAll(target => !target.Escapes);
        closed.ForEach(pass.Declare);
        pass.Visit(program.Statements);
        pass.FindConstants();
        pass.FindNeeded();
        var changed = closed.FindAll(target => !Array.TrueForAll(target.Parameters, p => pass.parameters[p].IsKept));
        changed.ForEach(pass.Rewrite);
        return changed.Count > 0;
    }

    public override void Visit(Statement statement)
    {
        if (statement is Let { Variables: [var variable] } let && let.Value.IsRemovable())
        {
            Bind(variable);
        }
        else
        {
            base.Visit(statement);
        }
    }

    public override Operation Visit(Operation operation)
    {
        (operation as Joins)?.Members.ForEach(join => times[join] = times.Count);
        return targets.Of(operation) is { Escapes: false } ? operation : base.Visit(operation);
    }

    protected override Atom Use(Atom atom)
    {
        if (atom is Var variable && Usage.Of(variable) is var usage && usage.MarkedBy != this)
        {
            usage.MarkedBy = this;
            needed.Push(atom);
        }

        return atom;
    }

    protected override void Bind(Var variable)
    {
        if (!Usage.Of(variable).IsGlobal)
        {
            times[variable] = times.Count;
        }
    }

    private void Declare(Target target)
    {
        for (var i = 0; i < target.Parameters.Length; i++)
        {
            order.Add(parameters[target.Parameters[i]] = new Parameter(target, i));
        }
    }

    // Optimistic: a parameter has no value until an argument gives it one, and is its own value once two disagree.
    private void FindConstants()
    {
        var changed = new Stack<Parameter>();
        void Offer(Parameter to, Atom value)
        {
            var isInScope = value is not Var variable || Usage.Of(variable).IsGlobal || IsLocalInScope(value, to.Target);
            var merged = isInScope && (to.Value is null || Simplifying.Facts.Same(to.Value, value)) ? to.Value ?? value : to.Variable;
            if (merged != to.Value)
            {
                to.Value = merged;
                changed.Push(to);
            }
        }

        foreach (var parameter in order)
        {
            foreach (var argument in parameter.Arguments)
            {
                if (parameters.TryGetValue(argument, out var source))
                {
                    source.PassedTo.Add(parameter);
                }
                else if (argument is not Undefined)
                {
                    Offer(parameter, argument);
                }
            }
        }

        while (changed.TryPop(out var source))
        {
            source.PassedTo.ForEach(to => Offer(to, source.Value!));
        }
    }

    // A function would have to capture a local, which is worth it only to know what it calls.
    private bool IsLocalInScope(Atom value, Target target) =>
        (target.Join is not null || (Usage.FunctionOf(value) is not null && !Usage.FunctionOf(target.Function!.Variable)!.IsGlobal))
        && times[value] < times[(object?)target.Join ?? target.Function!.Variable];

    private void FindNeeded()
    {
        while (needed.TryPop(out var atom))
        {
            if (!parameters.TryGetValue(atom, out var parameter))
            {
                if (Usage.DefinitionOf(atom) is { } definition && definition.IsRemovable())
                {
                    VisitOperands(definition);
                }
            }
            else if (parameter.Value == atom)
            {
                parameter.IsKept = true;
                parameter.Arguments.ForEach(argument => Use(argument));
            }
            else if (parameter.Value is not null)
            {
                parameter.Replacement = Use(parameter.Value);
            }
        }
    }

    private void Rewrite(Target target)
    {
        var all = Array.ConvertAll(target.Parameters, parameter => parameters[parameter]);
        T[] Kept<T>(T[] items) => [.. items.Where((_, i) => all[i].IsKept)];
        target.Body.Statements.InsertRange(
            0, all.Where(p => !p.IsKept).Select(p => new Let(p.Variable, new Values(p.Replacement))));
        target.Parameters = Kept(target.Parameters);
        target.Sites.ForEach(site => site.Arguments = Kept(site.Arguments));
    }

    private sealed class Parameter(Target target, int index)
    {
        public Target Target { get; } = target;

        public Var Variable { get; } = target.Parameters[index];

        public List<Atom> Arguments { get; } = target.Sites.ConvertAll(site => site.Arguments[index]);

        public List<Parameter> PassedTo { get; } = [];

        public Atom? Value { get; set; }

        public bool IsKept { get; set; }

        public Atom Replacement { get; set; } = Undefined.Instance;
    }
}
