namespace RecModc.Ir;

/// <summary>
/// Checks the IR's invariants: scopes, single binding, the targets of jumps, how many values each call, jump and
/// block takes and gives, and that scalar types agree wherever both are known.
/// </summary>
internal sealed class IrChecker : IrWalker
{
    private readonly HashSet<object> bound = [];
    private readonly HashSet<Var> inScope = [];
    private readonly List<Var> scopeStack = [];
    private readonly Dictionary<Var, Function> functions = [];
    private readonly Dictionary<Function, Results> functionResults = [];
    private readonly Dictionary<Join, Function?> joinsInScope = [];
    private Function? current;
    private Results expected = new();

    /// <exception cref="InvalidDataException">The program breaks an invariant, which the message names.</exception>
    public static void Check(IrProgram program)
    {
        var checker = new IrChecker();
        foreach (var statement in program.Statements)
        {
            checker.DeclareGlobals(statement);
        }

        checker.Visit(program.Statements);
    }

    public override void Visit(Block block)
    {
        var mark = scopeStack.Count;
        base.Visit(block);
        LeaveScope(mark);
    }

    public override void Visit(Statement statement)
    {
        switch (statement)
        {
            case Let let:
                var outer = expected;
                expected = new Results { Count = let.Variables.Length, Variables = let.Variables };
                base.Visit(statement);
                expected = outer;
                break;
            case Functions group:
                group.Members.ForEach(function => functions[function.Variable] = function);
                base.Visit(statement);
                break;
            case Generic generic:
                var mark = scopeStack.Count;
                Visit(generic.Body);
                generic.Exports.ForEach(export => Use(export.Inner));
                LeaveScope(mark);
                generic.Exports.ForEach(export => Bind(export.Outer));
                break;
        }
    }

    public override void Visit(Function function)
    {
        Require(function.Variable.Type == IrType.Any, "a function is bound to a scalar");
        var (outerFunction, outerResults, mark) = (current, expected, scopeStack.Count);
        (current, expected) = (function, ResultsOf(function));
        base.Visit(function);
        LeaveScope(mark);
        (current, expected) = (outerFunction, outerResults);
    }

    public override void Visit(Join join)
    {
        var mark = scopeStack.Count;
        base.Visit(join);
        LeaveScope(mark);
    }

    public override Operation Visit(Operation operation)
    {
        switch (operation)
        {
            case Joins joins:
                foreach (var join in joins.Members)
                {
                    Require(bound.Add(join), "a join is bound twice");
                    joinsInScope[join] = current;
                }

                base.Visit(operation);
                joins.Members.ForEach(join => joinsInScope.Remove(join));
                break;
            case Handle:
                var mark = scopeStack.Count;
                base.Visit(operation);
                LeaveScope(mark);
                break;
            default:
                CheckShape(operation);
                base.Visit(operation);
                break;
        }

        return operation;
    }

    protected override Atom Use(Atom atom)
    {
        if (atom is Var variable && functions.TryGetValue(variable, out var function))
        {
            Require(function.Parameters.Length == 1, "a function that escapes must have one parameter");
            Agree(ResultsOf(function), new Results { Count = 1 });
        }

        return UseAsCallee(atom);
    }

    protected override Atom UseAsCallee(Atom atom) =>
        atom is Var variable && !inScope.Contains(variable) ? throw Fault($"'{variable}' is not in scope") : atom;

    protected override void Bind(Var variable)
    {
        if (!bound.Add(variable))
        {
            throw Fault($"'{variable}' is bound twice");
        }

        if (inScope.Add(variable))
        {
            scopeStack.Add(variable);
        }
    }

    private void DeclareGlobals(Statement statement)
    {
        switch (statement)
        {
            case Let let:
                inScope.UnionWith(let.Variables);
                break;
            case Functions group:
                group.Members.ForEach(function => functions[function.Variable] = function);
                inScope.UnionWith(group.Members.Select(function => function.Variable));
                break;
            case Generic generic:
                inScope.UnionWith(generic.Exports.Select(export => export.Outer));
                break;
        }
    }

    private void LeaveScope(int mark)
    {
        for (var i = mark; i < scopeStack.Count; i++)
        {
            inScope.Remove(scopeStack[i]);
        }

        scopeStack.RemoveRange(mark, scopeStack.Count - mark);
    }

