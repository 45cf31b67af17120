namespace RecModc.Differential.Generation;

/// <summary>A program that follows the prelude. Its first <paramref name="InUnit"/> declarations are a unit.</summary>
internal sealed record GeneratedProgram(int Seed, bool IsPlainSml, IReadOnlyList<string> Declarations, int InUnit)
{
    /// <summary>The numbers of the expressions that are not yet a constant, each before those inside it.</summary>
    public IReadOnlyList<int> Expressions { get; init; } = [];

    public string UnitText => Lines(Declarations.Take(InUnit));

    public string MainText => Lines(Declarations.Skip(InUnit));

    public string Text => Lines(Declarations);

    public override string ToString() => $"the program of seed {Seed}";

    private static string Lines(IEnumerable<string> declarations) =>
        string.Concat(declarations.Select(declaration => declaration + ";\n"));
}
