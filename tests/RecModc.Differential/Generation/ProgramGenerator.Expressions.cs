namespace RecModc.Differential.Generation;

// The forms of expression that can have any type. Each is written atomic, so that it can stand anywhere.
internal sealed partial class ProgramGenerator
{
    private string Expression(MlType type, Scope scope, int depth)
    {
        var (number, position) = (expressionCount++, expressions.Count);
        var text = depth <= 0 ? Use(type, scope, depth) : Compound(type, scope, depth - 1);
        if (pruned.Contains(number))
        {
            expressions.RemoveRange(position, expressions.Count - position);
            return Constant(type);
        }

        expressions.Insert(position, number);
        return text;
    }

    private string Compound(MlType type, Scope scope, int depth)
    {
        string Same() => Expression(type, scope, depth);
        string Test() => Expression(MlType.Bool, scope, depth);
        return OneOf(
            (14, () => Use(type, scope, depth)),
            (16, () => Introduction(type, scope, depth)),
            (4, () => $"(if {Test()} then {Same()} else {Same()})"),
            (4, () => LetValue(type, scope, depth)),
            (3, () => LetFunctions(type, scope, depth)),
            (5, () => Case(type, scope, depth)),
            (5, () => $"({Effect(scope, depth)}; {Same()})"),
            (3, () => $"({Same()} handle {Handler(type, scope, depth)})"),
            (2, () => $"(if {Test()} then raise {Expression(MlType.Exn, scope, depth)} else {Same()})"),
            (1, () => LetException(type, scope, depth)),
            (2, () => Fold(type, scope, depth)),
            (1, () => Element(type, scope, depth)),
            (2, () => Apply(type, scope, depth)));
    }

    /// <summary>Gets the type out of something in scope, by calling, selecting and dereferencing it.</summary>
    private string Use(MlType type, Scope scope, int depth)
    {
        var routes = scope.Values.SelectMany(value => Routes(value, value.Type, type, []))
            .Where(route => depth > 0 || route.Steps.Length <= 1).ToList();
        if (routes.Count == 0 || Chance(15))
        {
            return Introduction(type, scope, depth);
        }

        // The larger of two draws favours the innermost names.
        var (value, steps, image) = routes[Math.Max(random.Next(routes.Count), random.Next(routes.Count))];
        var (text, current, call) = (value.Name, Instance(value, scope, image), value.Call);
        foreach (var step in steps)
        {
            call ??= argument => $"({text} {argument})";
            text = current.Shape switch
            {
                Shape.Function when depth > 0 => call(Expression(current.Parts[0], scope, depth)),
                Shape.Function => call(Constant(current.Parts[0])),
                Shape.Record => $"(#{current.Labels[step]} ({text} : {current.Text}))",
                _ => current.Name == "ref" ? $"(! {text})" : $"(Array.sub ({text}, {Index(scope)}))",
            };
            (current, call) = (current.Parts[step], null);
        }

        return text;
    }

    private static IEnumerable<(Binding Value, int[] Steps, MlType? Image)> Routes(
        Binding value, MlType from, MlType to, int[] steps)
    {
        MlType? image = null;
        var onward = from switch
        {
            { Shape: Shape.Function } => [1],
            { Shape: Shape.Record } or { Name: "ref" or "array" } => Enumerable.Range(0, from.Parts.Count),
            _ => [],
        };
        var routes = onward.SelectMany(step => Routes(value, from.Parts[step], to, [.. steps, step]));
        return from.Matches(to, value.TypeVariable, ref image) ? routes.Prepend((value, steps, image)) : routes;
    }

    private MlType Instance(Binding value, Scope scope, MlType? image = null) => value.TypeVariable is { } variable
        ? value.Type.Substitute(
            variable, image ?? TypeWhere(scope, type => !variable.IsEqualityVariable || type.IsComparable))
        : value.Type;

    private string LetValue(MlType type, Scope scope, int depth)
    {
        var bound = AnyType(scope);
        var value = Expression(bound, scope, depth);
        var pattern = Pattern(bound, ref scope, refutable: Chance(5));
        return $"let val {pattern} = {value} in {Expression(type, scope, depth)} end";
    }

