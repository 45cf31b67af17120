using RecModc.Ir;
using RecModc.Text;

namespace RecModc.Passes.Linking;

/// <summary>A slot that a list of statements creates. Times are positions in that list.</summary>
internal sealed class Cell(Let creation, string path)
{
    public const int Never = int.MaxValue;

    public Let Creation { get; } = creation;

    public Var Slot => Creation.Variables[0];

    public string Path { get; } = path;

    /// <summary>The statement that sets or links it, and its time.</summary>
    public Let? Definition { get; set; }

    public int DefinedAt { get; set; } = Never;

    /// <summary>What it is set to, unless it is linked.</summary>
    public Atom? Value { get; set; }

    /// <summary>The slot that it is linked to, unless it is set.</summary>
    public Atom? Source { get; set; }

    /// <summary>The ref that says whether it is defined, if a check needs one.</summary>
    public Var? Flag { get; set; }

    /// <summary>Whether the slot itself exists at run time.</summary>
    public bool IsKept { get; set; }
}

internal enum CellUseKind
{
    Read,
    ReadFunction,

    /// <summary>The slot is handed to code that is not known here.</summary>
    Escape,
}

/// <summary>One mention of a cell, with where it stands and how early it can happen.</summary>
internal sealed class CellUse(Cell cell, CellUseKind kind)
{
    public Cell Cell { get; } = cell;

    public CellUseKind Kind { get; } = kind;

    public Span Span { get; init; }

    /// <summary>
    /// The list that holds it, and the <see cref="Let"/> or <see cref="Block"/> whose operation it is.
    /// </summary>
    public required List<Statement> List { get; init; }

    public required object Holder { get; init; }

    /// <summary>The time of the statement that it stands in, at whatever depth.</summary>
    public int StandsAt { get; init; }

    public bool IsInFunction { get; init; }

    public bool IsConditional { get; init; }

    /// <summary>The first time at which a function around it, or one that it yields, may be called.</summary>
    public int ReachedAt { get; set; } = Cell.Never;

    /// <summary>The code that runs at <see cref="ReachedAt"/>.</summary>
    public Span ReachedBy { get; set; }

    /// <summary>The type at which what it reads is used, if the slot may be polymorphic.</summary>
    public TypeKey? Type { get; set; }

    public int RunsAt => IsInFunction || Kind == CellUseKind.Escape ? ReachedAt : StandsAt;
}
