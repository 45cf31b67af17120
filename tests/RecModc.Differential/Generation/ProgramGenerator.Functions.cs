namespace RecModc.Differential.Generation;

// Named functions. A recursive one takes a count before its argument, and calls on with one less.
internal sealed partial class ProgramGenerator
{
    /// <summary>The shape that the functions of one recursive group share.</summary>
    private sealed record Recursion(MlType From, MlType To, bool IsCurried)
    {
        public string Type => $"int {(IsCurried ? "->" : "*")} {From.Text} -> {To.Text}";

        public string Apply(string function, string count, string argument) =>
            IsCurried ? $"{function} ({count}) {argument}" : $"{function} ({count}, {argument})";

        /// <summary>A function of the group as others see it, with its count filled in.</summary>
        public Binding Entry(string function, int count) =>
            new($"(fn a => {Apply(function, $"{count}", "a")})", MlType.Function(From, To))
            {
                Call = argument => $"({Apply(function, $"{count}", argument)})",
            };
    }

    private (string Text, List<Binding> Functions) Functions(Scope scope, int depth, MlType? result) => OneOf(
        (3, () => Monomorphic(scope, depth, result ?? AnyType(scope))),
        (3, () => Polymorphic(scope, depth, result)),
        (4, () => Recursive(scope, depth, result ?? AnyType(scope))));

    private (string, List<Binding>) Monomorphic(Scope scope, int depth, MlType result)
    {
        var (name, parameters) = (Fresh("f"), Times(1, 3, _ => AnyType(scope)));
        var clauses = Times(0, 2, _ => Clause(name, parameters, result, scope, depth - 1, refutable: true));
        clauses.Add(Clause(name, parameters, result, scope, depth, refutable: false));
        return ($"fun {string.Join(" | ", clauses)}", [new Binding(name, Curried(parameters, result))]);
    }

    private (string, List<Binding>) Polymorphic(Scope scope, int depth, MlType? result)
    {
        var (name, witness) = (Fresh("f"), Fresh("w"));
        var variable = new MlType(Shape.Opaque, Fresh(Pick("'a", "'a", "''a"))) { Witness = witness };
        var inner = scope.WithType(variable).With(witness, variable);
        var parameters = Times(1, 2, _ => AnyType(inner));
        result = result is null || Chance(50) ? AnyType(inner) : result;
        var clause = Clause($"{name} ({witness} : {variable.Text})", parameters, result, inner, depth, false);
        var function = new Binding(name, Curried([variable, .. parameters], result), variable);
        return ($"fun {variable.Text} {clause}", [function]);
    }

    private static MlType Curried(IEnumerable<MlType> parameters, MlType result) =>
        parameters.Reverse().Aggregate(result, (to, from) => MlType.Function(from, to));

    private string Clause(string head, List<MlType> parameters, MlType result, Scope scope, int depth, bool refutable)
    {
        var patterns = parameters.ConvertAll(parameter => Pattern(parameter, ref scope, refutable && Chance(70)));
        return $"{head} {string.Join(' ', patterns)} : {result.Text} = {Expression(result, scope, depth)}";
    }

    private (string, List<Binding>) Recursive(Scope scope, int depth, MlType result)
    {
        var shape = new Recursion(AnyType(scope), result, Chance(40));
        var group = Times(1, Pick(1, 1, 3), _ => Fresh("f"));
        var clauses = group.ConvertAll(name => RecursiveClause(name, Pick(group), shape, scope, depth - 1));
        return ($"fun {string.Join(" and ", clauses)}", [shape.Entry(group[0], random.Next(1, 6))]);
    }

    private string RecursiveClause(string name, string callee, Recursion shape, Scope scope, int depth)
    {
        var (count, to) = (Fresh("n"), shape.To);
        var parameter = Pattern(shape.From, ref scope, refutable: false);
        scope = scope.With(count, MlType.Int);
        string Of(MlType type) => Expression(type, scope, depth);
        string Call() => $"({shape.Apply(callee, $"{count} - 1", Of(shape.From))})";
        string Continue(string bound) =>
            $"let val {bound} : {to.Text} = {Call()} in {Expression(to, scope.With(bound, to), depth)} end";

        // The call in the last field of a constructor is the one that a compiler may turn into a loop.
        string Build(Constructor constructor) => Construct(constructor, to.ArgumentOf(constructor), argument =>
            argument.Is(to) ? Call() : argument.Join([.. argument.Parts.SkipLast(1).Select(Of), Call()]));

        var recursive = to.Definition?.Constructors.Where(constructor => constructor.Children > 0).ToList() ?? [];
        var step = OneOf(
            (2, Call),
            (2, () => $"({Effect(scope, depth)}; {Call()})"),
            (2, () => $"if {Of(MlType.Bool)} then {Call()} else {Continue(Fresh("r"))}"),
            (3, () => Continue(Fresh("r"))),
            (1, () => $"({Call()} handle {Handler(to, scope, depth)})"),
            (1, () => $"({Of(to)} handle _ => {Call()})"),
            (to.Name == "list" ? 10 : 0, () => $"{Of(to.Parts[0])} :: {Call()}"),
            (recursive.Count > 0 ? 10 : 0, () => Build(Pick(recursive))));
        return $"{shape.Apply(name, $"{count} : int", parameter)} : {to.Text} = "
            + $"if {count} <= 0 then {Of(to)} else {step}";
    }
}
