namespace RecModc.Runtime.Linking;

/// <summary>
/// Where dynamically linked units find one another's slots, and the state that the Basis Library has.
/// </summary>
public static class Registry
{
    private static readonly Dictionary<string, object> Slots = [];
    private static readonly Dictionary<string, Value[]> BasisState = [];

    /// <summary>Held while any unit is initialised. It is no <c>Lock</c>, a type that Mono's verifier lacks.</summary>
    internal static object Gate { get; } = new();

    public static void Export(string unit, string name, Value slot)
    {
        lock (Gate)
        {
            Slots[$"{unit}/{name}"] = slot.Ref!;
        }
    }

    public static Value Import(string unit, string name)
    {
        lock (Gate)
        {
            return Slots.TryGetValue($"{unit}/{name}", out var slot)
                ? Value.OfObject(slot)
                : throw BadUnitException.Damaged($"{unit}.dll", $"it does not export {name}");
        }
    }

    /// <summary>
    /// Whether some unit has run this binding of the Basis. Each has its own copy of the Basis's code, but an
    /// exception, a ref or a stream must be one object for them all.
    /// </summary>
    public static bool IsShared(string binding)
    {
        lock (Gate)
        {
            return BasisState.ContainsKey(binding);
        }
    }

    public static void Share(string binding, Value value)
    {
        lock (Gate)
        {
            BasisState[binding] = [value];
        }
    }

    public static Value Shared(string binding)
    {
        lock (Gate)
        {
            return BasisState[binding][0];
        }
    }
}
