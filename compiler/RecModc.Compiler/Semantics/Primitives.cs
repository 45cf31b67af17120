using RecModc.Ir;

namespace RecModc.Semantics;

/// <summary>The types and values that the compiler itself defines, on which the Basis Library is written.</summary>
internal sealed class Primitives
{
    /// <summary>The structure that only the Basis sees.</summary>
    public const string PrivateStructure = "Primitive";

    private const OverloadClasses Integral = OverloadClasses.Int | OverloadClasses.Word;
    private const OverloadClasses Signed = OverloadClasses.Int | OverloadClasses.Real;
    private const OverloadClasses Numeric = Integral | OverloadClasses.Real;
    private const OverloadClasses Ordered = Numeric | OverloadClasses.Char | OverloadClasses.String;

    private readonly Dictionary<string, TypeName> names = [];

    public Primitives()
    {
        Int = Declare(Env, "int", Equality.Structural).Type;
        Word = Declare(Env, "word", Equality.Structural).Type;
        Real = Declare(Env, "real", Equality.Never).Type;
        Char = Declare(Env, "char", Equality.Structural).Type;
        String = Declare(Env, "string", Equality.Structural).Type;
        Exn = Declare(Env, "exn", Equality.Never).Type;
        Bool = Declare(Env, "bool", Equality.Structural).Type;
        List = Declare(Env, "list", Equality.Structural, arity: 1);
        Vector = Declare(Env, "vector", Equality.Structural, arity: 1);
        Declare(Env, "array", Equality.Always, arity: 1);
        Declare(Private, "host", Equality.Structural);
        Declare(Private, "bytes", Equality.Structural);
        Env.Types["unit"] = new TypeStructure(TypeFunction.Constant(Unit));
        DeclareConstructors(Declare(Env, "ref", Equality.Always, arity: 1));
        DeclareOperators();
        DeclareExceptions();
        Overloads[Int.Name] = new Overload(OverloadClasses.Int, 64, new Env());
        Overloads[Word.Name] = new Overload(OverloadClasses.Word, 64, new Env());
        Overloads[Real.Name] = new Overload(OverloadClasses.Real, 64, new Env());
        Overloads[Char.Name] = new Overload(OverloadClasses.Char, 8, new Env());
        Overloads[String.Name] = new Overload(OverloadClasses.String, 8, new Env());
    }

    public Env Env { get; } = new();

    public Env Private { get; } = new();

    /// <summary>The types of the overloading classes. The Basis adds most of them.</summary>
    public Dictionary<TypeName, Overload> Overloads { get; } = [];

    public ProductType Unit { get; } = ProductType.Tuple();

    public NamedType Int { get; }

    public NamedType Word { get; }

    public NamedType Real { get; }

    public NamedType Char { get; }

    public NamedType String { get; }

    public NamedType Exn { get; }

    public NamedType Bool { get; }

    public TypeName List { get; }

    public TypeName Vector { get; }

    public TypeName? Find(string name) => names.GetValueOrDefault(name);

    /// <summary>The type that an overloaded operator or a literal has when nothing says otherwise.</summary>
    public NamedType DefaultOf(OverloadClasses classes) =>
        classes.HasFlag(OverloadClasses.Int) ? Int
        : classes.HasFlag(OverloadClasses.Real) ? Real
        : classes.HasFlag(OverloadClasses.Word) ? Word
        : classes.HasFlag(OverloadClasses.String) ? String
        : Char;

    private static ValueBinding Constructor(Constructor constructor, TypeFunction scheme) =>
        new(scheme, ValueStatus.Constructor, new ConstructorAccess(constructor));

    private static TypeFunction ForAll(string variable, Func<MlType, MlType> body)
    {
        var name = TypeName.Variable(variable);
        return new TypeFunction([name], body(name.Type));
    }

    private TypeName Declare(Env env, string name, Equality equality, int arity = 0)
    {
        var type = new TypeName(name, Kind.OfArity(arity), TypeRole.Datatype)
        {
            Equality = equality,
            Origin = new TypeOrigin("", name),
        };
        env.Types[name] = new TypeStructure(type.AsFunction());
        return names[name] = type;
    }

    private void DeclareConstructors(TypeName reference)
    {
        var cons = ForAll("'a", a => new ArrowType(ProductType.Tuple(a, List.Apply(a)), List.Apply(a)));
        Add("bool", new()
        {
            ["false"] = Constructor(DataFamily.False, TypeFunction.Constant(Bool)),
            ["true"] = Constructor(DataFamily.True, TypeFunction.Constant(Bool)),
        });
        Add("list", new()
        {
            ["nil"] = Constructor(DataFamily.Nil, ForAll("'a", a => List.Apply(a))),
            ["::"] = Constructor(DataFamily.Cons, cons),
        });
        Add("ref", new()
        {
            ["ref"] = new ValueBinding(
                ForAll("'a", a => new ArrowType(a, reference.Apply(a))),
                ValueStatus.Constructor,
                new PrimitiveAccess(Primitive.RefNew, 1)),
        });

        void Add(string type, Dictionary<string, ValueBinding> constructors) =>
            Env.AddType(type, Env.Types[type] with { Constructors = constructors });
    }

    private void DeclareOperators()
    {
        Env.Values["="] = new ValueBinding(
            ForAll("''a", a => new ArrowType(ProductType.Tuple(a, a), Bool)),
            ValueStatus.Variable,
            new PrimitiveAccess(Primitive.Equal, 2));
        var unary = ForAll("'a", a => new ArrowType(a, a));
        var binary = ForAll("'a", a => new ArrowType(ProductType.Tuple(a, a), a));
        Add(["+", "-", "*"], binary, Numeric);
        Add(["div", "mod"], binary, Integral);
        Add(["/"], binary, OverloadClasses.Real);
        Add(["~"], unary, Numeric);
        Add(["abs"], unary, Signed);
        Add(["<", ">", "<=", ">="], ForAll("'a", a => new ArrowType(ProductType.Tuple(a, a), Bool)), Ordered);

        void Add(string[] operators, TypeFunction scheme, OverloadClasses classes)
        {
            foreach (var name in operators)
            {
                Env.Values[name] = new ValueBinding(scheme, ValueStatus.Variable, new OverloadedAccess(name, classes));
            }
        }
    }

    private void DeclareExceptions()
    {
        Add(Env, BuiltinExceptions.Bind, Exn);
        Add(Env, BuiltinExceptions.Match, Exn);
        Add(Env, BuiltinExceptions.Div, Exn);
        Add(Env, BuiltinExceptions.Overflow, Exn);
        Add(Env, BuiltinExceptions.Size, Exn);
        Add(Env, BuiltinExceptions.Subscript, Exn);
        Add(Private, BuiltinExceptions.Undefined, new ArrowType(String, Exn));
        Add(Private, BuiltinExceptions.SystemError, new ArrowType(ProductType.Tuple(String, Int), Exn));
        Add(Private, BuiltinExceptions.DotNet, new ArrowType(ProductType.Tuple(String, String), Exn));

        static void Add(Env env, string name, MlType type) => env.Values[name] =
            new ValueBinding(TypeFunction.Constant(type), ValueStatus.Exception, new BuiltinExceptionAccess(name));
    }
}
