namespace RecModc.Semantics;

/// <summary>What a module expression denotes: a structure's <see cref="Env"/> or a <see cref="Functor"/>.</summary>
internal abstract class Module
{
    /// <summary>Its fault has been reported, so whatever is missing from it needs no second message.</summary>
    public virtual bool IsErroneous => false;

    /// <summary>The substructure at this path.</summary>
    public Env? At(IEnumerable<string> path)
    {
        var env = this as Env;
        foreach (var name in path)
        {
            env = env is { IsErroneous: true } ? env : env?.Structures.GetValueOrDefault(name);
        }

        return env;
    }
}

/// <summary>A module whose types are transparent, over the abstract names that it binds.</summary>
internal sealed class Signature(TypeName[] names, Module body)
{
    public TypeName[] Names { get; } = names;

    public Module Body { get; } = body;
}

/// <summary>
/// A functor. Each application makes the result's names anew. An applicative functor has none: its types are names
/// from outside, applied to the parameter's.
/// </summary>
internal sealed class Functor(Signature parameter, Signature result) : Module
{
    public Signature Parameter { get; } = parameter;

    public Signature Result { get; } = result;

    /// <summary>The parameter's identifier, for printing; null for the form that opens it.</summary>
    public string? ParameterName { get; init; }

    public bool IsApplicative { get; init; }

    /// <summary>The path below the parameter that follows <c>for</c>.</summary>
    public IReadOnlyList<string>? Defines { get; init; }

    public Access? Access { get; init; }

    public Functor With(Signature parameter, Signature result, Access? access) => new(parameter, result)
    {
        ParameterName = ParameterName,
        IsApplicative = IsApplicative,
        Defines = Defines,
        Access = access,
    };

    public Functor With(Access? access) => With(Parameter, Result, access);
}
