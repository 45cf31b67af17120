namespace RecModc.Passes.Representing;

/// <summary>How the values of a datatype are told apart.</summary>
internal enum DataForm
{
    /// <summary>One class, and null for a constructor without an argument, as in a list.</summary>
    Single,

    /// <summary>The argument itself, which is an object, or null, as in an option of a string.</summary>
    Transparent,

    /// <summary>A few sealed classes, told apart by type tests. The first constant constructor is null.</summary>
    Tested,

    /// <summary>Sealed classes whose base class holds the tag.</summary>
    Tagged,
}

internal static class DataForms
{
    /// <summary>Up to here a chain of type tests is as quick as a tag, and saves its word in every object.</summary>
    private const int MostTested = 4;

    public static DataForm Of(Shape shape)
    {
        var form = ByCount(shape);
        return form == DataForm.Single && shape.Built.Find(shape.Carries) is { } carrier
            && shape.Variant(carrier) is { Count: 1 } fields && IsNeverNull(fields[0])
                ? DataForm.Transparent
                : form;
    }

    /// <summary>Whether every value of a shape is an object.</summary>
    public static bool IsNeverNull(Shape shape) => shape.Kind switch
    {
        ShapeKind.Data => ByCount(shape) switch
        {
            DataForm.Single => false,
            DataForm.Tested => shape.Built.TrueForAll(shape.Carries),
            _ => true,
        },
        _ => shape.IsStructured || shape.Kind is ShapeKind.String or ShapeKind.Bytes or ShapeKind.Exn,
    };

    private static DataForm ByCount(Shape shape)
    {
        var built = shape.Built;
        var carriers = built.FindAll(shape.Carries).Count;
        return carriers <= 1 && built.Count - carriers <= 1 ? DataForm.Single
            : built.Count <= MostTested ? DataForm.Tested
            : DataForm.Tagged;
    }
}
