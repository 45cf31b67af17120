using RecModc.Ir;

namespace RecModc.Passes.Optimising;

/// <summary>What is known of a join.</summary>
internal sealed class JoinUsage
{
    public Census? CountedBy { get; init; }

    public int Jumps { get; set; }

    /// <summary>Whether its own body jumps to it.</summary>
    public bool IsLoop { get; set; }

    /// <summary>Where the census queues the join, once it is known to be used.</summary>
    public Stack<Join>? Worklist { get; set; }

    /// <summary>Whether the simplifier has reached the group that binds it.</summary>
    public bool IsEntered { get; set; }

    public Simplifying.OpenJoin? Open { get; set; }

    public static JoinUsage Of(Join join) => (JoinUsage)(join.Note ??= new JoinUsage());
}
