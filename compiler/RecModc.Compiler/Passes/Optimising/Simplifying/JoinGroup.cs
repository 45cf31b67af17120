using RecModc.Ir;

namespace RecModc.Passes.Optimising.Simplifying;

/// <summary>A jump in the output, with the constructors that its arguments were known to have there.</summary>
internal sealed record JumpSite(Scope Scope, Jump Jump, Constructor?[] Constructors);

/// <summary>A join whose body is yet to be simplified, and the jumps to it that have been written so far.</summary>
internal sealed class OpenJoin(Join join, Code body, JoinGroup group)
{
    public Join Join { get; } = join;

    public Code Body { get; set; } = body;

    public JoinGroup Group { get; } = group;

    /// <summary>Others end by jumping to it. Those jumps are not counted ahead, so it waits for them all.</summary>
    public bool IsContinuation { get; set; }

    public List<JumpSite> Sites { get; } = [];

    public bool IsClosed => JoinUsage.Of(Join).Open is null;

    /// <summary>
    /// Whether every jump is among the sites, so that the join is no loop and its parameters may change.
    /// </summary>
    public bool IsComplete => Sites.Count == JoinUsage.Of(Join).Jumps;

    public void Close() => JoinUsage.Of(Join).Open = null;

    /// <summary>Queues the join if a change to its jumps has made it due.</summary>
    public void Review()
    {
        if (Sites.Count > 0 && !IsContinuation)
        {
            (IsComplete ? Group.Complete : Group.Reached).Enqueue(this);
        }
    }
}

/// <summary>
/// A <see cref="Joins"/> of the output. It hands out its members so that jumps come before their targets.
/// </summary>
internal sealed class JoinGroup(Scope scope)
{
    private readonly Stack<OpenJoin> continuations = new();

    public Scope Scope { get; } = scope;

    public Joins Output { get; } = new([], new Block(new Values()));

    public List<OpenJoin> Members { get; } = [];

    public Queue<OpenJoin> Complete { get; } = new();

    public Queue<OpenJoin> Reached { get; } = new();

    public OpenJoin Add(Join join, Code body)
    {
        JoinUsage.Of(join).IsEntered = true;
        Members.Add(JoinUsage.Of(join).Open = new OpenJoin(join, body, this));
        return Members[^1];
    }

    /// <summary>Makes a continuation that can be used once into one that can be used anywhere in the group.</summary>
    public ToJoin Continue(Then then)
    {
        var open = Add(new Join(then.Variables), then.Rest);
        open.IsContinuation = true;
        continuations.Push(open);
        return new ToJoin(open.Join);
    }

    public OpenJoin? Next()
    {
        while (Complete.TryDequeue(out var join) || Reached.TryDequeue(out join))
        {
            if (!join.IsClosed)
            {
                return join;
            }
        }

        return continuations.TryPop(out var last) ? last : null;
    }
}
