using RecModc.Ir;

namespace RecModc.Passes.Representing;

/// <summary>What one run of <see cref="FlowAnalysis"/> finds, apart from the shape that it gives each atom.</summary>
internal sealed class ShapeGraph
{
    private readonly List<Shape> nodes = [];
    private readonly Dictionary<string, Shape> builtinTags = [];

    public ShapeGraph() => Uniform = NewShape(ShapeKind.Any);

    /// <summary>The one class of all that is uniform.</summary>
    public Shape Uniform { get; }

    /// <summary>Each function, by its variable.</summary>
    public Dictionary<Var, Function> Functions { get; } = [];

    /// <summary>Every class, in a fixed order.</summary>
    public List<Shape> Classes => nodes.FindAll(node => node.Root == node);

    public Shape NewShape(ShapeKind kind = ShapeKind.Unknown)
    {
        var node = new Shape(this, kind);
        nodes.Add(node);
        return node;
    }

    /// <summary>The class of one of the runtime library's exception constructors.</summary>
    public Shape BuiltinTag(string name)
    {
        if (!builtinTags.TryGetValue(name, out var tag))
        {
            builtinTags.Add(name, tag = NewShape(ShapeKind.Tag));
            Shape.Unify(tag[0], Uniform);
        }

        return tag.Root;
    }
}
