using System.Collections.Immutable;
using RecModc.Elaboration.Typed;

namespace RecModc.PhaseSplit.Matching;

/// <summary>A node of a decision tree. Equal subtrees are one node, so the tree is a DAG.</summary>
internal abstract class Decision;

/// <summary>No rule matches.</summary>
internal sealed class Failure : Decision;

internal sealed class Success(int rule, ImmutableStack<(Variable Variable, Occurrence Value)> bindings) : Decision
{
    public int Rule { get; } = rule;

    public ImmutableStack<(Variable Variable, Occurrence Value)> Bindings { get; } = bindings;
}

/// <summary>
/// Examines one part. A case is told by the head of its pattern: a constructor, a literal or a length.
/// </summary>
internal sealed class Test(Occurrence subject, List<(TypedPattern Head, Decision Next)> cases, Decision? otherwise)
    : Decision
{
    public Occurrence Subject { get; } = subject;

    public List<(TypedPattern Head, Decision Next)> Cases { get; } = cases;

    /// <summary>Null if the cases cover every value.</summary>
    public Decision? Otherwise { get; } = otherwise;

    public IEnumerable<Decision> Successors => Cases.Select(c => c.Next).Concat(Otherwise is null ? [] : [Otherwise]);
}
