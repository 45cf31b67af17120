using RecModc.Text;

namespace RecModc.Syntax;

internal abstract record Ty(Span Span);

internal sealed record VariableTy(Span Span, string Name) : Ty(Span);

internal sealed record RecordTy(Span Span, IReadOnlyList<Row<Ty>> Rows) : Ty(Span);

internal sealed record TupleTy(Span Span, IReadOnlyList<Ty> Items) : Ty(Span);

internal sealed record ConstructorTy(Span Span, IReadOnlyList<Ty> Arguments, LongName Name) : Ty(Span);

internal sealed record ArrowTy(Span Span, Ty Parameter, Ty Result) : Ty(Span);

/// <summary><c>[S]</c>.</summary>
internal sealed record PackageTy(Span Span, SigExp Signature) : Ty(Span);

/// <summary><c>tyseq longtycon where X = modexp</c>.</summary>
internal sealed record ProjectionTy(Span Span, ConstructorTy Type, Name Variable, ModExp Module) : Ty(Span);
