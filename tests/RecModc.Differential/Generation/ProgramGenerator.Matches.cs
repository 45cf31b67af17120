namespace RecModc.Differential.Generation;

// Patterns and matches. Redundant and inexhaustive ones are wanted: they are only warnings, and Match is a result.
internal sealed partial class ProgramGenerator
{
    private string Lambda(MlType from, MlType to, Scope scope, int depth) =>
        $"(fn {Rule(from, to, scope, depth - 1, refutable: false)})";

    private string Match(MlType from, MlType to, Scope scope, int depth)
    {
        var rules = Times(1, 3, _ => Rule(from, to, scope, depth, refutable: true));
        return string.Join(" | ", Chance(92) ? [.. rules, Rule(from, to, scope, 0, refutable: false)] : rules);
    }

    private string Handler(MlType type, Scope scope, int depth) =>
        string.Join(" | ", Times(1, 3, _ => Rule(MlType.Exn, type, scope, depth - 1, refutable: Chance(75))));

    private string Rule(MlType from, MlType to, Scope scope, int depth, bool refutable)
    {
        var pattern = Pattern(from, ref scope, refutable);
        return $"{pattern} => {Expression(to, scope, depth)}";
    }

    /// <summary>An atomic pattern with its type written out. Its variables join the scope.</summary>
    private string Pattern(MlType type, ref Scope scope, bool refutable)
    {
        List<Binding> bound = [];
        var text = Pattern(type, scope, bound, refutable, depth: 2);
        scope = scope.With(bound);
        return $"({text} : {type.Text})";
    }

    private string Pattern(MlType type, Scope scope, List<Binding> bound, bool refutable, int depth)
    {
        string Part(MlType part) => Pattern(part, scope, bound, refutable && Chance(50), depth - 1);
        string Variable()
        {
            bound.Add(new Binding(Fresh("x"), type));
            return bound[^1].Name;
        }

        string Constructed(Constructor constructor) => Construct(
            constructor,
            type.Definition is null ? constructor.Fields.SingleOrDefault() : type.ArgumentOf(constructor),
            Part);

        var shape = depth < 0 ? null : type switch
        {
            { Shape: Shape.Record } when refutable || Chance(75) => type.Join([.. type.Parts.Select(Part)]),
            { Name: "ref" } when Chance(30) => $"(ref {Part(type.Parts[0])})",
            _ when !refutable => null,
            { Definition: { } datatype } => Constructed(Pick(datatype.Constructors)),
            { Name: "exn" } => Constructed(Pick(scope.Exceptions)),
            { Name: "option" } => Chance(30) ? "NONE" : $"(SOME {Part(type.Parts[0])})",
            { Name: "list" } when Chance(50) => $"({Part(type.Parts[0])} :: {Part(type)})",
            { Name: "list" } => Contain(type, Times(0, 2, _ => Part(type.Parts[0]))),
            { Shape: Shape.Scalar, Name: not "real" } => Literal(type),
            _ => null,
        };
        return shape is null ? (Chance(10) ? "_" : Variable()) : Chance(15) ? $"({Variable()} as {shape})" : shape;
    }
}
