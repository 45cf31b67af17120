using RecModc.Semantics;
using RecModc.Text;

namespace RecModc.Elaboration.Typed;

/// <summary>A value, an exception's tag or a functor that a declaration or a pattern binds.</summary>
internal sealed class Variable(string name, MlType type, Span span)
{
    public string Name { get; } = name;

    public MlType Type { get; } = type;

    public Span Span { get; } = span;
}

internal sealed record VariableAccess(Variable Variable) : Access;

/// <summary>
/// A declaration that runs. Types, signatures and plain structures have none: a structure's declarations stand in
/// its place, and the environment knows how to reach what they bind.
/// </summary>
internal abstract record TypedDeclaration;

/// <param name="Match">One rule, whose body is unused.</param>
/// <param name="Generic">The type variables that were generalised.</param>
internal sealed record ValueDeclaration(
    TypedExpression Value, TypedMatch Match, IReadOnlyList<Variable> Variables, IReadOnlyList<TypeName> Generic)
    : TypedDeclaration;

internal sealed record FunctionsDeclaration(
    IReadOnlyList<(Variable Variable, FunctionExpression Function)> Members, IReadOnlyList<TypeName> Generic)
    : TypedDeclaration;

/// <summary>A new exception, or another name for the original.</summary>
internal sealed record ExceptionDeclaration(Variable Tag, Access? Original, Span Span) : TypedDeclaration;

/// <param name="Types">The names that stand for other types at each application.</param>
internal sealed record FunctorDeclaration(
    Variable Variable, ModuleValue Input, IReadOnlyList<TypedDeclaration> Body, Module Result, TypeName[] Types)
    : TypedDeclaration;

internal sealed record ApplicationDeclaration(ModuleValue Output, Access Functor, Module Argument, Span Span)
    : TypedDeclaration;

internal sealed record UnpackDeclaration(ModuleValue Output, TypedExpression Package) : TypedDeclaration;

/// <summary>A recursive structure: the body defines each slot of the cell by the component that provides it.</summary>
/// <param name="Prefix">What stands before a slot's path when it is named.</param>
internal sealed record RecursiveDeclaration(
    ModuleValue Cell, string Prefix, IReadOnlyList<TypedDeclaration> Body, Env Providers, Span Span)
    : TypedDeclaration;

/// <summary>
/// The point at which a recursive structure's body names a module, whose components may then define slots.
/// </summary>
internal sealed record MentionDeclaration(Module Module) : TypedDeclaration;
