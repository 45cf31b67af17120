using RecModc.Ir;
using RecModc.Text;

namespace RecModc.Semantics;

internal enum ValueStatus
{
    Variable,
    Constructor,
    Exception,
}

/// <summary>A value identifier. In a signature only a constructor has an access.</summary>
internal sealed record ValueBinding(TypeFunction Scheme, ValueStatus Status, Access? Access, Span Span = default);

/// <summary>A type constructor, with its value constructors if it is a datatype.</summary>
internal sealed record TypeStructure(
    TypeFunction Function, IReadOnlyDictionary<string, ValueBinding>? Constructors = null, Span Span = default);

/// <summary>How running code reaches a value, a functor or an exception's tag.</summary>
internal abstract record Access;

/// <summary>The slot that a unit exports under this name.</summary>
internal sealed record ImportAccess(string Unit, string Name) : Access;

/// <summary>A datatype's constructor. One that is alone and carries an argument is erased.</summary>
internal sealed record ConstructorAccess(Constructor Constructor) : Access
{
    public bool IsErased => Constructor.HasArgument && Constructor.Family.Constructors.Length == 1;
}

/// <summary>An operation of the IR used as a function: <c>ref</c> and <c>=</c>.</summary>
internal sealed record PrimitiveAccess(Primitive Primitive, int Arity) : Access;

/// <summary>An operator that its operands' type selects among the types of these classes.</summary>
internal sealed record OverloadedAccess(string Operator, OverloadClasses Classes) : Access;

internal sealed record BuiltinExceptionAccess(string Name) : Access;

/// <summary>A type of an overloading class: the width of its literals (0 for any), and its operators.</summary>
internal sealed record Overload(OverloadClasses Class, int Bits, Env Operators);
