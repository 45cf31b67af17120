namespace RecModc.Differential.Generation;

// The forms of expression that belong to one type: literals, constructors and operators.
internal sealed partial class ProgramGenerator
{
    private static readonly string[] EdgeIntegers =
    [
        "9223372036854775807", "~9223372036854775808", "4611686018427387904", "3037000500", "4294967296",
        "2147483647", "~2147483648", "255", "~1",
    ];

    /// <summary>The simplest expression of a type. It has no effect on the store, and does not raise.</summary>
    private static string Constant(MlType type) => type switch
    {
        { Shape: Shape.Opaque } => type.Witness!,
        { Shape: Shape.Record } => type.Join(type.Parts.Select(Constant)),
        { Shape: Shape.Function } => $"(fn _ => {Constant(type.Parts[1])})",
        { Definition.Constructors: [var first, ..] } => Construct(first, type.ArgumentOf(first), Constant),
        { Shape: Shape.Container } => Contain(type, [Constant(type.Parts[0])]),
        { Name: "int" } => "1",
        { Name: "bool" } => "true",
        { Name: "string" } => "\"s\"",
        { Name: "char" } => "#\"c\"",
        { Name: "real" } => "1.5",
        { Name: "exn" } => "Div",
        { Name: "unit" } => "()",
        { Name: "Int32.int" or "IntInf.int" } => $"(1 : {type.Text})",
        _ => $"(0w1 : {type.Text})",
    };

    private static string Construct(Constructor constructor, MlType? argument, Func<MlType, string> write) =>
        argument is null ? constructor.Name : $"({constructor.Name} {write(argument)})";

    private static string Contain(MlType type, List<string> items) => type.Name switch
    {
        "ref" => $"(ref {items[0]})",
        "option" => $"(SOME {items[0]})",
        "list" => $"[{string.Join(", ", items)}]",
        _ => $"({Library(type)}.fromList [{string.Join(", ", items)}])",
    };

    private static string Library(MlType container) => char.ToUpperInvariant(container.Name[0]) + container.Name[1..];

    private string Literal(MlType type) => type.Name switch
    {
        "int" => Chance(12) ? $"({Pick(EdgeIntegers)} : int)" : $"{random.Next(-2, 9)}".Replace('-', '~'),
        "bool" => Pick("true", "false"),
        "string" => Pick("\"\"", "\"a\"", "\"ab\"", "\"b\\200\"", "\"ml\""),
        "char" => Pick("#\"a\"", "#\"b\"", "#\"\\000\"", "#\"\\255\""),
        "real" => Pick("0.0", "~0.0", "1.0", "0.25", "~2.5", "3.1", "1E300"),
        "unit" => "()",
        "Word8.word" => $"(0wx{Pick("0", "1", "80", "FF")} : {type.Text})",
        "Int32.int" => $"({Pick("0", "3", "~1", "46341", "2147483647", "~2147483648")} : {type.Text})",
        "IntInf.int" => $"({Pick([.. EdgeIntegers, "0", "2", "9223372036854775808"])} : {type.Text})",
        _ => $"(0wx{Pick("0", "1", "7", "FFFFFFFF", "8000000000000000", "FFFFFFFFFFFFFFFF")} : {type.Text})",
    };

    private string Introduction(MlType type, Scope scope, int depth)
    {
        string Part(MlType part) => Expression(part, scope, depth - 1);
        switch (type.Shape)
        {
            case Shape.Opaque:
                return Constant(type);
            case Shape.Record:
                return type.Join([.. type.Parts.Select(Part)]);
            case Shape.Function:
                return Lambda(type.Parts[0], type.Parts[1], scope, depth);
            case Shape.Container:
                return Collection(type, scope, depth);
            case Shape.Datatype:
                var constructors = type.Definition!.Constructors.Where(c => depth >= 0 || c.Children == 0).ToList();
                var constructor = Pick(constructors);
                return Construct(constructor, type.ArgumentOf(constructor), argument =>
                    argument.Is(type) ? Introduction(type, scope, depth - 1) : Introduction(argument, scope, depth));
            case Shape.Scalar when type.Is(MlType.Exn):
                var exception = Pick(scope.Exceptions);
                return Construct(exception, exception.Fields.SingleOrDefault(), Part);
            default:
                return depth < 0 || Chance(20) ? Literal(type) : Operation(type, scope, depth);
        }
    }

