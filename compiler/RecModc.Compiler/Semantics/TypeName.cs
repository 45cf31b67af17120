using RecModc.Text;

namespace RecModc.Semantics;

internal enum TypeRole
{
    Abstract,
    Datatype,
    Abbreviation,

    /// <summary>A type variable that is bound: by a scheme, a type function or a declaration.</summary>
    Variable,

    /// <summary>A specified type that <c>sharing</c> has made another's alias.</summary>
    Shared,
}

internal enum Equality
{
    Never,

    /// <summary>When its arguments do.</summary>
    Structural,

    /// <summary>Whatever its arguments: <c>ref</c> and <c>array</c>.</summary>
    Always,
}

/// <summary>What a type name is applied to. A plain type takes nothing; <c>list</c> takes one plain type.</summary>
internal sealed class Kind(Kind[] parameters)
{
    public static readonly Kind Plain = new([]);

    public Kind[] Parameters { get; } = parameters;

    /// <summary>Whether a function of these parameters has this kind.</summary>
    public bool Describes(TypeName[] parameters)
    {
        var fits = parameters.Length == Parameters.Length;
        for (var i = 0; fits && i < parameters.Length; i++)
        {
            fits = Parameters[i].IsSame(parameters[i].Kind);
        }

        return fits;
    }

    private bool IsSame(Kind other) => Parameters.Length == other.Parameters.Length
        && (Parameters.Length == 0 || Parameters.Zip(other.Parameters).All(pair => pair.First.IsSame(pair.Second)));

    public static Kind OfArity(int arity) => arity == 0 ? Plain : new([.. Enumerable.Repeat(Plain, arity)]);
}

/// <summary>Where a later unit finds a name: the unit that made it, and its key in that unit's interface.</summary>
internal sealed record TypeOrigin(string Unit, string Key);

/// <summary>
/// A type name, compared by reference. Giving it a <see cref="Definition"/> makes it equal to that everywhere at
/// once, which is how forward declarations are solved and how a sealed body sees its own types.
/// </summary>
internal sealed class TypeName(string path, Kind kind, TypeRole role)
{
    private NamedType? plain;

    /// <summary>The long identifier under which it was declared.</summary>
    public string Path { get; set; } = path;

    public Kind Kind { get; } = kind;

    public TypeRole Role { get; set; } = role;

    /// <summary>How many of its first parameters are the argument types of enclosing applicative functors.</summary>
    public int IndexCount { get; init; }

    public int Arity => Kind.Parameters.Length - IndexCount;

    public Equality Equality { get; set; }

    /// <summary>Its place in the scopes: only an unknown of this level or above may come to mention it.</summary>
    public int Level { get; set; }

    public Span Span { get; set; }

    public TypeFunction? Definition { get; set; }

    /// <summary>The definition holds only while the body that is sealed is being checked.</summary>
    public bool IsRevealed { get; set; }

    /// <summary>The forward declaration that introduced it, if one did.</summary>
    public Signature? Forward { get; set; }

    /// <summary>The ascription that made it abstract, and what that hides, for error messages.</summary>
    public Span SealedAt { get; set; }

    public TypeFunction? Hidden { get; set; }

    /// <summary>
    /// A constraint made this datatype specification equal to a type that is not known to have its constructors.
    /// Only a structure that has them can make it true, so no forward declaration may vouch for it.
    /// </summary>
    public bool IsUnconfirmed { get; set; }

    public TypeOrigin? Origin { get; set; }

    /// <summary>The type that a name without parameters stands for.</summary>
    public NamedType Type => plain ??= new NamedType(this, []);

    public static TypeName Variable(string text, int level = 0) => new(text, Kind.Plain, TypeRole.Variable)
    {
        Level = level,
        Equality = text.StartsWith("''", StringComparison.Ordinal) ? Equality.Structural : Equality.Never,
    };

    public NamedType Apply(params MlType[] arguments) => arguments.Length == 0 ? Type : new NamedType(this, arguments);

    /// <summary>A new name with the same attributes and no definition.</summary>
    public TypeName Copy(int level) => new(Path, Kind, Role)
    {
        IndexCount = IndexCount,
        Equality = Equality,
        Level = level,
        Span = Span,
        SealedAt = SealedAt,
        IsUnconfirmed = IsUnconfirmed,
    };

    /// <summary>The name as a type function: its eta-expansion.</summary>
    public TypeFunction AsFunction() => TypeFunction.Partial(this, []);

    /// <summary>The name as an argument of another: the type itself, or a function if it has parameters.</summary>
    public MlType AsArgument() => Kind.Parameters.Length == 0 ? Type : AsFunction();

    public override string ToString() => Path;
}
