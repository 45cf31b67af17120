using RecModc.Ir;

namespace RecModc.Passes.Representing;

/// <summary>Chooses the records and datatypes that are spread over the places that hold them.</summary>
/// <remarks>
/// Spreading saves an allocation whenever a value is built, and costs a word for each field whenever it is moved. So
/// the more a class is moved, the narrower it must be. A recursive datatype stays an object, but may be
/// split: a number that a constructor carries then travels beside the object, which is one for all such numbers.
/// </remarks>
internal sealed class UnboxingPlan
{
    private const int WidestCopied = 3;
    private const int WidestPassed = 8;
    private const int Widest = 32;

    private readonly Dictionary<Shape, Usage> usages = [];
    private readonly Dictionary<Var, Origin> origins = [];

    public UnboxingPlan(Block program, ShapeGraph graph)
    {
        var classes = graph.Classes;
        var candidates = classes.FindAll(IsCandidate);
        candidates.ForEach(shape => usages.Add(shape, new Usage(Inside(shape))));
        var components = new StrongComponents<Shape>(candidates, shape => usages[shape].Inside.FindAll(IsCandidate));
        foreach (var component in components.InOrder)
        {
            var isRecursive = component.Count > 1 || usages[component[0]].Inside.Contains(component[0]);
            component.ForEach(shape => usages[shape].IsRecursive = isRecursive && shape.Kind == ShapeKind.Data);
        }

        classes.ForEach(NoteHome);
        Visit(program, null);
    }

    /// <summary>Whether any class might be unboxed.</summary>
    public bool IsEmpty => usages.Count == 0;

    public bool IsUnboxed(Shape shape) => usages.TryGetValue(shape, out var usage) && Decide(shape, usage).IsUnboxed;

    public bool IsSplit(Shape shape) => usages.TryGetValue(shape, out var usage) && Decide(shape, usage).IsSplit;

    /// <summary>Whether the values of a shape are replaced by several.</summary>
    public bool IsSpread(Shape shape) => IsUnboxed(shape) || IsSplit(shape);

    /// <summary>Whether a constructor's argument travels beside the object, if its datatype is split.</summary>
    public static bool CarriesNumber(Shape data, Constructor constructor) =>
        data.Variant(constructor) is { Count: 1 } row && row[0].Kind is >= ShapeKind.Byte and <= ShapeKind.Real;

    /// <summary>How many values stand for one of this shape. An unboxed datatype's first is its tag.</summary>
    public int Width(Shape shape) => usages.TryGetValue(shape, out var usage) ? Decide(shape, usage).Width : 1;

    private static bool IsCandidate(Shape shape) => shape.Kind is ShapeKind.Record or ShapeKind.Data;

    private static List<Shape> Inside(Shape shape) => shape.Kind == ShapeKind.Record
        ? [.. shape.Parts]
        : shape.Built.FindAll(constructor => constructor.HasArgument).ConvertAll(c => shape.Variant(c)[0]);

    private Usage Decide(Shape shape, Usage usage)
    {
        if (usage.IsDecided)
        {
            return usage;
        }

        if (usage.IsPinned || usage.IsRecursive || usage.IsOpen)
        {
            // To be reached while open takes a cycle of records alone, of which no value can be built.
            return KeepObject(shape, usage);
        }

        usage.IsOpen = true;
        var width = shape.Kind == ShapeKind.Data ? 1 : 0;
        usage.Inside.ForEach(part => width += Width(part));
        var isOnlyArgument = usage.Homes == 1 && usage.IsArgument && shape.Kind == ShapeKind.Record;
        var limit = usage.IsCopied && !isOnlyArgument ? WidestCopied : usage.IsPassed ? WidestPassed : Widest;
        if (usage.IsDecided || width > limit || IsNullableObject(shape, usage))
        {
            return KeepObject(shape, usage);
        }

        (usage.IsDecided, usage.IsUnboxed, usage.Width) = (true, true, width);
        return usage;
    }

    /// <summary>A tree is not split, as its every branch would grow; the values of an interpreter are.</summary>
    private static Usage KeepObject(Shape shape, Usage usage)
    {
        usage.IsSplit = usage is { WrapsNumbers: true, IsPinned: false }
            && !usage.Inside.Exists(part => (part.Kind == ShapeKind.Record ? part.Parts : [part]).Contains(shape));
        (usage.IsDecided, usage.Width) = (true, usage.IsSplit ? 2 : 1);
        return usage;
    }

    /// <summary>An option of an object is free already: its layout is the object or null.</summary>
    private bool IsNullableObject(Shape shape, Usage usage) =>
        shape.Kind == ShapeKind.Data && usage.Inside is [var only] && shape.Built.Count <= 2
        && DataForms.IsNeverNull(only) && !IsSpread(only);

