using RecModc.Ir;

namespace RecModc.Passes.Representing;

/// <summary>
/// Replaces every value of the classes that <see cref="UnboxingPlan"/> chooses by its parts, wherever it is: in a
/// variable, a constructor, an array, a ref, or the arguments and results of any function, known or not.
/// <code>
/// p = (x, y);  s = SOME p;  r = k s        =>      t, a, b = k (1, x, y)
/// c = (r, rest);  cons c                           cons (t, a, b, rest)
/// v = Int n;  k v                                  k (Int, n)
/// </code>
/// It leaves aliases for <see cref="Normaliser"/>, and no valid shapes.
/// </summary>
internal sealed class Unboxing
{
    private static readonly ForeignMethod RealToBits = Cast(nameof(RealToBits), ForeignType.Double, ForeignType.Int64);
    private static readonly ForeignMethod BitsToReal = Cast(nameof(BitsToReal), ForeignType.Int64, ForeignType.Double);

    private readonly UnboxingPlan plan;
    private readonly Dictionary<Var, Var[]> parts = [];
    private readonly Dictionary<Shape, int[]> offsets = [];

    private Unboxing(UnboxingPlan plan) => this.plan = plan;

    public static void Run(Block program, ShapeGraph graph)
    {
        if (new UnboxingPlan(program, graph) is { IsEmpty: false } plan)
        {
            Walk.AllBlocks(program, new Unboxing(plan).Rewrite);
        }
    }

    private static ForeignMethod Cast(string name, ForeignType from, ForeignType to) =>
        new("RecModc.Runtime", "RecModc.Runtime.Arithmetic", name, [from], to, IsPure: true);

    private static Atom[] Blanks(int count)
    {
        var blanks = new Atom[count];
        Array.Fill(blanks, Undefined.Instance);
        return blanks;
    }

    private Var[] Spread(Var variable)
    {
        var shape = Shape.Of(variable);
        if (!plan.IsSpread(shape))
        {
            return [variable];
        }

        if (!parts.TryGetValue(variable, out var spread))
        {
            parts.Add(variable, spread = new Var[plan.Width(shape)]);
            for (var i = 0; i < spread.Length; i++)
            {
                spread[i] = new Var(variable.Name.Length > 0 ? $"{variable.Name}.{i + 1}" : "");
            }
        }

        return spread;
    }

    private Var[] Spread(Var[] variables)
    {
        var spread = new List<Var>();
        Array.ForEach(variables, variable => spread.AddRange(Spread(variable)));
        return [.. spread];
    }

    private Atom[] Spread(Atom atom) => atom switch
    {
        Var variable => [.. Spread(variable)],
        Blank { Constructor: var constructor } when plan.IsUnboxed(Shape.Of(atom)) =>
            constructor is null ? Blanks(plan.Width(Shape.Of(atom))) : Tagged(Shape.Of(atom), constructor, []),
        Blank when plan.IsSplit(Shape.Of(atom)) => [atom, Undefined.Instance],
        _ => [atom],
    };

    private Atom[] Spread(Atom[] atoms)
    {
        var spread = new List<Atom>();
        Array.ForEach(atoms, atom => spread.AddRange(Spread(atom)));
        return [.. spread];
    }

    /// <summary>Where each field of a record starts; or, by tag, each argument of an unboxed datatype.</summary>
    private int[] Offsets(Shape shape)
    {
        if (offsets.TryGetValue(shape, out var starts))
        {
            return starts;
        }

        var isRecord = shape.Kind == ShapeKind.Record;
        offsets.Add(shape, starts = new int[(isRecord ? shape.Count : shape.Family!.Constructors.Length) + 1]);
        starts[0] = isRecord ? 0 : 1;
        for (var i = 1; i < starts.Length; i++)
        {
            starts[i] = starts[i - 1] + (isRecord ? plan.Width(shape[i - 1]) : ArgumentWidth(shape, i - 1));
        }

        return starts;
    }

    private int ArgumentWidth(Shape data, int tag) =>
        data.Variant(data.Family!.Constructors[tag]) is { IsBuilt: true, Count: 1 } row ? plan.Width(row[0]) : 0;

    private Atom PartOf(Atom atom, int index) => Spread(atom)[index];

    private Atom[] Tagged(Shape shape, Constructor constructor, Atom[] fields)
    {
        var spread = Blanks(plan.Width(shape));
        spread[0] = new IntConstant(constructor.Tag);
        fields.CopyTo(spread, Offsets(shape)[constructor.Tag]);
        return spread;
    }

