using RecModc.Ir;
using RecModc.Semantics;

namespace RecModc.PhaseSplit;

/// <summary>What the IR keeps of source types: keys for the specialiser, and which variables hold scalars.</summary>
internal sealed class TypeKeys(string unit, Primitives primitives)
{
    private readonly Dictionary<MlType, TypeKey> keys = [];
    private readonly Dictionary<TypeName, string> heads = [];
    private readonly HashSet<TypeName> unfolding = [];

    public string HeadOf(TypeName name) => heads.GetValueOrDefault(name)
        ?? (heads[name] = name.Origin is { } origin ? $"{origin.Unit}:{origin.Key}" : $"{unit}:{heads.Count}");

    public TypeKey KeyOf(MlType type)
    {
        type = type.Resolved;
        return keys.GetValueOrDefault(type) ?? (keys[type] = Build(type));
    }

    public IrType ScalarOf(MlType type) => OverloadOf(type) switch
    {
        null or { Bits: 0 } => IrType.Any,
        { Class: OverloadClasses.Real } => IrType.Real,
        { Class: OverloadClasses.String } => IrType.String,
        _ => IrType.Int,
    };

    public Overload? OverloadOf(MlType type) =>
        type.Head is NamedType named ? primitives.Overloads.GetValueOrDefault(named.Name) : null;

    private TypeKey Build(MlType type)
    {
        if (type is NamedType { Name.Definition: not null } defined && !unfolding.Contains(defined.Name))
        {
            // The arguments come first, since one of them may use the same abbreviation without any cycle.
            Array.ForEach(defined.Arguments, argument => KeyOf(argument));
            unfolding.Add(defined.Name);
            var key = KeyOf(defined.Expand());
            unfolding.Remove(defined.Name);
            return key;
        }

        var head = type switch
        {
            NamedType named => HeadOf(named.Name),
            ArrowType => "->",
            ProductType product => "{" + string.Join(',', product.Labels) + "}",
            _ => "?",
        };
        return new TypeKey(head, Array.ConvertAll(type.Parts, KeyOf));
    }
}
