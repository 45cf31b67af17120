namespace RecModc.Semantics;

/// <summary>A type has outgrown the limit. The elaborator reports it at the declaration in hand.</summary>
internal sealed class TypeLimitException() : Exception($"a type here has more than {MaxNodes:N0} distinct parts")
{
    public const int MaxNodes = 500_000;

    public static void Check(int nodes)
    {
        if (nodes > MaxNodes)
        {
            throw new TypeLimitException();
        }
    }
}
