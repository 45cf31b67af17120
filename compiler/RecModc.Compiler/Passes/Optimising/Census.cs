using RecModc.Ir;

namespace RecModc.Passes.Optimising;

/// <summary>
/// Counts the uses of each variable and join, and removes dead code. It walks backward and enters a binding only
/// once that is known to be used, so dead chains and dead cycles go in one walk.
/// <code>
/// val a = record(x); val b = f(x); b      =>      f(x)
/// </code>
/// </summary>
internal sealed class Census : IrWalker
{
    private readonly bool startsAfresh;
    private int size;
    private int nestedSize;
    private bool sawLoop;

    private Census(bool startsAfresh) => this.startsAfresh = startsAfresh;

    /// <summary>Makes every <see cref="Usage"/> anew, and gives the program's size.</summary>
    public static int Take(IrProgram program)
    {
        var census = new Census(startsAfresh: true);
        census.VisitGlobals(program.Statements);
        return census.size;
    }

    /// <summary>Adds the uses in new code to the counts that stand.</summary>
    public static void Add(Block block) => new Census(startsAfresh: false).Visit(block);

    public override void Visit(Block block)
    {
        var statements = block.Statements;
        Tidy(block);
        block.Result = Visit(block.Result);
        var kept = statements.Count;
        for (var i = statements.Count - 1; i >= 0; i--)
        {
            if (statements[i] is Let let ? Keep(let) : Keep((Functions)statements[i]))
            {
                statements[--kept] = statements[i];
            }
        }

        statements.RemoveRange(0, kept);
    }

    public override void Visit(Function function)
    {
        var (start, outerNested, outerLoop) = (size, nestedSize, sawLoop);
        (nestedSize, sawLoop) = (0, false);
        base.Visit(function);
        var known = Touch(function.Variable).Function!;
        (known.Size, known.OwnSize, known.HasLoop) = (size - start, size - start - nestedSize, sawLoop);
        (nestedSize, sawLoop) = (outerNested + known.Size, outerLoop);
        size += KnownFunction.ClosureSize;
    }

    public override Operation Visit(Operation operation)
    {
        size += KnownFunction.SizeOf(operation);
        if (operation is Joins joins)
        {
            VisitJoins(joins);
            return joins is { Members.Count: 0, Body.Statements.Count: 0 } ? joins.Body.Result : joins;
        }

        base.Visit(operation);
        switch (operation)
        {
            case Select { Record: Var record }:
                Touch(record).Reads++;
                break;
            case Project { Value: Var value }:
                Touch(value).Reads++;
                break;
            case Jump jump when Touch(jump.Target) is var target && target.Jumps++ == 0:
                target.Worklist?.Push(jump.Target);
                break;
        }

        return operation;
    }

    protected override Atom Use(Atom atom)
    {
        atom = Usage.Resolve(atom);
        if (atom is Var variable && Touch(variable) is var usage && usage.Uses++ == 0)
        {
            usage.Worklist?.Push(usage);
        }

        return atom;
    }

    protected override Atom UseAsCallee(Atom atom)
    {
        atom = Use(atom);
        if (atom is Var variable)
        {
            Touch(variable).Calls++;
        }

        return atom;
    }

    protected override void Bind(Var variable) => Touch(variable);

    private static bool IsOptional(Let let) => let.Variables.Length == 1 && let.Value.IsRemovable();

    // Opens empty groups of joins, and makes a binding that is only returned into the block's result.
    private static void Tidy(Block block)
    {
        while (true)
        {
            if (block.Result is Joins { Members.Count: 0 } empty)
            {
                block.Statements.AddRange(empty.Body.Statements);
                block.Result = empty.Body.Result;
            }
            else if (block is { Result: Values values, Statements: [.., Let last] }
                && Same(values.Atoms, last.Variables))
            {
                block.Statements.RemoveAt(block.Statements.Count - 1);
                block.Result = last.Value;
            }
            else
            {
                return;
            }
        }
    }

    private static bool Same(Atom[] atoms, Var[] variables)
    {
        var same = atoms.Length == variables.Length;
        for (var i = 0; same && i < atoms.Length; i++)
        {
            same = Usage.Resolve(atoms[i]) == variables[i];
        }

        return same;
    }

    // A global may be used before its binding, so all of them wait on one worklist.
    private void VisitGlobals(List<Statement> statements)
    {
        var worklist = new Stack<Usage>();
        foreach (var statement in statements)
        {
            if (statement is Functions group)
            {
                Declare(group, worklist, isGlobal: true);
            }
            else if (statement is Let let)
            {
                foreach (var variable in let.Variables)
                {
                    var usage = Touch(variable);
                    (usage.IsGlobal, usage.Definition) = (true, IsOptional(let) ? let.Value : null);
                    usage.Worklist = usage.Definition is null ? null : worklist;
                }
            }
        }

        foreach (var statement in statements)
        {
            if (statement is Let let && !IsOptional(let))
            {
                Keep(let);
            }
        }

        Drain(worklist);
        statements.RemoveAll(statement => statement is Let let
            ? let.Variables is [var variable] && Touch(variable) is { Worklist: not null, Uses: 0 }
            : !Prune((Functions)statement));
    }

    private bool Keep(Let let)
    {
        BindAll(let.Variables);
        if (IsOptional(let) && Touch(let.Variables[0]).Uses == 0)
        {
            return false;
        }

        let.Value = Visit(let.Value);
        if (startsAfresh && let is { Variables: [var variable], Value: not (Switch or Joins or Handle) })
        {
            Touch(variable).Definition = let.Value;
        }

        return true;
    }

    private bool Keep(Functions group)
    {
        var worklist = new Stack<Usage>();
        Declare(group, worklist, isGlobal: false);
        Drain(worklist);
        return Prune(group);
    }

    private void Declare(Functions group, Stack<Usage> worklist, bool isGlobal)
    {
        foreach (var function in group.Members)
        {
            var usage = Touch(function.Variable);
            (usage.Function, usage.Worklist, usage.IsGlobal) = (new KnownFunction(function), worklist, isGlobal);
            if (usage.Uses > 0)
            {
                worklist.Push(usage);
            }
        }
    }

    private void Drain(Stack<Usage> worklist)
    {
        while (worklist.TryPop(out var usage))
        {
            if (usage.Function is { } known)
            {
                Visit(known.Function);
            }
            else
            {
                Visit(usage.Definition!);
            }
        }
    }

    private bool Prune(Functions group)
    {
        group.Members.RemoveAll(function => Touch(function.Variable).Uses == 0);
        return group.Members.Count > 0;
    }

    private void VisitJoins(Joins joins)
    {
        var worklist = new Stack<Join>();
        foreach (var join in joins.Members)
        {
            Touch(join).Worklist = worklist;
        }

        Visit(joins.Body);
        while (worklist.TryPop(out var join))
        {
            var usage = Touch(join);
            var before = usage.Jumps;
            Visit(join);
            usage.IsLoop = usage.Jumps > before;
            sawLoop |= usage.IsLoop;
        }

        joins.Members.RemoveAll(join => Touch(join).Jumps == 0);
    }

    private Usage Touch(Var variable)
    {
        var usage = Usage.Of(variable);
        if (startsAfresh && usage.CountedBy != this)
        {
            usage.Reset(this);
        }

        return usage;
    }

    private JoinUsage Touch(Join join) => join.Note is JoinUsage usage && (usage.CountedBy == this || !startsAfresh)
        ? usage
        : (JoinUsage)(join.Note = new JoinUsage { CountedBy = this });
}
