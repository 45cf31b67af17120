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
            var row = isRecord ? null : shape.Variant(shape.Family!.Constructors[i - 1]);
            starts[i] = starts[i - 1]
                + (row is null ? plan.Width(shape[i - 1]) : row is { IsBuilt: true, Count: 1 } ? plan.Width(row[0]) : 0);
        }

        return starts;
    }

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
        if (let.Value is Select select && Shape.Of(select.Record) is { Kind: ShapeKind.Record } record)
        {
            var starts = Offsets(record);
            Load(select.Record, starts[select.Index], i => new Select(select.Record, i, starts[^1]));
        }
        else if (let.Value is Construct construct && plan.IsSplit(Shape.Of(let.Variables[0])))
        {
            var carriesNumber = UnboxingPlan.CarriesNumber(Shape.Of(let.Variables[0]), construct.Constructor);
            var isReal = carriesNumber && Shape.Of(let.Variables[0]).Variant(construct.Constructor)[0].Kind == ShapeKind.Real;
            Atom carried = carriesNumber ? construct.Fields[0] : Undefined.Instance;
            output.Add(new Let(variables[0], carriesNumber ? new Values(new Blank(construct.Constructor)) : Rewrite(construct, null)));
            output.Add(new Let(variables[1], isReal ? new ForeignCall(RealToBits, carried) : new Values(carried)));
        }
        else if (let.Value is Project number && Shape.Of(number.Value) is var split && plan.IsSplit(split)
            && UnboxingPlan.CarriesNumber(split, number.Constructor))
        {
            var bits = Spread(number.Value)[1];
            var isReal = split.Variant(number.Constructor)[0].Kind == ShapeKind.Real;
            output.Add(new Let(variables, isReal ? new ForeignCall(BitsToReal, bits) : new Values(bits)));
        }
        else if (let.Value is Project project && Shape.Of(project.Value) is { Kind: ShapeKind.Data } data)
        {
            var start = plan.IsUnboxed(data) ? Offsets(data)[project.Constructor.Tag] : 0;
            var isDead = plan.IsUnboxed(data) && !data.Variant(project.Constructor).IsBuilt;
            Load(isDead ? null : project.Value, start, i => new Project(Spread(project.Value)[0], project.Constructor, i));
        }
        else
        {
            output.Add(new Let(variables, Rewrite(let.Value, let.Variables is [var only] ? Shape.Of(only) : null)));
        }

        void Load(Atom? holder, int start, Func<int, Operation> loadBoxed)
        {
            var spread = holder is not null && plan.IsUnboxed(Shape.Of(holder)) ? Spread(holder) : null;
            for (var i = 0; i < variables.Length; i++)
            {
                var load = holder is null ? new Values(Undefined.Instance)
                    : spread is null ? loadBoxed(start + i)
                    : new Values(spread[start + i]);
                load.Span = let.Value.Span;
                output.Add(new Let(variables[i], load));
            }
        }
    }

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

    private Switch SwitchOnFirst(Switch branch) => new(
        Spread(branch.Subject)[0], plan.IsSplit(Shape.Of(branch.Subject)) ? branch.Family : null, branch.Arms, branch.Default);
}
