namespace RecModc.Differential.Generation;

internal enum Shape
{
    Scalar,
    Record,
    Function,
    Container,
    Datatype,
    Opaque,
}

/// <summary>A datatype. Constructors mention its parameter as <see cref="MlType.Parameter"/>.</summary>
internal sealed record Datatype(string Name, bool HasParameter, IReadOnlyList<Constructor> Constructors);

/// <summary>A constructor, which carries some fields and then some values of its own datatype.</summary>
internal sealed record Constructor(string Name, IReadOnlyList<MlType> Fields, int Children = 0);

/// <summary>A type of a generated program. Two types are the same if their <see cref="Text"/> is.</summary>
internal sealed record MlType(Shape Shape, string Name, params IReadOnlyList<MlType> Parts)
{
    public static readonly MlType Int = new(Shape.Scalar, "int");
    public static readonly MlType Bool = new(Shape.Scalar, "bool");
    public static readonly MlType String = new(Shape.Scalar, "string");
    public static readonly MlType Char = new(Shape.Scalar, "char");
    public static readonly MlType Real = new(Shape.Scalar, "real");
    public static readonly MlType Word = new(Shape.Scalar, "Word64.word");
    public static readonly MlType Byte = new(Shape.Scalar, "Word8.word");
    public static readonly MlType Int32 = new(Shape.Scalar, "Int32.int");
    public static readonly MlType Large = new(Shape.Scalar, "IntInf.int");
    public static readonly MlType Unit = new(Shape.Scalar, "unit");
    public static readonly MlType Exn = new(Shape.Scalar, "exn");
    public static readonly MlType Parameter = new(Shape.Opaque, "'p") { Observer = "showParameter" };

    /// <summary>A record's labels; a tuple's are numbers.</summary>
    public IReadOnlyList<string> Labels { get; private init; } = [];

    public Datatype? Definition { get; private init; }

    /// <summary>An expression of this opaque type, which cannot raise.</summary>
    public string? Witness { get; init; }

    /// <summary>A function from this opaque type to strings.</summary>
    public string Observer { get; init; } = "(fn _ => \"?\")";

    public string Text => Shape switch
    {
        Shape.Record => Join(Parts.Select(part => part.Text), " : ", " * "),
        Shape.Function => $"({Parts[0].Text} -> {Parts[1].Text})",
        _ => Parts.Count == 0 ? Name : $"{Parts[0].Text} {Name}",
    };

    /// <summary>Whether no function can hide in a value of this type.</summary>
    public bool IsFirstOrder =>
        Shape != Shape.Function && !MayHideAnything && Components.All(part => part.IsFirstOrder);

    /// <summary>Whether <c>=</c> is allowed and quick: a tree that shares its branches may be exponential.</summary>
    public bool IsComparable =>
        IsFirstOrder && !Is(Real) && !Is(Exn) && Components.All(part => part.IsComparable)
        && (Definition?.Constructors.All(constructor => constructor.Children < 2) ?? true);

    public bool IsEqualityVariable => Name.StartsWith("''", StringComparison.Ordinal);

    private bool MayHideAnything => Shape == Shape.Opaque && !IsEqualityVariable;

    private IEnumerable<MlType> Components => Parts.Concat(Definition?.Constructors.SelectMany(FieldsOf) ?? []);

    public static MlType Function(MlType from, MlType to) => new(Shape.Function, "->", from, to);

    public static MlType Container(string name, MlType element) => new(Shape.Container, name, element);

    public static MlType ListOf(MlType element) => Container("list", element);

    public static MlType Tuple(params IReadOnlyList<MlType> parts) => parts.Count == 1
        ? parts[0]
        : new(Shape.Record, "*", parts) { Labels = [.. Enumerable.Range(1, parts.Count).Select(i => $"{i}")] };

    public static MlType Record(IReadOnlyList<MlType> parts) =>
        new(Shape.Record, $"record{parts.Count}", parts) { Labels = [.. "mza"[..parts.Count].Select(c => $"{c}")] };

    public static MlType Of(Datatype datatype, MlType argument) =>
        new(Shape.Datatype, datatype.Name, datatype.HasParameter ? [argument] : []) { Definition = datatype };

    public bool Is(MlType other) => Text == other.Text;

    /// <summary>Writes this record with the given fields, as an expression, a pattern or a type.</summary>
    public string Join(IEnumerable<string> fields, string binder = " = ", string tupleSeparator = ", ") => Name == "*"
        ? $"({string.Join(tupleSeparator, fields)})"
        : $"{{{string.Join(", ", Labels.Zip(fields, (label, field) => label + binder + field))}}}";

    /// <summary>What a constructor of this datatype carries, if anything.</summary>
    public MlType? ArgumentOf(Constructor constructor)
    {
        List<MlType> parts = [.. FieldsOf(constructor), .. Enumerable.Repeat(this, constructor.Children)];
        return parts.Count == 0 ? null : Tuple(parts);
    }

    public MlType Substitute(MlType variable, MlType image) =>
        Is(variable) ? image : this with { Parts = [.. Parts.Select(part => part.Substitute(variable, image))] };

    /// <summary>Whether this type becomes the target when the variable stands for some type, and for which.</summary>
    public bool Matches(MlType target, MlType? variable, ref MlType? image)
    {
        if (variable is not null && Is(variable))
        {
            image ??= target;
            return image.Is(target) && (!IsEqualityVariable || target.IsComparable);
        }

        var matches = Name == target.Name && Parts.Count == target.Parts.Count;
        for (var i = 0; matches && i < Parts.Count; i++)
        {
            matches = Parts[i].Matches(target.Parts[i], variable, ref image);
        }

        return matches;
    }

    private IEnumerable<MlType> FieldsOf(Constructor constructor) =>
        constructor.Fields.Select(field => field.Is(Parameter) ? Parts[0] : field);
}
