using RecModc.Text;

namespace RecModc.Syntax;

internal abstract record Pat(Span Span);

internal sealed record WildcardPat(Span Span) : Pat(Span);

internal sealed record LiteralPat(Span Span, Literal Literal) : Pat(Span);

/// <summary>A variable or a constructor without an argument; the environment tells which.</summary>
internal sealed record NamePat(Span Span, LongName Name, bool HasOp) : Pat(Span);

/// <summary>Two or more atomic patterns side by side, until <c>InfixResolver</c> makes applications of them.</summary>
internal sealed record FlatPat(Span Span, IReadOnlyList<Pat> Items) : Pat(Span);

internal sealed record ConstructorPat(Span Span, LongName Constructor, Pat Argument) : Pat(Span);

internal sealed record RecordPat(Span Span, IReadOnlyList<Row<Pat>> Rows, bool IsFlexible) : Pat(Span);

/// <summary>No items, or at least two.</summary>
internal sealed record TuplePat(Span Span, IReadOnlyList<Pat> Items) : Pat(Span);

internal sealed record ListPat(Span Span, IReadOnlyList<Pat> Items) : Pat(Span);

internal sealed record VectorPat(Span Span, IReadOnlyList<Pat> Items) : Pat(Span);

internal sealed record BracketedPat(Span Span, Pat Body) : Pat(Span);

internal sealed record TypedPat(Span Span, Pat Body, Ty Type) : Pat(Span);

/// <summary><c>x as p</c> or <c>x : ty as p</c>.</summary>
internal sealed record LayeredPat(Span Span, Name Variable, Ty? Type, Pat Body) : Pat(Span);

internal sealed record OrPat(Span Span, IReadOnlyList<Pat> Alternatives) : Pat(Span);
