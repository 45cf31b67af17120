using RecModc.Text;

namespace RecModc.Semantics;

/// <summary>A semantic type. Types belong to one compilation and form a DAG.</summary>
internal abstract class MlType
{
    /// <summary>The last walk that visited this node, so that a walk is linear in the DAG's size.</summary>
    public int Visit { get; set; }

    /// <summary>This type, past any solved variables.</summary>
    public MlType Resolved
    {
        get
        {
            if (this is not TypeVariable { Link: TypeVariable } last)
            {
                return (this as TypeVariable)?.Link ?? this;
            }

            while (last.Link is TypeVariable further)
            {
                last = further;
            }

            var root = last.Link ?? last;
            for (var type = this; type is TypeVariable { Link: { } next } variable; type = next)
            {
                (variable.Link, variable.SolvedAt) = (root, last.SolvedAt);
            }

            return root;
        }
    }

    /// <summary>The head normal form: past solved variables and every definition that is visible now.</summary>
    public MlType Head
    {
        get
        {
            var type = Resolved;
            for (var steps = 0; type is NamedType { Name.Definition: not null } named; steps++)
            {
                TypeLimitException.Check(steps);
                type = named.Expand().Resolved;
            }

            return type;
        }
    }

    /// <summary>The types that this node is directly made of.</summary>
    public virtual MlType[] Parts => [];
}

/// <summary>The type of something whose fault has been reported. It equals every type.</summary>
internal sealed class ErrorType : MlType;

[Flags]
internal enum OverloadClasses
{
    None = 0,
    Int = 1,
    Word = 2,
    Real = 4,
    Char = 8,
    String = 16,
}

/// <summary>An unknown of type inference.</summary>
internal sealed class TypeVariable(int level) : MlType
{
    public MlType? Link { get; set; }

    /// <summary>The solution may mention only names of this level or below. Generalisation reads it too.</summary>
    public int Level { get; set; } = level;

    public bool NeedsEquality { get; set; }

    /// <summary>If any, the solution is a type of one of these classes.</summary>
    public OverloadClasses Overloads { get; set; }

    /// <summary>If set, the solution is a record with at least these fields.</summary>
    public FlexibleRow? Row { get; set; }

    /// <summary>The code that forced the solution, for error messages.</summary>
    public Span SolvedAt { get; set; }

    public override MlType[] Parts => Row is null ? [] : [.. Row.Fields.Values];

    /// <summary>Solves it as a new bound variable.</summary>
    public TypeName Generalise()
    {
        var name = TypeName.Variable(NeedsEquality ? "''" : "'", Level);
        Link = name.Type;
        return name;
    }
}

/// <summary>A type name, applied to one argument for each of its parameters.</summary>
internal sealed class NamedType(TypeName name, MlType[] arguments) : MlType
{
    private TypeFunction? expandedFrom;
    private MlType? expansion;

    public TypeName Name { get; } = name;

    public MlType[] Arguments { get; } = arguments;

    public override MlType[] Parts => Arguments;

    /// <summary>The name's definition at these arguments.</summary>
    public MlType Expand()
    {
        var definition = Name.Definition ?? throw new InvalidOperationException("The name is abstract.");
        if (expansion is null || expandedFrom != definition)
        {
            (expansion, expandedFrom) = (definition.Apply(Arguments), definition);
        }

        return expansion;
    }
}

/// <summary>A record or a tuple, with its labels in <see cref="LabelOrder"/>.</summary>
internal sealed class ProductType(string[] labels, MlType[] fields) : MlType
{
    public string[] Labels { get; } = labels;

    public MlType[] Fields { get; } = fields;

    public override MlType[] Parts => Fields;

    /// <summary>Whether it is written with <c>*</c>, or is <c>unit</c>.</summary>
    public bool IsTuple =>
        Labels.Length == 0 || (Labels.Length > 1 && Labels[^1] == LabelOrder.OfPosition(Labels.Length - 1));

    public static ProductType Tuple(params MlType[] fields) => new(LabelOrder.OfTuple(fields.Length), fields);

    public static ProductType Record(string[] labels, MlType[] fields)
    {
        Array.Sort(labels, fields, LabelOrder.Instance);
        return new ProductType(labels, fields);
    }

    public int IndexOf(string label) => Array.BinarySearch(Labels, label, LabelOrder.Instance);
}

internal sealed class ArrowType(MlType parameter, MlType result) : MlType
{
    public MlType Parameter => Parts[0];

    public MlType Result => Parts[1];

    public override MlType[] Parts { get; } = [parameter, result];
}

/// <summary>The type <c>[S]</c> of a first-class module.</summary>
internal sealed class PackageType(Signature signature, string text) : MlType
{
    public Signature Signature { get; } = signature;

    /// <summary>How the signature was written, for messages.</summary>
    public string Text { get; } = text;

    /// <summary>The unknowns in the signature, which it has when it is an instance of a polymorphic type.</summary>
    public override MlType[] Parts => field ??= FreeNames.UnknownsOf(this);
}
