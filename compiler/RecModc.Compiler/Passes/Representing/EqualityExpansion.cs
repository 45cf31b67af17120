using RecModc.Ir;

namespace RecModc.Passes.Representing;

/// <summary>
/// Writes a function for each record, datatype and vector shape that is compared.
/// <code>
/// b = xs = ys      =>      b = equal (xs, ys)
///                          fun equal (x :: xs, y :: ys) = x = y andalso equal (xs, ys) | ...
/// </code>
/// The field most likely to be long is compared last, by a tail call, so that a list takes no stack.
/// </summary>
internal sealed class EqualityExpansion
{
    /// <summary>How many levels of records are taken apart in place rather than by a function of their own.</summary>
    private const int InlineDepth = 2;

    private readonly Dictionary<Shape, Var> known = [];
    private readonly List<Function> functions = [];

    /// <summary>Gives whether it added code, which has no shapes yet.</summary>
    public static bool Run(Block program)
    {
        var expansion = new EqualityExpansion();
        Walk.AllBlocks(program, block => block.Statements.ForEach(expansion.Expand));
        if (expansion.functions.Count == 0)
        {
            return false;
        }

        program.Statements.Insert(0, new Functions(expansion.functions));
        return true;
    }

    private static Block Answer(bool answer) => new(new Values(new IntConstant(answer ? 1 : 0)));

    private static Var Bind(List<Statement> statements, Operation operation)
    {
        var variable = new Var("");
        statements.Add(new Let(variable, operation));
        return variable;
    }

    private static Block If(List<Statement> statements, Operation test, Block then, Block otherwise) =>
        new(statements, new Switch(Bind(statements, test), null, [new Arm(0, otherwise)], then));

    private void Expand(Statement statement)
    {
        if (statement is Let { Value: PrimitiveCall { Primitive: Primitive.Equal, Arguments: [var x, var y] } } let
            && Shape.Of(x) == Shape.Of(y))
        {
            var span = let.Value.Span;
            let.Value = Compare(Shape.Of(x), x, y);
            let.Value.Span = span;
        }
    }

    private Operation Compare(Shape shape, Atom left, Atom right) => shape.Kind switch
    {
        ShapeKind.Any => new Intrinsic(IntrinsicKind.UniformEqual, left, right),
        ShapeKind.Data when right is Blank { Constructor: { } constant } => Test(left, constant),
        ShapeKind.Record or ShapeKind.Data or ShapeKind.Vector => new Call(FunctionFor(shape), left, right),
        _ => new PrimitiveCall(Primitive.Equal, left, right),
    };

    private static Switch Test(Atom value, Constructor constant) =>
        new(value, constant.Family, [new Arm(constant.Tag, Answer(true))], Answer(false));

    private Var FunctionFor(Shape shape)
    {
        if (known.TryGetValue(shape, out var variable))
        {
            return variable;
        }

        known.Add(shape, variable = new Var("equal"));
        Var left = new(""), right = new("");
        var body = shape.Kind switch
        {
            ShapeKind.Record => All(shape, Fields(shape, left, right, [], InlineDepth)),
            ShapeKind.Data => CompareData(shape, left, right),
            _ => CompareVectors(shape, left, right),
        };
        var same = new Intrinsic(IntrinsicKind.SameObject, left, right);
        functions.Add(new Function(variable, [left, right], If([], same, Answer(true), body)));
        return variable;
    }

    /// <summary>The pairs of fields to compare, each with the statements that load it and the ones before it.</summary>
    private static Loaded Fields(Shape shape, Atom left, Atom right, List<Statement> loads, int depth)
    {
        var loaded = new Loaded(loads, []);
        if (shape.Kind != ShapeKind.Record || depth == 0)
        {
            loaded.Pairs.Add(new Pair(shape, left, right));
            return loaded;
        }

        for (var i = 0; i < shape.Count; i++)
        {
            var leftField = Bind(loads, new Select(left, i, shape.Count));
            var rightField = Bind(loads, new Select(right, i, shape.Count));
            loaded.Pairs.AddRange(Fields(shape[i], leftField, rightField, loads, depth - 1).Pairs);
        }

        return loaded;
    }

    private Block All(Shape owner, Loaded loaded)
    {
        var pairs = loaded.Pairs;
        List<Pair> ordered =
        [
            .. pairs.FindAll(pair => pair.Shape != owner && !pair.Shape.IsStructured),
            .. pairs.FindAll(pair => pair.Shape != owner && pair.Shape.IsStructured),
            .. pairs.FindAll(pair => pair.Shape == owner),
        ];
        var rest = new Block(Compare(ordered[^1].Shape, ordered[^1].Left, ordered[^1].Right));
        for (var i = ordered.Count - 2; i >= 0; i--)
        {
            rest = If([], Compare(ordered[i].Shape, ordered[i].Left, ordered[i].Right), rest, Answer(false));
        }

        return new Block([.. loaded.Loads, .. rest.Statements], rest.Result);
    }

    private Block CompareData(Shape shape, Var left, Var right)
    {
        var arms = new List<Arm>();
        foreach (var constructor in shape.Built)
        {
            var body = Answer(true);
            if (constructor.HasArgument)
            {
                var loads = new List<Statement>();
                var leftArgument = Bind(loads, new Project(left, constructor));
                var rightArgument = Bind(loads, new Project(right, constructor));
                var argument = shape.Variant(constructor)[0];
                body = All(shape, Fields(argument, leftArgument, rightArgument, loads, InlineDepth));
            }

            var inner = new Switch(right, shape.Family, [new Arm(constructor.Tag, body)], Answer(false));
            arms.Add(new Arm(constructor.Tag, new Block(inner)));
        }

        return arms.Count == 0 ? Answer(true) : new Block(new Switch(left, shape.Family, arms, null));
    }

    private Block CompareVectors(Shape shape, Var left, Var right)
    {
        List<Statement> start = [], loads = [], step = [];
        var length = Bind(start, new PrimitiveCall(Primitive.VectorLength, left));
        var otherLength = Bind(start, new PrimitiveCall(Primitive.VectorLength, right));
        var index = new Var("", IrType.Int);
        var loop = new Join([index]);
        var next = Bind(step, new PrimitiveCall(Primitive.WordAdd, index, new IntConstant(1)));
        var same = Compare(
            shape.Elements[0],
            Bind(loads, new PrimitiveCall(Primitive.VectorGet, left, index)),
            Bind(loads, new PrimitiveCall(Primitive.VectorGet, right, index)));
        var element = If(loads, same, new Block(step, new Jump(loop, next)), Answer(false));
        loop.Body = If([], new PrimitiveCall(Primitive.IntLess, index, length), element, Answer(true));
        var elements = new Block(new Joins([loop], new Block(new Jump(loop, new IntConstant(0)))));
        return If(start, new PrimitiveCall(Primitive.Equal, length, otherLength), elements, Answer(false));
    }

    private sealed record Pair(Shape Shape, Atom Left, Atom Right);

    private sealed record Loaded(List<Statement> Loads, List<Pair> Pairs);
}