    private string LetFunctions(MlType type, Scope scope, int depth)
    {
        var (text, functions) = Functions(scope, depth, Chance(70) ? type : null);
        return $"let {text} in {Use(type, scope.With(functions), depth)} end";
    }

    private string LetException(MlType type, Scope scope, int depth)
    {
        var declaration = NewException(ref scope);
        var body = Expression(type, scope, depth + 1);
        return $"let {declaration} in {body} handle {Handler(type, scope, depth)} end";
    }

    private string Case(MlType type, Scope scope, int depth)
    {
        var tested = TypeWhere(scope, candidate => candidate.Shape is not (Shape.Function or Shape.Opaque));
        return $"(case {Expression(tested, scope, depth)} of {Match(tested, type, scope, depth)})";
    }

    private string Apply(MlType type, Scope scope, int depth)
    {
        var from = AnyType(scope);
        return $"({Expression(MlType.Function(from, type), scope, depth)} {Expression(from, scope, depth)})";
    }

    private string Fold(MlType type, Scope scope, int depth)
    {
        var items = MlType.Container(Pick("list", "list", "array", "vector"), AnyType(scope, 1));
        var step = Lambda(MlType.Tuple(items.Parts[0], type), type, scope, depth);
        var fold = $"{Library(items)}.{Pick("foldl", "foldr")}";
        return $"({fold} {step} {Expression(type, scope, 0)} {Expression(items, scope, depth)})";
    }

    private string Element(MlType type, Scope scope, int depth)
    {
        string From(string container) => Expression(MlType.Container(container, type), scope, depth);
        return OneOf<string>(
            (1, () => $"(hd {From("list")})"),
            (1, () => $"(getOpt ({From("option")}, {Expression(type, scope, depth)}))"),
            (1, () => $"(Vector.sub ({From("vector")}, {Index(scope)}))"));
    }

    private string Effect(Scope scope, int depth)
    {
        var cells = scope.Values.Where(value => value.Type.Name is "ref" or "array" && IsAssignable(value.Type))
            .ToList();
        return OneOf(
            (2, () => $"print \"{expressionCount} \""),
            (3, () => Trace(AnyType(scope, 1), scope, depth)),
            (cells.Count == 0 ? 0 : 8, () => Assignment(Pick(cells), scope, depth)),
            (1, () => $"ignore {Expression(AnyType(scope), scope, depth)}"),
            (depth > 0 ? 2 : 0, () => While(scope, depth - 1)));
    }

    private string Trace(MlType type, Scope scope, int depth) =>
        $"print ({Show(type)} {Expression(type, scope, depth)} ^ \" \")";

    private static bool IsAssignable(MlType type) => type.IsFirstOrder
        || (type.Shape is not (Shape.Opaque or Shape.Datatype) && type.Parts.All(IsAssignable));

    private string Assignment(Binding cell, Scope scope, int depth)
    {
        // A stored function that could call others could tie a knot through the store, and never end.
        var content = cell.Type.Parts[0];
        var value = Expression(content, content.IsFirstOrder ? scope : scope.FirstOrderPart(), depth);
        return cell.Type.Name == "ref"
            ? $"{cell.Name} := {value}"
            : $"Array.update ({cell.Name}, {Index(scope)}, {value})";
    }

    private string While(Scope scope, int depth)
    {
        var (counter, total, type) = (Fresh("i"), Fresh("r"), TypeWhere(scope, type => type.IsFirstOrder));
        var first = Expression(type, scope, 0);
        var inner = scope.With($"(! {counter})", MlType.Int).With(total, MlType.Container("ref", type));
        return $"let val {counter} = ref (0 : int) val {total} : {type.Text} ref = ref {first} in "
            + $"while ! {counter} < {random.Next(5)} do ({Effect(inner, depth)}; "
            + $"{total} := {Expression(type, inner, depth + 1)}; {counter} := ! {counter} + 1); "
            + $"print ({Show(type)} (! {total})) end";
    }

    /// <summary>An index that is usually, but not always, in range.</summary>
    private string Index(Scope scope) =>
        Chance(60) ? "0" : $"{Expression(MlType.Int, scope, 0)}{Pick(" mod 2", " mod 3", "")}";
}
