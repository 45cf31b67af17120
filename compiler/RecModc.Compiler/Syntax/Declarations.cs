using RecModc.Text;

namespace RecModc.Syntax;

/// <summary>A core or module declaration. A top-level expression is <c>val it = ...</c>.</summary>
internal abstract record Dec(Span Span);

/// <summary>Every binding from the first <c>rec</c> on is recursive.</summary>
internal sealed record ValBinding(Pat Pattern, Exp Value, bool IsRecursive);

/// <summary><c>val</c>, and <c>do e</c> as <c>val () = e</c>.</summary>
internal sealed record ValDec(Span Span, IReadOnlyList<Name> TypeVariables, IReadOnlyList<ValBinding> Bindings)
    : Dec(Span);

/// <summary>The patterns before the <c>=</c> include the function's name; <c>InfixResolver</c> finds it.</summary>
internal sealed record Clause(Span Span, IReadOnlyList<Pat> Head, Ty? ResultType, Exp Body);

internal sealed record FunBinding(Span Span, IReadOnlyList<Clause> Clauses);

internal sealed record FunDec(Span Span, IReadOnlyList<Name> TypeVariables, IReadOnlyList<FunBinding> Bindings)
    : Dec(Span);

internal sealed record TypeBinding(IReadOnlyList<Name> Parameters, Name Name, Ty Definition);

internal sealed record TypeDec(Span Span, IReadOnlyList<TypeBinding> Bindings) : Dec(Span);

internal sealed record ConstructorBinding(Name Name, Ty? Argument);

internal sealed record DatatypeBinding(
    IReadOnlyList<Name> Parameters, Name Name, IReadOnlyList<ConstructorBinding> Constructors);

internal sealed record DatatypeDec(
    Span Span, IReadOnlyList<DatatypeBinding> Bindings, IReadOnlyList<TypeBinding> WithTypes) : Dec(Span);

/// <summary><c>datatype t = datatype u</c>.</summary>
internal sealed record ReplicationDec(Span Span, Name Name, LongName Original) : Dec(Span);

internal sealed record AbstypeDec(Span Span, DatatypeDec Datatypes, IReadOnlyList<Dec> Body) : Dec(Span);

/// <summary><c>E</c>, <c>E of ty</c> or <c>E = Original</c>.</summary>
internal sealed record ExceptionBinding(Name Name, Ty? Argument, LongName? Original);

internal sealed record ExceptionDec(Span Span, IReadOnlyList<ExceptionBinding> Bindings) : Dec(Span);

internal sealed record LocalDec(Span Span, IReadOnlyList<Dec> Hidden, IReadOnlyList<Dec> Visible) : Dec(Span);

internal sealed record OpenDec(Span Span, IReadOnlyList<LongName> Structures) : Dec(Span);

internal sealed record FixityDec(Span Span, Fixity Fixity, IReadOnlyList<Name> Names) : Dec(Span);

/// <summary>
/// A structure or functor binding with its derived forms expanded: parameters become <see cref="FunctorExp"/>s,
/// a result signature an <see cref="AscriptionExp"/>, and <c>X as S = e</c> an <see cref="UnpackExp"/>.
/// </summary>
internal sealed record ModuleBinding(Name Name, ModExp Module);

internal sealed record ModuleDec(Span Span, ModuleKind Kind, IReadOnlyList<ModuleBinding> Bindings) : Dec(Span);

internal sealed record RecursiveBinding(Name Name, SigExp Signature, bool IsOpaque, ModExp Module);

/// <summary><c>structure rec A :> S = m and ...</c>.</summary>
internal sealed record RecursiveStructureDec(Span Span, IReadOnlyList<RecursiveBinding> Bindings) : Dec(Span);

internal sealed record SignatureBinding(Name Name, SigExp Signature);

internal sealed record SignatureDec(Span Span, IReadOnlyList<SignatureBinding> Bindings) : Dec(Span);

/// <summary>
/// <c>_overload int 32 Int32</c> adds the structure's type <c>int</c> (or <c>word</c>, <c>real</c>, <c>char</c>,
/// <c>string</c>) to that overloading class, with the structure's operators. Only the Basis may use it.
/// </summary>
/// <remarks>The bits bound the type's literals; 0 means no bound.</remarks>
internal sealed record OverloadDec(Span Span, Name Class, int Bits, LongName Structure) : Dec(Span);

/// <summary>A semicolon between top-level declarations, which ends a <c>topdec</c>.</summary>
internal sealed record SemicolonDec(Span Span) : Dec(Span);
