namespace RecModc.Semantics;

/// <summary>
/// A type with parameters: a type function or a type scheme. It stands inside a type only as the argument of a
/// name that an applicative functor made.
/// </summary>
internal sealed class TypeFunction(TypeName[] parameters, MlType body) : MlType
{
    public TypeName[] Parameters { get; set; } = parameters;

    /// <summary>A scheme's generalised flexible records. They become parameters once their labels are known.</summary>
    public List<TypeVariable>? Records { get; set; }

    public MlType Body { get; } = body;

    public override MlType[] Parts => [Body];

    public static TypeFunction Constant(MlType type) => new([], type);

    /// <summary>The function that stands for a type that could not be found.</summary>
    public static TypeFunction Error(Kind kind) => new(ParametersOf(kind.Parameters), new ErrorType());

    /// <summary>The name applied to these arguments, as a function of those that remain.</summary>
    public static TypeFunction Partial(TypeName name, MlType[] first)
    {
        var rest = ParametersOf(name.Kind.Parameters[first.Length..]);
        return new TypeFunction(rest, name.Apply([.. first, .. Arguments(rest)]));
    }

    public static MlType[] Arguments(TypeName[] names) => Array.ConvertAll(names, name => name.AsArgument());

    public MlType Apply(params MlType[] arguments) =>
        Parameters.Length == 0 ? Body : Substitution.OfArguments(Parameters, arguments).Apply(Body);

    /// <summary>The name that this function merely renames, after any indices, without following definitions.</summary>
    public NamedType? Renamed() => Renames(Body.Resolved);

    /// <summary>The abstract name that this function equals, if there is one.</summary>
    public TypeName? AsName() => Renames(Body.Head) is { Name.IndexCount: 0 } named ? named.Name : null;

    /// <summary>The type, if it is a name whose last arguments are exactly this function's parameters.</summary>
    public NamedType? Renames(MlType type)
    {
        if (type is not NamedType named || (named.Name.Arity != Parameters.Length
            && named.Arguments.Length != Parameters.Length))
        {
            return null;
        }

        var skipped = named.Arguments.Length - Parameters.Length;
        for (var i = 0; i < Parameters.Length; i++)
        {
            var argument = named.Arguments[skipped + i];
            var head = argument is TypeFunction function ? function.Renamed() : argument.Head as NamedType;
            if (head?.Name != Parameters[i])
            {
                return null;
            }
        }

        return named;
    }

    private static TypeName[] ParametersOf(Kind[] kinds) =>
        Array.ConvertAll(kinds, kind => new TypeName("'a", kind, TypeRole.Variable));
}
