using RecModc.Text;

namespace RecModc.Ir;

/// <summary>
/// A program or a unit: statements run in order. The variables that they bind are global, and in scope in the whole
/// program, even before their binding. Whoever makes such a forward reference has proved that it is not reached early.
/// </summary>
internal sealed class IrProgram(List<Statement> statements)
{
    public List<Statement> Statements { get; set; } = statements;
}

/// <summary>Statements in order, then an expression that gives the block's values.</summary>
internal sealed class Block(List<Statement> statements, Operation result)
{
    public Block(Operation result)
        : this([], result)
    {
    }

    public List<Statement> Statements { get; set; } = statements;

    public Operation Result { get; set; } = result;
}

internal abstract class Statement;

/// <summary>Binds each value of an operation. Phase splitting always binds one; passes may bind any number.</summary>
internal sealed class Let(Var[] variables, Operation value) : Statement
{
    public Let(Var variable, Operation value)
        : this([variable], value)
    {
    }

    public Var[] Variables { get; set; } = variables;

    public Operation Value { get; set; } = value;
}

/// <summary>Functions that may call one another.</summary>
internal sealed class Functions(List<Function> members) : Statement
{
    public List<Function> Members { get; set; } = members;
}

/// <summary>
/// Phase splitting gives every function one parameter and one result. A function whose type is
/// <see cref="IrType.Any"/> keeps that shape.
/// </summary>
internal sealed class Function(Var variable, Var[] parameters, Block body, Span span = default)
{
    public Var Variable { get; set; } = variable;

    public Var[] Parameters { get; set; } = parameters;

    public Block Body { get; set; } = body;

    public Span Span { get; } = span;

    /// <summary>Set between two passes of the optimiser on a function that only adapts calls to another.</summary>
    public bool IsWrapper { get; set; }

    /// <summary>
    /// Set on a functor, which takes and returns flat records of slots: the heads of the keys that stand for a
    /// different type at each application.
    /// </summary>
    public IReadOnlyList<string>? FunctorTypes { get; init; }
}

/// <summary>One variable of a <see cref="Generic"/>: its name outside, its value inside, and its source type.</summary>
internal sealed record GenericExport(Var Outer, Atom Inner, TypeKey Type);

/// <summary>
/// Polymorphic bindings. It means the same as running the body once and binding each outer variable to its inner
/// value. The body is non-expansive, so it may be copied for each type; it can still raise, from a refutable pattern
/// or an undefined slot.
/// </summary>
internal sealed class Generic(IReadOnlyList<string> typeVariables, List<Statement> body, List<GenericExport> exports)
    : Statement
{
    public IReadOnlyList<string> TypeVariables { get; } = typeVariables;

    public List<Statement> Body { get; set; } = body;

    public List<GenericExport> Exports { get; set; } = exports;
}
