namespace RecModc.Semantics;

/// <summary>Replaces the chosen names by their definitions. A cyclic type is unfolded once.</summary>
internal sealed class Expander(Func<TypeName, bool> isChosen)
{
    private readonly Dictionary<MlType, MlType> results = [];
    private readonly HashSet<NamedType> unfolding = new(SameApplication.Instance);

    public MlType Expand(MlType type)
    {
        type = type.Resolved;
        if (!results.TryGetValue(type, out var result))
        {
            results[type] = result = Rebuild(type);
            TypeLimitException.Check(results.Count);
        }

        return result;
    }

    private MlType Rebuild(MlType type)
    {
        if (type is NamedType { Name.Definition: not null } defined && isChosen(defined.Name) && unfolding.Add(defined))
        {
            var result = Expand(defined.Expand());
            unfolding.Remove(defined);
            return result;
        }

        return type switch
        {
            NamedType named => named.Name.Apply(Array.ConvertAll(named.Arguments, Expand)),
            ProductType product => new ProductType(product.Labels, Array.ConvertAll(product.Fields, Expand)),
            ArrowType arrow => new ArrowType(Expand(arrow.Parameter), Expand(arrow.Result)),
            TypeFunction function => new TypeFunction(function.Parameters, Expand(function.Body)),
            _ => type,
        };
    }
}
