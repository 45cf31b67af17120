namespace RecModc.Semantics;

/// <summary>Decides which types admit equality.</summary>
internal sealed class EqualityTypes
{
    private readonly HashSet<MlType> seen = [];
    private readonly Dictionary<TypeName, (MlType? Culprit, bool[] Needs)> definitions = [];
    private TypeName[] parameters = [];
    private bool[] needs = [];

    /// <summary>
    /// Constrains the type's unknowns to admit equality. Gives the part that cannot, if there is one.
    /// </summary>
    public static MlType? Require(MlType type) =>
        type is NamedType { Arguments: [], Name: { Definition: null, Equality: not Equality.Never } }
            ? null
            : new EqualityTypes().Culprit(type);

    /// <summary>Whether the function's results admit equality when its arguments do.</summary>
    public static bool Admits(TypeFunction function) => new EqualityTypes().Analyse(function).Culprit is null;

    /// <summary>Lets as many of these datatypes admit equality as their constructors allow.</summary>
    public static void Maximise(IReadOnlyList<(TypeName Name, TypeStructure Type)> datatypes)
    {
        foreach (var (name, _) in datatypes)
        {
            name.Equality = Equality.Structural;
        }

        for (var changed = true; changed;)
        {
            changed = false;
            foreach (var (name, type) in datatypes)
            {
                if (name.Equality != Equality.Never && !type.Constructors!.Values.All(CarriesEquality))
                {
                    (name.Equality, changed) = (Equality.Never, true);
                }
            }
        }
    }

    private static bool CarriesEquality(ValueBinding constructor) =>
        constructor.Scheme.Body is not ArrowType arrow
        || Admits(new TypeFunction(constructor.Scheme.Parameters, arrow.Parameter));

    /// <summary>Finds, once for each definition, whether it admits equality and which arguments then must.</summary>
    private (MlType? Culprit, bool[] Needs) Analyse(TypeFunction function)
    {
        var outer = (parameters, needs);
        (parameters, needs) = (function.Parameters, new bool[function.Parameters.Length]);
        var result = (Culprit(function.Body), needs);
        (parameters, needs) = outer;
        return result;
    }

    private MlType? Culprit(MlType type)
    {
        type = type.Resolved;
        if (type is NamedType { Name: var bound } && Array.IndexOf(parameters, bound) is >= 0 and var index)
        {
            needs[index] = true;
            return FirstCulprit(type.Parts);
        }

        if (parameters.Length == 0 && !seen.Add(type))
        {
            return null;
        }

        switch (type)
        {
            case TypeVariable { Overloads: OverloadClasses.Real }:
                return type;
            case TypeVariable variable:
                variable.NeedsEquality = true;
                variable.Overloads &= ~OverloadClasses.Real;
                return FirstCulprit(type.Parts);
            case NamedType { Name: { Definition: { } definition } name } named:
                if (definitions.TryAdd(name, (null, new bool[named.Arguments.Length])))
                {
                    definitions[name] = Analyse(definition);
                }

                var (culprit, needed) = definitions[name];
                return culprit ?? FirstCulprit([.. named.Arguments.Where((_, i) => needed[i])]);
            case NamedType named:
                return named.Name.Equality switch
                {
                    Equality.Never => type,
                    Equality.Always => null,
                    _ => FirstCulprit(named.Arguments[named.Name.IndexCount..]),
                };
            default:
                return type is ArrowType or PackageType ? type : FirstCulprit(type.Parts);
        }
    }

    private MlType? FirstCulprit(MlType[] types) => types.Select(Culprit).FirstOrDefault(found => found is not null);
}
