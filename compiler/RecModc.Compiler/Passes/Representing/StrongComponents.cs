namespace RecModc.Passes.Representing;

/// <summary>Tarjan's algorithm.</summary>
internal sealed class StrongComponents<T>
    where T : class
{
    private const int Finished = int.MaxValue;

    private readonly Func<T, IEnumerable<T>> successors;
    private readonly Dictionary<T, int> lows = [];
    private readonly List<T> stack = [];

    public StrongComponents(IEnumerable<T> nodes, Func<T, IEnumerable<T>> successors)
    {
        this.successors = successors;
        foreach (var node in nodes)
        {
            Visit(node);
        }
    }

    /// <summary>The components, each after all those that it reaches.</summary>
    public List<List<T>> InOrder { get; } = [];

    private int Visit(T node)
    {
        if (lows.TryGetValue(node, out var low))
        {
            return low;
        }

        var position = lows[node] = low = stack.Count;
        stack.Add(node);
        foreach (var successor in successors(node))
        {
            low = Math.Min(low, Visit(successor));
        }

        if (low < position)
        {
            return lows[node] = low;
        }

        var component = stack.GetRange(position, stack.Count - position);
        stack.RemoveRange(position, component.Count);
        component.ForEach(member => lows[member] = Finished);
        InOrder.Add(component);
        return Finished;
    }
}
