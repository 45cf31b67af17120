using RecModc.Ir;

namespace RecModc.Passes.Optimising;

/// <summary>
/// What is known of a variable. The <see cref="Census"/> makes the counts exact; the simplifier may then let
/// <see cref="Uses"/> grow too high, which only hides a chance, but never too low.
/// </summary>
internal sealed class Usage
{
    public Census? CountedBy { get; private set; }

    public int Uses { get; set; }

    /// <summary>The uses as a callee.</summary>
    public int Calls { get; set; }

    /// <summary>The uses by a <see cref="Select"/> or a <see cref="Project"/>.</summary>
    public int Reads { get; set; }

    public bool IsGlobal { get; set; }

    public KnownFunction? Function { get; set; }

    /// <summary>The operation that gives its value, if that has no blocks.</summary>
    public Operation? Definition { get; set; }

    /// <summary>What each use is to become. The next census replaces those that are left.</summary>
    public Atom? Replacement { get; set; }

    /// <summary>Where the census queues the variable's binding, once it is known to be used.</summary>
    public Stack<Usage>? Worklist { get; set; }

    /// <summary>Its last use is gone, and its definition's operands are no longer counted.</summary>
    public bool IsReleased { get; set; }

    /// <summary>The last walk that had a reason to mark it.</summary>
    public IrWalker? MarkedBy { get; set; }

    public Simplifying.Scope? Scope { get; set; }

    public Simplifying.Fact? Facts { get; set; }

    public Interval Range { get; set; } = Interval.Full;

    /// <summary>Forgets everything. A new object for each census would be most of the collector's work.</summary>
    public void Reset(Census census)
    {
        (CountedBy, Uses, Calls, Reads, IsGlobal, IsReleased, Range) = (census, 0, 0, 0, false, false, Interval.Full);
        (Function, Definition, Replacement, Worklist) = (null, null, null, null);
        (MarkedBy, Scope, Facts) = (null, null, null);
    }

    public static Usage Of(Var variable) => (Usage)(variable.Note ??= new Usage());

    public static Operation? DefinitionOf(Atom atom) => atom is Var { Note: Usage usage } ? usage.Definition : null;

    public static KnownFunction? FunctionOf(Atom atom) => atom is Var { Note: Usage usage } ? usage.Function : null;

    public static Atom Resolve(Atom atom)
    {
        while (atom is Var { Note: Usage { Replacement: { } replacement } })
        {
            atom = replacement;
        }

        return atom;
    }
}