    private string Collection(MlType type, Scope scope, int depth)
    {
        var element = type.Parts[0];
        string Of(MlType wanted) => Expression(wanted, scope, depth);
        string Map(MlType from) => $"({Library(type)}.map {Lambda(from, element, scope, depth)} "
            + $"{Of(MlType.Container(type.Name, from))})";
        var (deep, single) = (depth > 0 ? 1 : 0, type.Name is "ref" or "option");
        var onLists = type.Name == "list" ? deep : 0;
        return OneOf(
            (4, () => Contain(type, Times(1, single ? 1 : 3, _ => Expression(element, scope, depth - 1)))),
            (type.Name is "list" or "option" ? 1 : 0, () => single ? "NONE" : "[]"),
            (single ? 0 : deep, () =>
                $"({Library(type)}.tabulate ({random.Next(5)}, {Lambda(MlType.Int, element, scope, depth)}))"),
            (type.Name is "ref" or "array" ? 0 : deep, () => Map(AnyType(scope, 1))),
            (2 * onLists, () => $"({Of(element)} :: {Of(type)})"),
            (onLists, () => $"(clipList ({Of(type)} @ rev {Of(type)}))"),
            (onLists, () => $"(List.filter {Lambda(element, MlType.Bool, scope, depth)} {Of(type)})"));
    }

    private string Operation(MlType type, Scope scope, int depth)
    {
        string Of(MlType operand) => Expression(operand, scope, depth == 0 ? -1 : depth);
        string Infix(MlType operand, params string[] names) => $"({Of(operand)} {Pick(names)} {Of(operand)})";
        string Binary(MlType operand, params string[] names) => $"({Pick(names)} ({Of(operand)}, {Of(operand)}))";
        string Unary(MlType operand, params string[] names) => $"({Pick(names)} {Of(operand)})";
        return type.Name switch
        {
            "int" => OneOf<string>(
                (12, () => Infix(type, "+", "+", "-", "-", "*", "*", "div", "mod")),
                (2, () => Binary(type, "Int.quot", "Int.rem", "Int.min", "Int.max")),
                (1, () => Unary(type, "~", "abs")),
                (1, () => Unary(MlType.String, "size")),
                (1, () => Unary(MlType.Char, "ord")),
                (1, () => Unary(MlType.Word, "Word64.toIntX")),
                (1, () => Unary(MlType.ListOf(AnyType(scope, 0)), "length"))),
            "bool" => OneOf<string>(
                (5, () => Infix(MlType.Int, "<", "<=", ">", ">=", "=", "<>")),
                (2, () => Infix(Pick(MlType.String, MlType.Char, MlType.Real, MlType.Word), "<", "<=", ">", ">=")),
                (3, () => Infix(TypeWhere(scope, operand => operand.IsComparable), "=", "<>")),
                (2, () => Infix(type, "andalso", "orelse")),
                (1, () => Unary(type, "not"))),
            "string" => OneOf<string>(
                (2, () => $"(clipString {Infix(type, "^")})"),
                (1, () => Unary(MlType.Int, "Int.toString")),
                (1, () => Unary(MlType.Char, "str"))),
            "char" => Chance(50)
                ? $"(chr ({Of(MlType.Int)} mod 260))"
                : $"(String.sub ({Of(MlType.String)}, {Index(scope)}))",
            "real" => Chance(75)
                ? Binary(type, "Real.+", "Real.-", "Real.*", "Real./")
                : $"(real ({Of(MlType.Int)} mod 1000))",
            "unit" => depth > 0 ? $"({Effect(scope, depth - 1)})" : "()",
            "Word8.word" => Chance(75)
                ? Binary(type, "Word8.+", "Word8.-", "Word8.*", "Word8.mod", "Word8.xorb")
                : $"(Word8.{Pick("<<", "~>>")} ({Of(type)}, {Pick("0w1", "0w7")}))",
            "Int32.int" => Binary(type, "Int32.+", "Int32.-", "Int32.*", "Int32.div", "Int32.mod"),
            "IntInf.int" =>
                $"(clipLarge {Binary(type, "IntInf.+", "IntInf.-", "IntInf.*", "IntInf.div", "IntInf.mod")})",
            _ => OneOf<string>(
                (4, () => Binary(type, "Word64.+", "Word64.-", "Word64.*", "Word64.div", "Word64.andb", "Word64.xorb")),
                (2, () => $"(Word64.{Pick("<<", ">>", "~>>")} ({Of(type)}, {Pick("0w0", "0w1", "0w33", "0w63")}))"),
                (1, () => Unary(MlType.Int, "Word64.fromInt"))),
        };
    }

    /// <summary>A function that turns a value into text. It calls any function that it meets.</summary>
    private static string Show(MlType type) => type switch
    {
        { Shape: Shape.Opaque } => type.Observer,
        { Shape: Shape.Function } =>
            $"(showFunction {Show(type.Parts[1])} (fn () => {Constant(type.Parts[0])}))",
        { Shape: Shape.Record } => $"(fn {type.Join(type.Labels.Select(label => "p" + label))} => bracket "
            + $"[{string.Join(", ", type.Parts.Zip(type.Labels, (part, label) => $"{Show(part)} p{label}"))}])",
        { Shape: Shape.Datatype } => $"(show_{type.Name} {string.Concat(type.Parts.Select(Show))} 4)",
        { Shape: Shape.Container } => $"(show_{type.Name} {Show(type.Parts[0])})",
        _ => "show_" + type.Name.Split('.')[0],
    };
}
