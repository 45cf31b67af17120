using RecModc.Ir;

namespace RecModc.Passes.Optimising;

/// <summary>A direct call or a jump.</summary>
/// <param name="Ends">The block that it ends, if it ends one.</param>
/// <param name="Results">The variables that take its results, if it is a statement.</param>
/// <param name="IsRecursive">Whether it lies within its own target's body.</param>
internal sealed record Site(Operation Operation, Block? Ends, Var[]? Results, bool IsRecursive)
{
    public Atom[] Arguments
    {
        get => Operation is Call call ? call.Arguments : ((Jump)Operation).Arguments;
        set => _ = Operation is Call call ? call.Arguments = value : ((Jump)Operation).Arguments = value;
    }
}

/// <summary>A function or a join, with the sites that pass it arguments.</summary>
internal sealed class Target(Function? function, Join? join)
{
    public Function? Function { get; } = function;

    public Join? Join { get; } = join;

    public Functions? Group { get; set; }

    /// <summary>The function in whose own code it is bound.</summary>
    public Target? Owner { get; set; }

    public List<Site> Sites { get; } = [];

    public bool Escapes => Function is not null && Usage.FunctionOf(Function.Variable)!.Escapes;

    public Block Body => Function?.Body ?? Join!.Body;

    public Var[] Parameters
    {
        get => Function?.Parameters ?? Join!.Parameters;
        set => _ = Function is null ? Join!.Parameters = value : Function.Parameters = value;
    }

    public bool IsBeingVisited { get; set; }
}

/// <summary>The call graph of a program that has had its census, with joins as functions.</summary>
internal sealed class Targets : IrWalker
{
    private readonly Dictionary<object, Target> targets = [];
    private Target? current;

    public Targets(IrProgram program) => Visit(program.Statements);

    public List<Target> All { get; } = [];

    /// <summary>Where a direct call or a jump goes.</summary>
    public Target? Of(Operation operation) => operation switch
    {
        Call call when Usage.FunctionOf(call.Callee) is { } known
            && known.Function.Parameters.Length == call.Arguments.Length => Of(known.Function),
        Jump jump => Of(null, jump.Target),
        _ => null,
    };

    public Target Of(Function? function, Join? join = null)
    {
        if (!targets.TryGetValue((object?)function ?? join!, out var target))
        {
            All.Add(targets[(object?)function ?? join!] = target = new Target(function, join));
        }

        return target;
    }

    public override void Visit(Block block)
    {
        Visit(block.Statements);
        Record(block.Result, block, null);
    }

    public override void Visit(Statement statement)
    {
        if (statement is Let let)
        {
            Record(let.Value, null, let.Variables);
            return;
        }

        var (group, outer) = ((Functions)statement, current);
        foreach (var function in group.Members)
        {
            current = Of(function);
            (current.Group, current.Owner) = (group, outer);
            VisitBody(current);
        }

        current = outer;
    }

    public override void Visit(Join join) => VisitBody(Of(null, join));

    private void VisitBody(Target target)
    {
        target.IsBeingVisited = true;
        Visit(target.Body);
        target.IsBeingVisited = false;
    }

    private void Record(Operation operation, Block? ends, Var[]? results)
    {
        if (Of(operation) is { } target)
        {
            target.Sites.Add(new Site(operation, ends, results, target.IsBeingVisited));
        }
        else if (operation is Switch or Joins or Handle)
        {
            Visit(operation);
        }
    }
}
