namespace RecModc.Differential.Generation;

// Top-level declarations of the core language. No exception escapes from one, so a program always runs to its end.
internal sealed partial class ProgramGenerator
{
    private void DeclareDatatype()
    {
        var hasParameter = Chance(40);
        MlType Field() => hasParameter && Chance(50) ? MlType.Parameter : AnyType(top, 1);
        var datatype = new Datatype(Fresh("d"), hasParameter, Times(1, 4, index =>
            new Constructor(Fresh("C"), Times(0, 2, _ => Field()), index == 0 ? 0 : Pick(0, 1, 1, 2))));
        var type = MlType.Of(datatype, MlType.Parameter);
        var alternatives = datatype.Constructors.Select(constructor =>
            constructor.Name + (type.ArgumentOf(constructor) is { } argument ? $" of {argument.Text}" : ""));
        declarations.Add($"datatype {type.Text} = {string.Join(" | ", alternatives)}");

        var show = $"show_{datatype.Name}{(hasParameter ? " showParameter" : "")}";
        var child = new MlType(Shape.Opaque, "child") { Observer = $"({show} (depth - 1))" };
        var cases = datatype.Constructors.Select(constructor => type.ArgumentOf(constructor) is { } argument
            ? $"{constructor.Name} x => \"{constructor.Name}\" ^ {Show(argument.Substitute(type, child))} x"
            : $"{constructor.Name} => \"{constructor.Name}\"");
        declarations.Add($"fun {show} (depth : int) value = "
            + $"if depth = 0 then \"...\" else case value of {string.Join(" | ", cases)}");
        top = top with { Datatypes = top.Datatypes.Add(datatype) };
    }

    private void DeclareException() => declarations.Add(NewException(ref top));

    private string NewException(ref Scope scope)
    {
        MlType[] payload = Chance(30) ? [] : [TypeWhere(scope, type => type.IsComparable)];
        var exception = new Constructor(Fresh("E"), payload);
        scope = scope with { Exceptions = scope.Exceptions.AddRange([exception, exception]) };
        return $"exception {exception.Name}{string.Concat(payload.Select(type => $" of {type.Text}"))}";
    }

    private void DeclareValue() => DeclareValue(AnyType(top), Depth + 1);

    private void DeclareState() => DeclareValue(MlType.Container(Pick("ref", "ref", "array"), AnyType(top, 1)), 1);

    private void DeclareValue(MlType type, int depth)
    {
        var value = new Binding(Fresh("v"), type);
        declarations.Add(Value(value.Name, type, top, depth));
        top = top.With(value);
        Observe(value);
    }

    private string Value(string name, MlType type, Scope scope, int depth) =>
        $"val {name} : {type.Text} = {Total(type, scope, depth)}";

    /// <summary>An expression that prints any exception that it raises, and gives a constant instead.</summary>
    private string Total(MlType type, Scope scope, int depth) =>
        $"{Expression(type, scope, depth)} handle e => (report e; {Constant(type)})";

    private void DeclareFunctions()
    {
        var (text, functions) = Functions(top, Depth, result: null);
        declarations.Add(text);
        functions.ForEach(function => Repeat(1, 2, () => Observe(function)));
        top = top.With(functions);
    }

    /// <summary>Prints a value, or the result of giving a function all its arguments.</summary>
    private void Observe(Binding value)
    {
        var (text, type) = (value.Name, Instance(value, top));
        for (; type.Shape == Shape.Function; type = type.Parts[1])
        {
            text = $"({text} {Expression(type.Parts[0], top, 1)})";
        }

        declarations.Add($"val () = print ({Show(type)} {text} ^ \"\\n\") handle e => report e");
    }
}
