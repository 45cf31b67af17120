using RecModc.Ir;

namespace RecModc.Elaboration;

internal sealed record FrontEndOptions
{
    public string UnitName { get; init; } = "";

    /// <summary>The sources are the Basis Library: they start from the primitives, and are trusted.</summary>
    public bool IsBasis { get; init; }

    /// <summary>The top-level declarations are exported.</summary>
    public bool IsUnit { get; init; }

    /// <summary>Allows contractive, regular cycles of type abbreviations.</summary>
    public bool RecTypes { get; init; }

    /// <summary>Gives every overload of a static method named <c>Type.Method</c>.</summary>
    public Func<string, IReadOnlyList<ForeignMethod>> FindForeign { get; init; } = _ => [];
}