    private void NoteHome(Shape holder)
    {
        switch (holder.Kind)
        {
            case ShapeKind.Tag or ShapeKind.Slot when usages.TryGetValue(holder[0], out var content):
                content.IsPinned = true;
                break;
            case ShapeKind.Ref or ShapeKind.Array or ShapeKind.Vector:
                Array.ForEach(holder.Elements.Parts, element => AddHome(element, isArgument: false));
                break;
            case ShapeKind.Record or ShapeKind.Data when usages[holder] is { IsPinned: true } or { IsRecursive: true }:
                AddHome(holder, isArgument: false);
                break;
        }
    }

    /// <summary>Notes a place in the heap that holds a value, and so holds its parts too.</summary>
    private void AddHome(Shape shape, bool isArgument)
    {
        if (usages.TryGetValue(shape, out var usage))
        {
            usage.IsArgument |= isArgument;
            if (usage.Homes++ == 0)
            {
                usage.Inside.ForEach(part => AddHome(part, shape.Kind == ShapeKind.Data));
            }
        }
    }

    private void Visit(Block block, Function? owner)
    {
        foreach (var statement in block.Statements)
        {
            if (statement is Let let)
            {
                var isLoaded = let.Value is Select or Project or PrimitiveCall;
                Array.ForEach(let.Variables, variable => NoteOrigin(variable, owner, !isLoaded));
                Visit(let.Value, let.Variables, owner);
                continue;
            }

            foreach (var function in ((Functions)statement).Members)
            {
                Array.ForEach(function.Parameters, parameter => NoteOrigin(parameter, function, isFresh: false));
                Array.ForEach(function.Parameters, parameter => UsageOf(parameter)?.IsPassed = true);
                Visit(function.Body, function);
            }
        }

        Visit(block.Result, [], owner);
    }

    private void Visit(Operation operation, Var[] results, Function? owner)
    {
        var primitive = (operation as PrimitiveCall)?.Primitive;
        var isStore = primitive is Primitive.RefNew or Primitive.RefSet or Primitive.ArraySet
            || (operation is MakeRecord or Construct && results is [var built] && UsageOf(built) is { Homes: > 0 });
        foreach (var operand in Walk.Operands(operation))
        {
            if (operand is Var variable && UsageOf(variable) is { } usage
                && origins.TryGetValue(variable, out var origin))
            {
                var isCaptured = origin.Owner is not null && origin.Owner != owner;
                usage.IsCopied |= isCaptured || (isStore && !origin.IsFresh);
            }
        }

        if (operation is Construct { Fields: [Var] } construct && UsageOf(results[0]) is { } data)
        {
            data.WrapsNumbers |= CarriesNumber(Shape.Of(results[0]), construct.Constructor);
        }

        if (operation is Call)
        {
            Array.ForEach(results, result => UsageOf(result)?.IsPassed = true);
        }

        (operation as Joins)?.Members.ForEach(join => Array.ForEach(join.Parameters, p => NoteOrigin(p, owner, true)));
        foreach (var block in Walk.Blocks(operation))
        {
            Visit(block, owner);
        }
    }

    private Usage? UsageOf(Var variable) => usages.GetValueOrDefault(Shape.Of(variable));

    private void NoteOrigin(Var variable, Function? owner, bool isFresh)
    {
        if (IsCandidate(Shape.Of(variable)))
        {
            origins.Add(variable, new Origin(owner, isFresh));
        }
    }

    /// <param name="Owner">The function that binds a variable.</param>
    /// <param name="IsFresh">Its value was probably built just now.</param>
    private sealed record Origin(Function? Owner, bool IsFresh);

    private sealed class Usage(List<Shape> inside)
    {
        public List<Shape> Inside { get; } = inside;

        /// <summary>It must be one object, to be wrapped in a uniform value.</summary>
        public bool IsPinned { get; set; }

        public bool IsRecursive { get; set; }

        /// <summary>A constructor of it is applied to a number that is computed.</summary>
        public bool WrapsNumbers { get; set; }

        /// <summary>How many kinds of place in the heap hold it.</summary>
        public int Homes { get; set; }

        /// <summary>It is the argument of a constructor.</summary>
        public bool IsArgument { get; set; }

        /// <summary>It is a parameter or a result.</summary>
        public bool IsPassed { get; set; }

        /// <summary>A value that exists already is put in the heap.</summary>
        public bool IsCopied { get; set; }

        public bool IsOpen { get; set; }

        public bool IsDecided { get; set; }

        public bool IsUnboxed { get; set; }

        public bool IsSplit { get; set; }

        public int Width { get; set; } = 1;
    }
}
