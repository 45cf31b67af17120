using RecModc.Ir;

namespace RecModc.Passes.Optimising.Simplifying;

/// <summary>What a copy of a simplified function would cost, and what knowing its arguments would save.</summary>
internal sealed class Summary : IrWalker
{
    // The parameter that each variable is, or is a field of.
    private readonly Dictionary<Atom, int> origins = [];
    private readonly HashSet<Join> enclosingJoins = [];
    private int functionDepth;
    private bool passesCallsOn;

    private Summary(Function function)
    {
        IsCalled = new bool[function.Parameters.Length];
        IsInspected = new bool[function.Parameters.Length];
        for (var i = 0; i < function.Parameters.Length; i++)
        {
            origins[function.Parameters[i]] = i;
        }

        Visit(function.Body);
    }

    public int Size { get; private set; }

    /// <summary>
    /// For each parameter, whether it or a field of it is called, here or by a function that is given it.
    /// </summary>
    public bool[] IsCalled { get; }

    /// <summary>For each parameter, whether it is taken apart or tested.</summary>
    public bool[] IsInspected { get; }

    public bool HasLoop { get; private set; }

    /// <summary>
    /// Whether one call of it may make many calls of a parameter: in a loop, or from another function.
    /// </summary>
    public bool MayRepeatCalls => HasLoop || passesCallsOn;

    public bool ReturnsFunction { get; private set; }

    /// <summary>Whether some result is a record or a constructor built here.</summary>
    public bool ReturnsData { get; private set; }

    public static Summary Of(KnownFunction known) => known.Summary ??= new Summary(known.Function);

    /// <summary>Whether the value is a known function, or a record with one as a field.</summary>
    public static bool HoldsFunction(Atom atom) => Usage.FunctionOf(atom) is not null
        || (Usage.DefinitionOf(atom) is MakeRecord record && HoldsFunction(record));

    public override void Visit(Statement statement)
    {
        if (statement is Let { Variables: [var variable] } let)
        {
            if (Usage.Of(variable).IsReleased)
            {
                return;
            }

            if (let.Value is Select select && origins.TryGetValue(select.Record, out var origin))
            {
                origins[variable] = origin;
            }
        }

        base.Visit(statement);
    }

    public override void Visit(Function function)
    {
        if (Usage.Of(function.Variable).Uses > 0)
        {
            Size += KnownFunction.ClosureSize;
            functionDepth++;
            base.Visit(function);
            functionDepth--;
        }
    }

    public override void Visit(Join join)
    {
        enclosingJoins.Add(join);
        base.Visit(join);
        enclosingJoins.Remove(join);
    }

    public override void Visit(Block block)
    {
        base.Visit(block);
        if (functionDepth == 0)
        {
            ReturnsData |= block.Result is MakeRecord or Construct;
            ReturnsFunction |= block.Result is MakeRecord record && HoldsFunction(record);
            if (block.Result is Values values)
            {
                ReturnsData |= Array.Exists(values.Atoms, atom => Usage.DefinitionOf(atom) is MakeRecord or Construct);
                ReturnsFunction |= Array.Exists(values.Atoms, HoldsFunction);
            }
        }
    }

    public override Operation Visit(Operation operation)
    {
        Size += KnownFunction.SizeOf(operation);
        switch (operation)
        {
            case Call call:
                Mark(IsCalled, call.Callee);
                var callee = Usage.FunctionOf(call.Callee) is { IsRecursive: false } known ? known.Summary : null;
                passesCallsOn |= functionDepth > 0 || callee?.MayRepeatCalls == true;
                for (var i = 0; i < call.Arguments.Length && i < callee?.IsCalled.Length; i++)
                {
                    Mark(IsCalled, callee.IsCalled[i] ? call.Arguments[i] : Undefined.Instance);
                }

                break;
            case Switch branch:
                Mark(IsInspected, branch.Subject);
                break;
            case Select select:
                Mark(IsInspected, select.Record);
                break;
            case PrimitiveCall { Primitive: Primitive.IntDiv or Primitive.IntMod or Primitive.WordMod } division:
                Mark(IsInspected, division.Arguments[1]);
                break;
            case Jump jump:
                HasLoop |= enclosingJoins.Contains(jump.Target);
                break;
        }

        return base.Visit(operation);
    }

    private static bool HoldsFunction(MakeRecord record) =>
        Array.Exists(record.Fields, field => Usage.FunctionOf(field) is not null);

    private void Mark(bool[] flags, Atom atom)
    {
        if (origins.TryGetValue(atom, out var origin))
        {
            flags[origin] = true;
        }
    }
}