    private void Rewrite(Block block)
    {
        var output = new List<Statement>(block.Statements.Count);
        foreach (var statement in block.Statements)
        {
            if (statement is Let let)
            {
                Rewrite(let, output);
            }
            else
            {
                ((Functions)statement).Members.ForEach(function => function.Parameters = Spread(function.Parameters));
                output.Add(statement);
            }
        }

        (block.Statements, block.Result) = (output, Rewrite(block.Result, null));
    }

    private void Rewrite(Let let, List<Statement> output)
    {
        var variables = Spread(let.Variables);
        var result = let.Variables is [var only] ? Shape.Of(only) : null;
        Func<int, Operation>? part = let.Value switch
        {
            Select select when Shape.Of(select.Record) is { Kind: ShapeKind.Record } record =>
                index => FieldPart(select, record, index),
            Project project when Shape.Of(project.Value) is { Kind: ShapeKind.Data } data =>
                index => ArgumentPart(project, data, index),
            Construct construct when plan.IsSplit(result!) => index => SplitPart(construct, result!, index),
            _ => null,
        };
        if (part is null)
        {
            output.Add(new Let(variables, Rewrite(let.Value, result)));
            return;
        }

        for (var i = 0; i < variables.Length; i++)
        {
            var value = part(i);
            value.Span = let.Value.Span;
            output.Add(new Let(variables[i], value));
        }
    }

    private Operation FieldPart(Select select, Shape record, int index)
    {
        var starts = Offsets(record);
        return plan.IsUnboxed(record)
            ? new Values(PartOf(select.Record, starts[select.Index] + index))
            : new Select(select.Record, starts[select.Index] + index, starts[^1]);
    }

    private Operation ArgumentPart(Project project, Shape data, int index)
    {
        var (value, constructor) = (project.Value, project.Constructor);
        if (plan.IsUnboxed(data))
        {
            var isBuilt = data.Variant(constructor).IsBuilt;
            return new Values(isBuilt ? PartOf(value, Offsets(data)[constructor.Tag] + index) : Undefined.Instance);
        }

        return plan.IsSplit(data) && UnboxingPlan.CarriesNumber(data, constructor)
            ? Number(data, constructor, BitsToReal, PartOf(value, 1))
            : new Project(PartOf(value, 0), constructor, index);
    }

    /// <summary>The object, or the number beside it, of a value of a split datatype.</summary>
    private Operation SplitPart(Construct construct, Shape data, int index) =>
        (UnboxingPlan.CarriesNumber(data, construct.Constructor), index) switch
        {
            (true, 0) => new Values(new Blank(construct.Constructor)),
            (true, _) => Number(data, construct.Constructor, RealToBits, construct.Fields[0]),
            (false, 0) => Rewrite(construct, null),
            (false, _) => new Values(Undefined.Instance),
        };

    private static Operation Number(Shape data, Constructor constructor, ForeignMethod cast, Atom number) =>
        data.Variant(constructor)[0].Kind == ShapeKind.Real ? new ForeignCall(cast, number) : new Values(number);

    private Operation Rewrite(Operation operation, Shape? result)
    {
        var isUnboxed = result is not null && plan.IsUnboxed(result);
        Operation? rewritten = operation switch
        {
            Values values => new Values(Spread(values.Atoms)),
            Call call => new Call(call.Callee, Spread(call.Arguments)),
            Jump jump => new Jump(jump.Target, Spread(jump.Arguments)),
            PrimitiveCall call => new PrimitiveCall(call.Primitive, Spread(call.Arguments)),
            MakeRecord record when isUnboxed => new Values(Spread(record.Fields)),
            MakeRecord record => new MakeRecord(Spread(record.Fields)),
            Construct construct when isUnboxed =>
                new Values(Tagged(result!, construct.Constructor, Spread(construct.Fields))),
            Construct construct => new Construct(construct.Constructor, Spread(construct.Fields)),
            Switch { Family: not null } branch when plan.IsSpread(Shape.Of(branch.Subject)) => SwitchOnFirst(branch),
            Intrinsic { Kind: IntrinsicKind.SameObject } same when plan.IsSpread(Shape.Of(same.Arguments[0])) =>
                new Values(new IntConstant(0)),
            _ => null,
        };
        (operation as Joins)?.Members.ForEach(join => join.Parameters = Spread(join.Parameters));
        rewritten?.Span = operation.Span;
        return rewritten ?? operation;
    }

    private Switch SwitchOnFirst(Switch branch)
    {
        var family = plan.IsSplit(Shape.Of(branch.Subject)) ? branch.Family : null;
        return new Switch(PartOf(branch.Subject, 0), family, branch.Arms, branch.Default);
    }
}
