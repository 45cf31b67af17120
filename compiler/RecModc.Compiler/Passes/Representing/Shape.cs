using RecModc.Ir;

namespace RecModc.Passes.Representing;

internal enum ShapeKind
{
    /// <summary>No value ever has this shape, or none that is looked at.</summary>
    Unknown,

    /// <summary>An int from 0 to 255: a bool, a char, the unit value, most tags.</summary>
    Byte,
    Int,
    Real,
    String,
    Bytes,
    Exn,

    // A uniform function that is only ever called, and a uniform slot: each is cast once, where it is bound.
    UniformFunction,
    UniformSlot,

    /// <summary>The uniform representation, whose parts are uniform too.</summary>
    Any,

    /// <summary>Its parts are its fields.</summary>
    Record,

    /// <summary>It has a row of fields for each constructor.</summary>
    Data,

    /// <summary>Its parts are a row of parameters and a row of results.</summary>
    Function,

    // The one part of each is the row of values that make up an element.
    Ref,
    Array,
    Vector,

    // The one part of each is its argument or content, which is wrapped in a uniform value but not converted.
    Tag,
    Slot,

    /// <summary>Not a value, but several side by side. A row is as long as its longest use.</summary>
    Row,
}

/// <summary>
/// A representation type: a class of positions between which values flow, as a node of a union-find graph that may be
/// cyclic. <see cref="FlowAnalysis"/> builds the graph, and every later step reads it.
/// </summary>
/// <remarks>
/// A scalar converts to and from the uniform representation wherever the two meet, so a variable that is known to be a
/// scalar has one of the fixed shapes, which join no class. Any other value keeps one shape for all its life.
/// </remarks>
internal sealed class Shape : IrType
{
    private static readonly Shape[] FixedShapes =
    [
        new(ShapeKind.Unknown), new(ShapeKind.Byte), new(ShapeKind.Int), new(ShapeKind.Real), new(ShapeKind.String),
        new(ShapeKind.Bytes), new(ShapeKind.Exn), new(ShapeKind.UniformFunction), new(ShapeKind.UniformSlot),
        new(ShapeKind.Any),
    ];

    private Shape? parent;
    private List<Shape?>? parts;
    private Dictionary<Constructor, Shape>? variants;

    public Shape(ShapeGraph graph, ShapeKind kind = ShapeKind.Unknown)
    {
        Graph = graph;
        Kind = kind;
    }

    private Shape(ShapeKind kind) => Kind = kind;

    /// <summary>The graph that this is a node of. A fixed shape has none.</summary>
    public ShapeGraph? Graph { get; }

    public ShapeKind Kind { get; private set; }

    public bool IsFixed => Graph is null;

    public bool IsUniform => Kind == ShapeKind.Any;

    public bool IsIntegral => Kind <= ShapeKind.Int;

    public bool IsStructured => Kind > ShapeKind.Any;

    /// <summary>The number of fields of a record, or of values in a row. The uniform shape is a row of one.</summary>
    public int Count => IsUniform ? 1 : parts?.Count ?? 0;

    public DataFamily? Family { get; private set; }

    /// <summary>On a constructor's row: some value is built with the constructor.</summary>
    public bool IsBuilt { get; set; }

    public Shape Root
    {
        get
        {
            var root = this;
            while (root.parent is not null)
            {
                root.parent = root.parent.parent ?? root.parent;
                root = root.parent;
            }

            return root;
        }
    }

    public Shape Parameters => Row(0);

    public Shape Results => Row(1);

    public Shape Elements => Row(0);

    /// <summary>Each part in order.</summary>
    public Shape[] Parts
    {
        get
        {
            var all = new Shape[Count];
            for (var i = 0; i < all.Length; i++)
            {
                all[i] = this[i];
            }

            return all;
        }
    }

    /// <summary>The constructors that values of this datatype are built with, in the order of their tags.</summary>
    public List<Constructor> Built
    {
        get
        {
            var built = new List<Constructor>();
            foreach (var constructor in variants?.Keys ?? Enumerable.Empty<Constructor>())
            {
                if (Variant(constructor).IsBuilt)
                {
                    built.Add(constructor);
                }
            }

            built.Sort((a, b) => a.Tag - b.Tag);
            return built;
        }
    }

