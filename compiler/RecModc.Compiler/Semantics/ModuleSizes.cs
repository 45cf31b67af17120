namespace RecModc.Semantics;

/// <summary>
/// Bounds the size of modules, which can double at each declaration, and which matching walks as trees.
/// </summary>
internal sealed class ModuleSizes
{
    public const int MaxComponents = 500_000;

    /// <summary>What a substructure, or a type that a functor generates, counts for.</summary>
    private const int HeavyComponent = 5;

    private readonly Dictionary<Module, long> sizes = [];

    public void Check(Module module)
    {
        if (SizeOf(module) > MaxComponents)
        {
            throw new TypeLimitException($"this module has more than {MaxComponents:N0} components");
        }
    }

    private long SizeOf(Module module) => sizes.TryGetValue(module, out var size) ? size : sizes[module] = module switch
    {
        Env env => HeavyComponent + env.Values.Count + env.Types.Count
            + env.Structures.Values.Sum(SizeOf) + env.Functors.Values.Sum(SizeOf)
            + env.Signatures.Values.Sum(signature => SizeOf(signature.Body)),
        Functor functor => SizeOf(functor.Parameter.Body) + SizeOf(functor.Result.Body)
            + (HeavyComponent * functor.Result.Names.Length),
        _ => 0,
    };
}
