using RecModc.Text;

namespace RecModc.Syntax;

/// <summary>A declaration of the ML Basis language, with every file that it names read and parsed.</summary>
internal abstract record BasisDec;

/// <summary>An SML source file, with what its annotations say about matches.</summary>
internal sealed record SourceBasisDec(SourceFile File, IReadOnlyList<Dec> Decs, MatchReports Matches) : BasisDec;

/// <summary>An .mlb file, elaborated in an empty basis. A file named twice is the same object both times.</summary>
internal sealed record FileBasisDec(string Path, IReadOnlyList<BasisDec> Decs) : BasisDec;

/// <summary><c>$(SML_LIB)/basis/basis.mlb</c>: the Basis Library and the units given with <c>-r</c>.</summary>
internal sealed record LibraryBasisDec : BasisDec;

/// <summary><c>local</c>; an <c>ann</c> is one with nothing hidden.</summary>
internal sealed record LocalBasisDec(IReadOnlyList<BasisDec> Hidden, IReadOnlyList<BasisDec> Visible) : BasisDec;

/// <summary><c>basis A = ... and B = ...</c>. A basis expression is the declarations it stands for.</summary>
internal sealed record NamedBasisDec(IReadOnlyList<(Name Name, IReadOnlyList<BasisDec> Decs)> Bindings) : BasisDec;

internal sealed record OpenBasisDec(IReadOnlyList<Name> Names) : BasisDec;

/// <summary>A <c>structure</c>, <c>signature</c> or <c>functor</c> renaming, as an SML declaration.</summary>
internal sealed record RenamingBasisDec(Dec Dec) : BasisDec;
