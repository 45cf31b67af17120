using System.Numerics;
using RecModc.Text;

namespace RecModc.Syntax;

internal abstract record Literal;

internal sealed record IntLiteral(BigInteger Value) : Literal;

internal sealed record WordLiteral(BigInteger Value) : Literal;

/// <summary>The text is in .NET's invariant spelling, and is rounded once the literal's type is known.</summary>
internal sealed record RealLiteral(string Text) : Literal;

internal sealed record CharLiteral(int Code) : Literal;

/// <summary>Each char of the value holds one byte.</summary>
internal sealed record StringLiteral(string Value) : Literal;

internal sealed record Row<T>(Name Label, T Value);

internal sealed record Rule(Pat Pattern, Exp Body);

internal abstract record Exp(Span Span);

internal sealed record LiteralExp(Span Span, Literal Literal) : Exp(Span);

internal sealed record NameExp(Span Span, LongName Name, bool HasOp) : Exp(Span);

/// <summary>Two or more atomic expressions side by side, until <c>InfixResolver</c> applies them.</summary>
internal sealed record FlatExp(Span Span, IReadOnlyList<Exp> Items) : Exp(Span);

internal sealed record ApplyExp(Span Span, Exp Function, Exp Argument) : Exp(Span);

internal sealed record RecordExp(Span Span, IReadOnlyList<Row<Exp>> Rows) : Exp(Span);

/// <summary>No items, or at least two.</summary>
internal sealed record TupleExp(Span Span, IReadOnlyList<Exp> Items) : Exp(Span);

internal sealed record SelectorExp(Span Span, Name Label) : Exp(Span);

internal sealed record ListExp(Span Span, IReadOnlyList<Exp> Items) : Exp(Span);

internal sealed record VectorExp(Span Span, IReadOnlyList<Exp> Items) : Exp(Span);

/// <summary><c>(a; b; c)</c>. With one item it is a pair of brackets.</summary>
internal sealed record SequenceExp(Span Span, IReadOnlyList<Exp> Items) : Exp(Span);

internal sealed record LetExp(Span Span, IReadOnlyList<Dec> Decs, Exp Body) : Exp(Span);

internal sealed record TypedExp(Span Span, Exp Body, Ty Type) : Exp(Span);

internal sealed record AndAlsoExp(Span Span, Exp Left, Exp Right) : Exp(Span);

internal sealed record OrElseExp(Span Span, Exp Left, Exp Right) : Exp(Span);

internal sealed record HandleExp(Span Span, Exp Body, IReadOnlyList<Rule> Rules) : Exp(Span);

internal sealed record RaiseExp(Span Span, Exp Exception) : Exp(Span);

internal sealed record IfExp(Span Span, Exp Condition, Exp Then, Exp Else) : Exp(Span);

internal sealed record WhileExp(Span Span, Exp Condition, Exp Body) : Exp(Span);

internal sealed record CaseExp(Span Span, Exp Subject, IReadOnlyList<Rule> Rules) : Exp(Span);

internal sealed record FnExp(Span Span, IReadOnlyList<Rule> Rules) : Exp(Span);

/// <summary><c>[structure m as S]</c> or <c>[functor m as S]</c>.</summary>
internal sealed record PackExp(Span Span, ModuleKind Kind, ModExp Module, SigExp Signature) : Exp(Span);

/// <summary><c>_import "Type.Method" : ty</c>, with an optional semicolon after it.</summary>
internal sealed record ImportExp(Span Span, string Method, Ty Type) : Exp(Span);

/// <summary><c>_prim "Name" : ty</c>, an IR primitive. Only the Basis may use it.</summary>
internal sealed record PrimExp(Span Span, string Primitive, Ty Type) : Exp(Span);
