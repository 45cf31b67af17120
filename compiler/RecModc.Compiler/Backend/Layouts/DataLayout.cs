using Mono.Cecil;
using RecModc.Ir;
using RecModc.Passes.Representing;

namespace RecModc.Backend.Layouts;

/// <summary>The classes of one datatype shape. A constructor that no value is built with has none.</summary>
internal sealed class DataLayout(Shape shape)
{
    public DataForm Form { get; } = DataForms.Of(shape);

    public List<Constructor> Built { get; } = shape.Built;

    /// <summary>The constructor without an argument that is null, if any.</summary>
    public Constructor? Null { get; set; }

    /// <summary>The common base class, of a tested or a tagged datatype. A tag is its one field.</summary>
    public ObjectLayout? Base { get; set; }

    public Dictionary<Constructor, ObjectLayout> Variants { get; } = [];

    /// <summary>The shared object of each constructor without an argument, once it is used.</summary>
    public Dictionary<Constructor, FieldDefinition> Constants { get; } = [];
}
