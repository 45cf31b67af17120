using RecModc.Ir;

namespace RecModc.Passes.Optimising.Simplifying;

/// <summary>A block of the output while it is being written.</summary>
internal sealed class Scope(Method method, Region region, Block output)
{
    public Method Method { get; } = method;

    public Region Region { get; } = region;

    public Block Output { get; } = output;

    /// <summary>How many blocks of the method enclose it.</summary>
    public int Depth { get; init; }

    public bool IsInLoop { get; set; }

    public bool IsOpen { get; set; } = true;

    /// <summary>Whether this is the program's own list of statements, whose variables are global.</summary>
    public bool IsTopLevel => Depth == 0 && Method.Function is null;

    public bool RunsOnce => Method.Function is null && !IsInLoop;

    public Scope Child(Block block, Region? inner = null, bool isLoop = false) =>
        new(Method, inner ?? Region, block) { Depth = Depth + 1, IsInLoop = IsInLoop || isLoop };
}

/// <summary>A function, or the top level, while it is being simplified.</summary>
internal sealed class Method(KnownFunction? function)
{
    public KnownFunction? Function { get; } = function;

    /// <summary>Its size so far; at the top level, that of the current statement.</summary>
    public int Size { get; set; } = function?.OwnSize ?? 0;

    /// <summary>The functions bound in it so far. They are simplified after it, when their uses are known.</summary>
    public List<KnownFunction> Declared { get; } = [];
}

/// <summary>Blocks that return to the same place under the same handler, so that code may move between them.</summary>
internal sealed class Region(Guard? guard)
{
    public Guard? Guard { get; } = guard;
}

/// <summary>How the body of a <see cref="Handle"/> may raise.</summary>
internal sealed class Guard
{
    /// <summary>The blocks that end in a <see cref="Raise"/>.</summary>
    public List<Scope> Raises { get; } = [];

    public bool MayRaiseOtherwise { get; set; }
}
