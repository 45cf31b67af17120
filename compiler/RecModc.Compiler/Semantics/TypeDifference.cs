namespace RecModc.Semantics;

/// <summary>Compares types for messages: it solves nothing, and gives up on a huge or cyclic type.</summary>
internal static class TypeDifference
{
    private const int MaxSteps = 2_000;

    /// <summary>Whether the types are sure to differ, whatever their unknowns become.</summary>
    public static bool Exists(MlType left, MlType right)
    {
        var steps = 0;
        return Differ(left, right);

        bool Differ(MlType a, MlType b)
        {
            (a, b) = (a.Head, b.Head);
            return ++steps < MaxSteps && a != b && (a, b) switch
            {
                (ErrorType, _) or (_, ErrorType) => false,
                (TypeVariable variable, _) => Excludes(variable, b),
                (_, TypeVariable variable) => Excludes(variable, a),
                (TypeFunction f, TypeFunction g) => f.Parameters.Length != g.Parameters.Length
                    || Differ(f.Body, g.Apply(TypeFunction.Arguments(f.Parameters))),
                (PackageType p, PackageType q) => p.Text != q.Text,
                _ => !HaveSameShape(a, b) || a.Parts.Zip(b.Parts).Any(pair => Differ(pair.First, pair.Second)),
            };
        }
    }

    public static bool HaveSameShape(MlType left, MlType right) => (left, right) switch
    {
        (ArrowType, ArrowType) => true,
        (ProductType a, ProductType b) => a.Labels.AsSpan().SequenceEqual(b.Labels),
        (NamedType a, NamedType b) => a.Name == b.Name,
        _ => false,
    };

    private static bool Excludes(TypeVariable variable, MlType type)
    {
        if (type is TypeVariable other)
        {
            return (variable.Overloads != 0 && other.Overloads != 0 && (variable.Overloads & other.Overloads) == 0)
                || (variable.Overloads != 0 && other.Row is not null)
                || (variable.Row is not null && other.Overloads != 0);
        }

        if (variable.Row is { } row)
        {
            return type is not ProductType product || row.Fields.Keys.Any(label => product.IndexOf(label) < 0);
        }

        // A type of an overloading class bears the class's name.
        return variable.Overloads != 0 && !(type is NamedType named
            && Enum.TryParse<OverloadClasses>(named.Name.Path.Split('.')[^1], ignoreCase: true, out var own)
            && variable.Overloads.HasFlag(own));
    }
}
