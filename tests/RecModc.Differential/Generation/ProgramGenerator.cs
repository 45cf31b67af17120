namespace RecModc.Differential.Generation;

/// <summary>
/// Writes a random program that is well typed, ends, and prints what it computes. It works from types: asked for an
/// expression of some type, it picks a form that has that type and asks for the parts. Loops and recursion count down
/// from small numbers, and nothing else can go round. Names end in the seed, so that programs can be joined.
/// </summary>
internal sealed partial class ProgramGenerator
{
    private const int Depth = 3;

    private readonly int seed;
    private readonly Random random;
    private readonly IReadOnlySet<int> pruned;
    private readonly List<int> expressions = [];
    private readonly List<string> declarations = [];
    private Scope top = Scope.Initial;
    private int names;
    private int expressionCount;

    private ProgramGenerator(int seed, IReadOnlySet<int> pruned)
    {
        this.seed = seed;
        this.pruned = pruned;
        random = new Random(seed);
    }

    /// <summary>The program of a seed, with a constant for each pruned expression and the rest unchanged.</summary>
    public static GeneratedProgram Generate(int seed, IReadOnlySet<int>? pruned = null) =>
        new ProgramGenerator(seed, pruned ?? new HashSet<int>()).Program();

    private GeneratedProgram Program()
    {
        var isPlain = Chance(50);
        declarations.Add($"val () = print \"seed {seed}\\n\"");
        Repeat(0, 2, DeclareDatatype);
        Repeat(0, 1, DeclareException);
        List<Action> forms =
        [
            DeclareValue, DeclareState, DeclareFunctions, DeclareFunctions, DeclareFunctions,
            () => DeclareFunctor(isPlain),
        ];
        forms.AddRange(isPlain ? [] : [DeclareRecursiveStructures, DeclareRecursiveStructures, DeclareNestedDatatype]);
        Repeat(2, 4, () => Pick(forms)());
        Repeat(1, 2, DeclareValue);
        var inUnit = Chance(50) ? random.Next(1, declarations.Count) : 0;
        return new GeneratedProgram(seed, isPlain, declarations, inUnit) { Expressions = expressions };
    }

    private void Repeat(int least, int most, Action action)
    {
        for (var left = random.Next(least, most + 1); left > 0; left--)
        {
            action();
        }
    }

    private string Fresh(string prefix) => $"{prefix}{names++}_{seed}";

    private bool Chance(int percent) => random.Next(100) < percent;

    private T Pick<T>(params IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private List<T> Times<T>(int least, int most, Func<int, T> make) =>
        [.. Enumerable.Range(0, random.Next(least, most + 1)).Select(make)];

    private T OneOf<T>(params (int Weight, Func<T> Make)[] choices)
    {
        var left = random.Next(choices.Sum(choice => choice.Weight));
        return choices.First(choice => (left -= choice.Weight) < 0).Make();
    }

    private MlType AnyType(Scope scope, int depth = 2)
    {
        MlType Part() => AnyType(scope, depth - 1);
        var nested = depth > 0 ? 1 : 0;
        var known = scope.Values.Where(value => value.TypeVariable is null).Select(value => value.Type)
            .Select(type => type.Shape == Shape.Function ? type.Parts[1] : type).ToList();
        return OneOf(
            (8, () => MlType.Int),
            (6, () => Pick(MlType.Bool, MlType.String, MlType.Real, MlType.Char, MlType.Word, MlType.Unit, MlType.Exn)),
            (1, () => Pick(MlType.Byte, MlType.Int32, MlType.Large)),
            (scope.OpaqueTypes.IsEmpty ? 0 : 5, () => Pick(scope.OpaqueTypes)),
            (known.Count == 0 ? 0 : 6 * nested, () => Pick(known)),
            (3 * nested, () => MlType.Tuple(Times(2, 3, _ => Part()))),
            (nested, () => MlType.Record(Times(1, 3, _ => Part()))),
            (3 * nested, () => MlType.Function(Part(), Part())),
            (5 * nested, () => MlType.Container(Pick("list", "list", "option", "ref", "array", "vector"), Part())),
            (scope.Datatypes.IsEmpty ? 0 : 5 * nested, () => MlType.Of(Pick(scope.Datatypes), Part())));
    }

    private MlType TypeWhere(Scope scope, Func<MlType, bool> wanted)
    {
        var type = AnyType(scope);
        return wanted(type) ? type : TypeWhere(scope, wanted);
    }
}
