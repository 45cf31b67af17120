using RecModc.Differential.Generation;

namespace RecModc.Differential;

/// <summary>Shrinks a program that fails, by dropping declarations and turning expressions into constants.</summary>
internal sealed class Reducer(int seed, Func<GeneratedProgram, bool> stillFails)
{
    private readonly HashSet<int> dropped = [];
    private readonly HashSet<int> pruned = [];

    public GeneratedProgram Reduce()
    {
        DropDeclarations();
        PruneExpressions();
        DropDeclarations();
        return Current();
    }

    private GeneratedProgram Current()
    {
        var whole = ProgramGenerator.Generate(seed, pruned);
        return whole with
        {
            Declarations = [.. whole.Declarations.Where((_, index) => !dropped.Contains(index))],
            InUnit = whole.InUnit - dropped.Count(index => index < whole.InUnit),
        };
    }

    // Last first, since a declaration can go only after those that use it.
    private void DropDeclarations()
    {
        for (var index = ProgramGenerator.Generate(seed).Declarations.Count - 1; index >= 0; index--)
        {
            Try(dropped, index);
        }
    }

    private void PruneExpressions()
    {
        foreach (var expression in Current().Expressions)
        {
            Try(pruned, expression);
        }
    }

    private void Try(HashSet<int> changes, int change)
    {
        var before = Current().Text;
        if (changes.Add(change) && Current() is var after && after.Text != before && !stillFails(after))
        {
            changes.Remove(change);
        }
    }
}
