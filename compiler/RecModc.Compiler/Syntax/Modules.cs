using RecModc.Text;

namespace RecModc.Syntax;

internal enum ModuleKind
{
    Structure,
    Functor,
}

/// <summary>
/// A module expression. <c>seal</c>, <c>coerce</c> and <c>canonical</c> parse as ordinary names and applications,
/// because only the environment tells whether they are keywords.
/// </summary>
internal abstract record ModExp(Span Span);

/// <summary><c>struct ... end</c>, and the declarations of <c>F (decs)</c>.</summary>
internal sealed record StructExp(Span Span, IReadOnlyList<Dec> Decs) : ModExp(Span);

/// <summary>Where a name could be a structure or a functor, <c>op</c> says that it is the functor.</summary>
internal sealed record PathExp(Span Span, LongName Name, bool HasOp = false) : ModExp(Span);

internal sealed record AscriptionExp(Span Span, ModExp Module, SigExp Signature, bool IsOpaque) : ModExp(Span);

internal sealed record ApplicationExp(Span Span, ModExp Functor, ModExp Argument) : ModExp(Span);

internal sealed record ModuleLetExp(Span Span, IReadOnlyList<Dec> Decs, ModExp Body) : ModExp(Span);

internal sealed record RecExp(Span Span, Name Self, SigExp Forward, ModExp Body) : ModExp(Span);

/// <summary>A functor's parameter. It has no name in the form <c>(specs)</c>, which opens it.</summary>
internal sealed record FunctorParameter(Name? Name, SigExp Signature, bool IsApplicative);

/// <summary><c>Defines</c> is the path after <c>for</c>, which belongs to the last parameter.</summary>
internal sealed record FunctorExp(Span Span, FunctorParameter Parameter, LongName? Defines, ModExp Body)
    : ModExp(Span);

internal sealed record UnpackExp(Span Span, Exp Package, SigExp Signature) : ModExp(Span);

internal abstract record SigExp(Span Span);

internal sealed record SpecsSig(Span Span, IReadOnlyList<Spec> Specs) : SigExp(Span);

internal sealed record NamedSig(Span Span, LongName Name) : SigExp(Span);

internal sealed record WhereTypeSig(
    Span Span, SigExp Signature, IReadOnlyList<Name> Parameters, LongName Type, Ty Definition) : SigExp(Span);

/// <summary><c>rec (X) S</c> or <c>rec (X : Forward) S</c>.</summary>
internal sealed record RecSig(Span Span, Name Self, SigExp? Forward, SigExp Body) : SigExp(Span);

internal sealed record FunctorSig(Span Span, FunctorParameter Parameter, SigExp Result) : SigExp(Span);

internal abstract record Spec(Span Span);

internal sealed record ValDescription(Name Name, Ty Type);

internal sealed record ValSpec(Span Span, IReadOnlyList<ValDescription> Descriptions) : Spec(Span);

internal sealed record TypeDescription(IReadOnlyList<Name> Parameters, Name Name, Ty? Definition);

internal sealed record TypeSpec(Span Span, bool IsEquality, IReadOnlyList<TypeDescription> Descriptions) : Spec(Span);

internal sealed record DatatypeSpec(Span Span, DatatypeDec Datatypes) : Spec(Span);

internal sealed record ReplicationSpec(Span Span, Name Name, LongName Original) : Spec(Span);

internal sealed record ExceptionSpec(Span Span, IReadOnlyList<ConstructorBinding> Descriptions) : Spec(Span);

internal sealed record ModuleDescription(Name Name, SigExp Signature);

internal sealed record ModuleSpec(Span Span, ModuleKind Kind, IReadOnlyList<ModuleDescription> Descriptions)
    : Spec(Span);

/// <summary><c>structure rec A : S and ...</c>.</summary>
internal sealed record RecursiveStructureSpec(Span Span, IReadOnlyList<ModuleDescription> Descriptions) : Spec(Span);

internal sealed record IncludeSpec(Span Span, IReadOnlyList<SigExp> Signatures) : Spec(Span);

/// <summary><c>sharing type</c> or, between structures, <c>sharing</c>. It constrains the specs before it.</summary>
internal sealed record SharingSpec(Span Span, bool OfTypes, IReadOnlyList<LongName> Names) : Spec(Span);
