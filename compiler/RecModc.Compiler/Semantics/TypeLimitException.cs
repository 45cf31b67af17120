namespace RecModc.Semantics;

/// <summary>A type or a module has outgrown its limit. The elaborator reports it at the declaration in hand.</summary>
internal sealed class TypeLimitException(string message) : Exception(message)
{
    public const int MaxNodes = 250_000;

    public static void Check(int nodes)
    {
        if (nodes > MaxNodes)
        {
            throw new TypeLimitException($"a type here has more than {MaxNodes:N0} distinct parts");
        }
    }
}
