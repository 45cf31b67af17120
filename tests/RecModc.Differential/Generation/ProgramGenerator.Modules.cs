namespace RecModc.Differential.Generation;

// Signatures, functors and recursive structures. Every structure has a type t, with `make` and `show` for it.
internal sealed partial class ProgramGenerator
{
    private const string AbstractType = "type t val make : int -> t val show : t -> string";

    private static MlType TypeOf(string structure) =>
        new(Shape.Opaque, $"{structure}.t") { Witness = $"({structure}.make 2)", Observer = $"{structure}.show" };

    private static Scope WithStructure(Scope scope, string name) =>
        scope.WithType(TypeOf(name)).With($"{name}.make", MlType.Function(MlType.Int, TypeOf(name)));

    /// <summary>A signature, a structure and a functor that have it, and uses of the functor.</summary>
    private void DeclareFunctor(bool isPlain)
    {
        var (signature, first, functor, parameter) = (Fresh("SIG"), Fresh("S"), Fresh("F"), Fresh("P"));
        var self = new MlType(Shape.Opaque, "t");
        var member = MlType.Function(MlType.Tuple(self, AnyType(top, 1)), Chance(50) ? self : AnyType(top, 1));
        Binding MemberOf(string name) => new($"{name}.member", member.Substitute(self, TypeOf(name)));

        string Body(Scope scope)
        {
            var (type, seedName) = (AnyType(scope), Fresh("n"));
            var made = Total(type, scope.With(seedName, MlType.Int), 1);
            var (name, cell) = (Fresh("v"), MlType.Container("ref", MlType.Int));
            return $"{Pick(":", ":>")} {signature} = struct {NewException(ref scope)} type t = {type.Text} "
                + $"{Value(name, cell, scope, 0)} "
                + $"fun make ({seedName} : int) : t = {made} fun show (x : t) = {Show(type)} x "
                + Value("member", member.Substitute(self, type), scope.With(name, cell), 3)
                + " end";
        }

        declarations.Add($"signature {signature} = sig {AbstractType} val member : {member.Text} end");
        declarations.Add($"structure {first} {Body(top)}");
        var inside = WithStructure(top, parameter).With(MemberOf(parameter));
        declarations.Add($"functor {functor} ({parameter} : {signature}) {Body(inside)}");
        Repeat(1, 2, () =>
        {
            var (name, twice, other) = (Fresh("S"), Fresh("H"), Fresh("S"));
            declarations.Add(OneOf<string>(
                (2, () => $"structure {name} = {functor} ({first})"),
                (1, () => $"structure {name} = {functor} ({functor} ({first}))"),
                (isPlain ? 0 : 1, () =>
                    $"functor {twice} (G : functor (A : {signature}) -> {signature}) (A : {signature}) = G (G (A)) "
                    + $"structure {name} = {twice} ({functor}) ({first})"),
                (isPlain ? 0 : 2, () =>
                    $"structure {other} = {functor} ({first}) structure {name} as {signature} = "
                    + $"if {Total(MlType.Bool, top, 1)} then [structure {first} as {signature}] "
                    + $"else [structure {other} as {signature}]")));
            top = WithStructure(top, name).With(MemberOf(name));
            Observe(MemberOf(name));
        });
    }

    /// <summary>
    /// Structures whose types, functions and values refer to one another, in each way of tying the knot. Some values
    /// are read, and some functions are named or called, before they are defined.
    /// </summary>
    private void DeclareRecursiveStructures()
    {
        var (signature, whole, parts) = (Fresh("SIG"), Fresh("R"), Times(1, 3, _ => Fresh("S")));
        var shape = new Recursion(AnyType(top), AnyType(top), Chance(40));
        var constant = TypeWhere(top, type => type.IsFirstOrder);
        var specification = $"sig {AbstractType} val step : {shape.Type} val constant : {constant.Text} end";
        string Each(string separator, Func<string, string> write) => string.Join(separator, parts.Select(write));

        string Body(string prefix)
        {
            var (next, alias) = (prefix + Pick(parts), Fresh("f"));
            var callee = Chance(30) ? alias : $"{next}.step";
            var scope = Chance(50) ? top.With($"{prefix}{Pick(parts)}.constant", constant) : top;
            var early = Chance(40) ? scope.With(shape.Entry($"{prefix}{Pick(parts)}.step", 2)) : scope;
            string[] members =
            [
                $"fun {RecursiveClause("step", callee, shape, scope, 2)}",
                Value("constant", constant, early, 2),
            ];
            random.Shuffle(members);
            return $"struct datatype t = Last of int | Next of {next}.t "
                + $"fun make n = if n mod 3 = 0 then Last n else Next ({next}.make (n mod 3 - 1)) "
                + $"fun show (Last n) = show_int n | show (Next x) = \">\" ^ {next}.show x "
                + $"val {alias} = {next}.step {string.Join(' ', members)} end";
        }

        string Tie(Func<string, string> definition) =>
            $"structure {whole} = rec (X : {signature}) struct {Each(" ", definition)} end open {whole}";

        declarations.Add($"signature {signature} = sig {Each(" ", part => $"structure {part} : {specification}")} end");
        var style = random.Next(3);
        if (style == 0)
        {
            declarations.Add($"structure rec {Each(" and ", part => $"{part} :> {specification} = {Body("")}")}");
        }
        else if (style == 1)
        {
            declarations.Add(Tie(part => $"structure {part}{Pick("", $" :> {specification}")} = {Body("X.")}"));
        }
        else
        {
            var marked = Chance(50);
            parts.ForEach(part => declarations.Add(
                $"functor F{part} (X : {signature}){(marked ? $" for X.{part}" : "")} = {Body("X.")}"));
            declarations.Add(Tie(part => $"structure {part} = F{part} (X)"));
        }

        var used = Pick(parts);
        var entry = shape.Entry($"{used}.step", random.Next(1, 6));
        top = WithStructure(top, used).With(entry).With($"{used}.constant", constant);
        top.Values.TakeLast(3).ToList().ForEach(Observe);
    }

    /// <summary>Polymorphic recursion, which no amount of copying can specialise.</summary>
    private void DeclareNestedDatatype()
    {
        var (name, variable) = (Fresh("N"), new MlType(Shape.Opaque, "'a"));
        var (wrapped, wrap, unwrap) = Pick(
            ("('a * 'a)", "(x, x)", "#2 (y : 'a * 'a)"),
            ("'a list", "[x]", "hd y"),
            ("(unit -> 'a)", "fn () => x", "y ()"));
        var definition = $"datatype 'a t = Flat of 'a | Nested of {wrapped} t";
        declarations.Add(
            $"structure rec {name} : sig {definition} val bury : int * 'a -> 'a t val dig : 'a t -> 'a end = "
            + $"struct {definition} fun bury (n, x) = if n = 0 then Flat x else Nested ({name}.bury (n - 1, {wrap})) "
            + $"fun dig (Flat x : 'a t) = x | dig (Nested inner) = let val y = {name}.dig inner in {unwrap} end end");
        var roundTrip = new Binding(
            $"(fn a => {name}.dig ({name}.bury ({random.Next(4)}, a)))", MlType.Function(variable, variable), variable);
        Repeat(1, 2, () => Observe(roundTrip));
        top = top.With(roundTrip);
    }
}
