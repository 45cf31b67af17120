using RecModc.Ir;

namespace RecModc.Passes;

/// <summary>A named step that rewrites a program in place.</summary>
internal sealed record Pass(string Name, Action<IrProgram> Run);

/// <summary>The passes between linking and the back end, in order.</summary>
internal static class Pipeline
{
    /// <summary>The passes for a linked program. All are optional, so there are none without optimising.</summary>
    public static IReadOnlyList<Pass> Passes(bool optimise) => optimise ? Optimising() : [];

    private static Pass[] Optimising() => [];
}
