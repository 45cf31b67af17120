using RecModc.Ir;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration.Typed;

/// <summary>An expression with its names resolved. Its types are final once the whole program is checked.</summary>
internal abstract record TypedExpression
{
    /// <summary>Whether it is non-expansive, so that its type may be generalised.</summary>
    public virtual bool IsValue => false;
}

internal sealed record LiteralExpression(Literal Literal, MlType Type, Span Span) : TypedExpression
{
    public override bool IsValue => true;
}

/// <summary>A use of a value identifier, at the given instance of its scheme.</summary>
/// <param name="IsFunction">Whether its scheme is a function type, which lets an undefined slot be forwarded
/// to.</param>
internal sealed record UseExpression(ValueStatus Status, Access Access, MlType Type, bool IsFunction, Span Span)
    : TypedExpression
{
    public override bool IsValue => true;
}

/// <summary>A .NET method as a function. A user's method takes and gives .NET text, not bytes.</summary>
internal sealed record ForeignAccess(ForeignMethod Method, bool ConvertsText) : Access;

/// <summary><c>#label</c> as a function on this record type.</summary>
internal sealed record SelectorAccess(string Label, MlType Record) : Access;

internal sealed record ApplyExpression(TypedExpression Function, TypedExpression Argument, MlType Type, Span Span)
    : TypedExpression
{
    public override bool IsValue =>
        Function is UseExpression { Status: not ValueStatus.Variable, Access: not PrimitiveAccess } && Argument.IsValue;
}

/// <summary>The fields in the order in which they run, with the place of each in the record if that differs.</summary>
internal sealed record RecordExpression(IReadOnlyList<TypedExpression> Fields, int[]? Places = null) : TypedExpression
{
    public static readonly RecordExpression Unit = new([]);

    public override bool IsValue => Fields.All(item => item.IsValue);
}

internal sealed record ListExpression(IReadOnlyList<TypedExpression> Items, bool IsVector) : TypedExpression
{
    public override bool IsValue => Items.All(item => item.IsValue);
}

internal sealed record SequenceExpression(IReadOnlyList<TypedExpression> Items) : TypedExpression;

internal sealed record LetExpression(IReadOnlyList<TypedDeclaration> Declarations, TypedExpression Body)
    : TypedExpression
{
    /// <summary>Only a package of values is one; the Definition makes every <c>let</c> expansive.</summary>
    public override bool IsValue => Body is PackExpression && Declarations.All(declaration => declaration
        is ValueDeclaration { Value.IsValue: true } or FunctionsDeclaration or FunctorDeclaration
            or MentionDeclaration);
}

internal sealed record IfExpression(TypedExpression Condition, TypedExpression Then, TypedExpression Else)
    : TypedExpression;

internal sealed record WhileExpression(TypedExpression Condition, TypedExpression Body) : TypedExpression;

internal sealed record RaiseExpression(TypedExpression Exception, Span Span) : TypedExpression;

/// <summary>One pattern for each value that is matched.</summary>
internal sealed record TypedRule(IReadOnlyList<TypedPattern> Patterns, TypedExpression Body, Span Span);

/// <summary>Rules in order, with the reports that their source file asks for.</summary>
/// <param name="Subject">What a message calls the construct: a keyword, or a function's name.</param>
internal sealed record TypedMatch(IReadOnlyList<TypedRule> Rules, string Subject, MatchReports Reports, Span Span);

internal sealed record CaseExpression(TypedExpression Subject, TypedMatch Match) : TypedExpression;

internal sealed record HandleExpression(TypedExpression Body, TypedMatch Match) : TypedExpression;

/// <summary>A function that takes its curried arguments and then matches them all.</summary>
internal sealed record FunctionExpression(IReadOnlyList<MlType> Parameters, TypedMatch Match) : TypedExpression
{
    public override bool IsValue => true;
}

/// <summary>A module as a run-time value.</summary>
internal sealed record PackExpression(Module Module) : TypedExpression;
