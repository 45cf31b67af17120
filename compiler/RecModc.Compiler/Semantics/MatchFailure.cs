using RecModc.Text;

namespace RecModc.Semantics;

internal enum MatchFault
{
    Missing,

    /// <summary>Something else has the name: a value for an exception, a functor for a structure.</summary>
    WrongKind,
    Arity,
    Type,
    NoEquality,
    Constructors,

    /// <summary>A generative functor stands for an applicative one.</summary>
    Generative,

    /// <summary>A functor marked <c>for</c> stands for a plain one.</summary>
    Definer,
}

/// <summary>One way in which a module falls short of a signature.</summary>
internal sealed record MatchFailure(MatchFault Fault, string Noun, string Path, Span Specified, Span Declared)
{
    public TypeFunction? Wanted { get; init; }

    public TypeFunction? Actual { get; init; }

    public Mismatch? Mismatch { get; init; }

    /// <summary>Beside a missing component: the names that its structure has, and was not asked for.</summary>
    public IEnumerable<string>? Spare { get; init; }

    public (IEnumerable<string> Wanted, IEnumerable<string>? Actual) Constructors { get; init; }
}