    private void CheckShape(Operation operation)
    {
        switch (operation)
        {
            case Raise:
                return;
            case Switch branch:
                CheckArms(branch);
                return;
            case Jump jump:
                Require(
                    joinsInScope.TryGetValue(jump.Target, out var owner) && owner == current,
                    "a jump's target is not a join in scope in this function");
                Pass(jump.Arguments, jump.Target.Parameters);
                return;
            case Values values:
                Agree(expected, new Results { Count = values.Atoms.Length });
                if (expected.Variables is not null)
                {
                    Pass(values.Atoms, expected.Variables);
                }

                return;
            case Call { Callee: Var callee } call when functions.TryGetValue(callee, out var function):
                Pass(call.Arguments, function.Parameters);
                Agree(expected, ResultsOf(function));
                return;
            case Call call:
                Require(call.Arguments.Length == 1, "an unknown function takes one argument");
                break;
            case PrimitiveCall call:
                CheckPrimitive(call);
                break;
            case ForeignCall call:
                Require(call.Arguments.Length == call.Method.Parameters.Length, "a foreign call has the wrong arity");
                break;
            case MakeRecord record:
                Require(record.Fields.Length > 0, "a record has no fields");
                break;
            case Select select:
                Require(select.Index >= 0 && select.Index < select.Width, "a field is outside its record");
                break;
            case Construct construct:
                Require(
                    construct.Fields.Length == (construct.Constructor.HasArgument ? 1 : 0),
                    "a constructor has the wrong number of fields");
                break;
            case Project project:
                Require(project.Constructor.HasArgument && project.Index == 0, "a constructor has no such field");
                break;
        }

        Agree(expected, new Results { Count = 1 });
        var builds = operation is MakeRecord or Construct
            or PrimitiveCall { Primitive: Primitive.RefNew or Primitive.ArrayAllocate or Primitive.ArrayFreeze };
        Require(
            !builds || expected.Variables is not [{ Type: var type }] || type == IrType.Any,
            "a structured value is bound to a scalar");
    }

    private void CheckPrimitive(PrimitiveCall call)
    {
        var types = call.Primitive.ParameterTypes();
        if (types.Length != call.Arguments.Length)
        {
            throw Fault($"{call.Primitive} takes {types.Length} operands, not {call.Arguments.Length}");
        }

        for (var i = 0; i < types.Length; i++)
        {
            Flow(call.Arguments[i].Type, types[i]);
        }

        if (expected.Variables is [var result])
        {
            Flow(call.Primitive.ResultType(), result.Type);
        }
    }

    private void CheckArms(Switch branch)
    {
        Require(branch.Arms.Count > 0 || branch.Default is not null, "a switch has no arms");
        var keys = new HashSet<long>();
        foreach (var arm in branch.Arms)
        {
            Require(keys.Add(arm.Key), "a switch has two arms for one key");
            Require(
                branch.Family is null || (arm.Key >= 0 && arm.Key < branch.Family.Constructors.Length),
                "a switch has an arm for no constructor");
        }

        if (branch.Family is null)
        {
            Flow(branch.Subject.Type, IrType.Int);
        }
    }

    private void Pass(Atom[] arguments, Var[] parameters)
    {
        if (arguments.Length != parameters.Length)
        {
            throw Fault($"{arguments.Length} values are passed where {parameters.Length} are taken");
        }

        for (var i = 0; i < arguments.Length; i++)
        {
            Flow(arguments[i].Type, parameters[i].Type);
        }
    }

    private void Flow(IrType from, IrType to)
    {
        if (from != to && from != IrType.Any && to != IrType.Any)
        {
            throw Fault($"a value of type {from} is used as {to}");
        }
    }

    private Results ResultsOf(Function function) =>
        functionResults.TryGetValue(function, out var results) ? results : functionResults[function] = new Results();

    private void Agree(Results left, Results right)
    {
        (left, right) = (left.Find(), right.Find());
        if (left.Count is null && left != right)
        {
            left.Link = right;
        }
        else if (right.Count is null && left != right)
        {
            right.Link = left;
        }
        else if (left.Count != right.Count)
        {
            throw Fault($"{right.Count} values are given where {left.Count} are taken");
        }
    }

    private void Require(bool condition, string problem)
    {
        if (!condition)
        {
            throw Fault(problem);
        }
    }

    private InvalidDataException Fault(string problem) =>
        new($"Bad IR {(current is null ? "at the top level" : $"in function '{current.Variable}'")}: {problem}.");

    /// <summary>How many values a block gives. Functions that end by calling one another share one count.</summary>
    private sealed class Results
    {
        public int? Count { get; init; }

        public Var[]? Variables { get; init; }

        public Results? Link { get; set; }

        public Results Find() => Link is null ? this : Link = Link.Find();
    }
}
