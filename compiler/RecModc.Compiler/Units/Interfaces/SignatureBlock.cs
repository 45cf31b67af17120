using RecModc.Semantics;

namespace RecModc.Units.Interfaces;

/// <summary>One <c>sig ... end</c> of a printed interface, or its top level.</summary>
/// <param name="label">The name by which the enclosing one reaches it; null if it is opened, or cannot be
/// reached.</param>
internal sealed class SignatureBlock(Env env, SignatureBlock? parent, string? label)
{
    public Env Env { get; } = env;

    public SignatureBlock? Parent { get; } = parent;

    public string? Label { get; } = label;

    public Dictionary<string, SignatureBlock> Children { get; } = [];

    /// <summary>
    /// Set when something inside it mentions a later component, so that it must be written with <c>rec</c>.
    /// </summary>
    public bool IsRecursive { get; set; }

    public IEnumerable<SignatureBlock> Outwards => Parent?.Outwards.Prepend(this) ?? [this];

    /// <summary>The variable of its <c>rec</c>.</summary>
    public string Self => Label is null ? "Self" : Label + "'";
}