    /// <summary>A part, which is made when it is first asked for.</summary>
    public Shape this[int index]
    {
        get
        {
            if (IsUniform)
            {
                return this;
            }

            // Only a forged unit asks for a part of a scalar, and the fixed shapes are shared, so they must not change.
            if (IsFixed)
            {
                return Fixed(ShapeKind.Any);
            }

            Widen(index + 1);
            return (parts![index] ??= Graph!.NewShape()).Root;
        }
    }

    public static Shape Fixed(ShapeKind kind) => FixedShapes[(int)kind];

    /// <summary>The shape of an atom of an analysed program.</summary>
    public static Shape Of(Atom atom) => Annotation(atom) ?? ((Shape)atom.Type).Root;

    /// <summary>The fixed shape of an atom that is known to be a scalar.</summary>
    public static Shape? Annotation(Atom atom) => atom.Type switch
    {
        Shape shape => shape.IsFixed ? shape : null,
        _ when atom is IntConstant { Value: >= 0 and <= byte.MaxValue } => Fixed(ShapeKind.Byte),
        var type when type == Int => Fixed(ShapeKind.Int),
        var type when type == Real => Fixed(ShapeKind.Real),
        var type when type == String => Fixed(ShapeKind.String),
        _ => null,
    };

    /// <summary>The row of a constructor's fields.</summary>
    public Shape Variant(Constructor constructor)
    {
        if (IsUniform)
        {
            return this;
        }

        variants ??= [];
        if (!variants.TryGetValue(constructor, out var row))
        {
            variants.Add(constructor, row = Graph!.NewShape(ShapeKind.Row));
        }

        return row.Root;
    }

    /// <summary>Whether a constructor of this datatype has fields.</summary>
    public bool Carries(Constructor constructor) => Variant(constructor).Count > 0;

    /// <summary>Requires this root to be of a kind, and gives the new root: the uniform one if it cannot be.</summary>
    public Shape Require(ShapeKind kind, int width = 0, DataFamily? family = null)
    {
        if (Kind == ShapeKind.Unknown && kind != ShapeKind.Any)
        {
            (Kind, Family) = (kind, family);
            Widen(width);
        }
        else if (IsIntegral && kind <= ShapeKind.Int)
        {
            Kind = Kind > kind ? Kind : kind;
        }
        else if (Kind != kind || Family != family || (kind == ShapeKind.Record && Count != width))
        {
            Unify(this, Graph!.Uniform);
        }

        return Root;
    }

    /// <summary>Merges two classes, and then their parts. If they cannot agree, both become uniform.</summary>
    public static void Unify(Shape left, Shape right)
    {
        (left, right) = (left.Root, right.Root);
        if (left == right)
        {
            return;
        }

        if (right.IsUniform || (!left.IsUniform && right.Weight > left.Weight))
        {
            (left, right) = (right, left);
        }

        if (right.Kind != ShapeKind.Unknown && !left.IsUniform)
        {
            left = left.Require(right.Kind, right.Kind == ShapeKind.Record ? right.Count : 0, right.Family);
        }

        if (right.Root == left)
        {
            return;
        }

        right.parent = left;
        left.IsBuilt |= right.IsBuilt;
        left.Absorb(right);
    }

    public override string ToString() => Kind.ToString();

    private int Weight => Kind == ShapeKind.Unknown ? 0 : 1 + (parts?.Count ?? 0) + (variants?.Count ?? 0);

    private Shape Row(int index)
    {
        var row = this[index];
        return row.Kind == ShapeKind.Unknown ? row.Require(ShapeKind.Row) : row;
    }

    private void Widen(int width)
    {
        while ((parts?.Count ?? 0) < width)
        {
            (parts ??= []).Add(null);
        }
    }

    /// <summary>Unifies the parts of a former root with this class's, whose root may change meanwhile.</summary>
    private void Absorb(Shape other)
    {
        var (otherParts, otherVariants) = (other.parts, other.variants);
        (other.parts, other.variants) = (null, null);
        for (var i = (otherParts?.Count ?? 0) - 1; i >= 0; i--)
        {
            if (otherParts![i] is { } part)
            {
                Unify(Root[i], part);
            }
        }

        if (otherVariants is not null)
        {
            foreach (var constructor in otherVariants.Keys)
            {
                Unify(Root.Variant(constructor), otherVariants[constructor]);
            }
        }
    }
}
