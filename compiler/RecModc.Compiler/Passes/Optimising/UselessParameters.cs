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
            var agrees = to.Value is null || Simplifying.Facts.Same(to.Value, value);
            var merged = agrees && IsInScope(value, to.Target) ? to.Value ?? value : to.Variable;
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
    private bool IsInScope(Atom value, Target target) =>
        value is not Var variable || Usage.Of(variable).IsGlobal || (target.Function is { Variable: var name }
            ? Usage.FunctionOf(value) is not null && !Usage.Of(name).IsGlobal && times[value] < times[name]
            : times[value] < times[target.Join!]);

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
        var kept = Array.ConvertAll(all, parameter => parameter.IsKept);
        var removed = Array.FindAll(all, parameter => !parameter.IsKept);
        var values = new Values(Array.ConvertAll(removed, parameter => parameter.Replacement));
        target.Body.Statements.Insert(0, new Let(Array.ConvertAll(removed, parameter => parameter.Variable), values));
        target.Parameters = target.Parameters.Marked(kept);
        target.Sites.ForEach(site => site.Arguments = site.Arguments.Marked(kept));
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
