using RecModc.Text;

namespace RecModc.Semantics;

/// <summary>An exception or its constructor function, where a signature asks only for a value.</summary>
internal sealed record ExceptionValueAccess(Access Tag, bool HasArgument) : Access;

/// <summary>A functor seen at another signature.</summary>
/// <param name="Original">The functor itself.</param>
/// <param name="Parameter">The new parameter, whose components are parts of <paramref name="Input"/>.</param>
/// <param name="Input">The record that the adapted functor receives.</param>
/// <param name="Argument">What is passed to the original.</param>
/// <param name="Output">The record that the original returns.</param>
/// <param name="Result">What the adapted functor returns, made of parts of <paramref name="Output"/>.</param>
internal sealed record AdaptedAccess(
    Access Original, Signature Parameter, ModuleValue Input, Module Argument, ModuleValue Output, Module Result)
    : Access;

/// <summary>
/// Checks that a module has what a signature asks for, and narrows it to that. It runs no code: the narrowed module
/// reaches each component in the way that the original does.
/// </summary>
internal sealed class SignatureMatcher(Unifier unifier)
{
    public List<MatchFailure> Failures { get; } = [];

    /// <summary>Whether only types are compared, and nothing is reported, as in the static pass.</summary>
    public bool IsStatic { get; init; }

    private int Level => unifier.Levels.Current;

    public static bool AreEquivalent(Unifier unifier, Signature left, Signature right)
    {
        var matcher = new SignatureMatcher(unifier);
        matcher.Match(left.Body, right, out _);
        matcher.Match(right.Body, left, out _);
        return matcher.Failures.Count == 0;
    }

    /// <summary>The module as the signature shows it, with the signature's names realised.</summary>
    public Module Match(Module module, Signature signature, out Substitution realisation, string path = "")
    {
        var locations = TypeLocator.Locate(signature, module, Level);
        CheckRealisation(locations, path, trustsDatatypes: false);
        realisation = TypeLocator.Realisation(locations, Level);
        return Narrow(module, realisation.Apply(signature.Body), path);
    }

    /// <summary>As <see cref="Match"/>, for a signature whose names are already equal to the module's types.</summary>
    public Module MatchSolved(Module module, Signature signature)
    {
        CheckRealisation(TypeLocator.Locate(signature, module, Level), "", trustsDatatypes: true);
        return Narrow(module, signature.Body, "");
    }

    /// <summary>The second module's types with the first one's accesses. They have the same components.</summary>
    public static Module WithTypesOf(Module narrowed, Module types)
    {
        if (narrowed is Functor functor)
        {
            return ((Functor)types).With(functor.Access);
        }

        if (types.IsErroneous)
        {
            return types;
        }

        var (from, result) = ((Env)narrowed, new Env().Add((Env)types));
        foreach (var (name, value) in from.Values)
        {
            result.Values[name] = result.Values[name] with { Access = value.Access };
        }

        foreach (var (name, inner) in from.Structures)
        {
            result.AddModule(name, WithTypesOf(inner, result.Structures[name]));
        }

        foreach (var (name, inner) in from.Functors)
        {
            result.AddModule(name, WithTypesOf(inner, result.Functors[name]));
        }

        return result;
    }

    private void CheckRealisation(List<TypeLocation> locations, string path, bool trustsDatatypes)
    {
        foreach (var (name, label, specification, actual, isGenerative) in IsStatic ? [] : locations)
        {
            var isExempt = trustsDatatypes && name.Role == TypeRole.Datatype;
            if (isGenerative)
            {
                Fail(MatchFault.Generative, "type", path + label, specification.Span, default);
            }
            else if (actual is not null && name.Equality != Equality.Never && !isExempt
                && !EqualityTypes.Admits(actual))
            {
                Fail(MatchFault.NoEquality, "type", path + label, specification.Span, default, actual: actual);
            }
        }
    }

    private Module Narrow(Module actual, Module wanted, string path)
    {
        switch (actual, wanted)
        {
            case var _ when IsStatic || actual.IsErroneous || wanted.IsErroneous:
                return wanted;
            case (Env env, Env specification):
                return Narrow(env, specification, path);
            case (Functor functor, Functor specification):
                return Narrow(functor, specification, path);
            default:
                Fail(
                    MatchFault.WrongKind, wanted is Env ? "structure" : "functor", path.TrimEnd('.'), default, default);
                return wanted;
        }
    }

    private Env Narrow(Env actual, Env wanted, string path)
    {
        var result = new Env();
        var failures = Failures.Count;
        foreach (var (name, type) in wanted.Types)
        {
            result.Types[name] = type;
            CheckType(actual.Types.GetValueOrDefault(name), type, path + name);
        }

        // A wrong datatype says all that its constructors would.
        var typesFit = failures == Failures.Count;
        foreach (var (name, value) in wanted.Values)
        {
            result.Values[name] = typesFit || value.Status != ValueStatus.Constructor
                ? Narrow(actual.Values.GetValueOrDefault(name), value, path + name)
                : value;
        }

        NarrowAll(actual.Structures, wanted.Structures, "structure");
        NarrowAll(actual.Functors, wanted.Functors, "functor");
        for (var i = failures; i < Failures.Count; i++)
        {
            if (Failures[i] is { Fault: MatchFault.Missing, Spare: null } missing)
            {
                Failures[i] = missing with { Spare = Names(actual).Except(Names(wanted)) };
            }
        }

        return result;

        static IEnumerable<string> Names(Env env) => env.Values.Keys.Concat(env.Types.Keys).Concat(env.Structures.Keys);

        void NarrowAll<T>(Dictionary<string, T> actuals, Dictionary<string, T> specifications, string noun)
            where T : Module
        {
            foreach (var (name, specification) in specifications)
            {
                var inner = actuals.GetValueOrDefault(name);
                if (inner is null)
                {
                    Fail(MatchFault.Missing, noun, path + name, default, default);
                }

                result.AddModule(name, inner is null ? specification : Narrow(inner, specification, $"{path}{name}."));
            }
        }
    }

    private void CheckType(TypeStructure? actual, TypeStructure wanted, string path)
    {
        if (actual is null)
        {
            Fail(MatchFault.Missing, wanted.Constructors is null ? "type" : "datatype", path, wanted.Span, default);
            return;
        }

        var (fault, mismatch) = (MatchFault.Type, default(Mismatch));
        if (actual.Function.Body is ErrorType)
        {
            return;
        }
        else if (actual.Function.Parameters.Length != wanted.Function.Parameters.Length)
        {
            fault = MatchFault.Arity;
        }
        else if (wanted.Constructors is { } constructors && (actual.Constructors?.Count != constructors.Count
            || !constructors.Keys.All(actual.Constructors.ContainsKey)))
        {
            Failures.Add(new MatchFailure(MatchFault.Constructors, "datatype", path, wanted.Span, actual.Span)
            {
                Constructors = (constructors.Keys, actual.Constructors?.Keys),
            });
            return;
        }
        else if ((mismatch = unifier.Unify(wanted.Function, actual.Function)) is null)
        {
            foreach (var (name, constructor) in wanted.Constructors ?? new Dictionary<string, ValueBinding>())
            {
                var owner = path[..(path.LastIndexOf('.') + 1)];
                var own = actual.Constructors![name];
                if (unifier.Unify(constructor.Scheme, own.Scheme) is { } difference)
                {
                    Fail(
                        MatchFault.Type,
                        "constructor",
                        owner + name,
                        constructor.Span,
                        own.Span,
                        constructor.Scheme,
                        own.Scheme,
                        difference);
                }
            }

            return;
        }

        Fail(fault, "type", path, wanted.Span, actual.Span, wanted.Function, actual.Function, mismatch);
    }

    private ValueBinding Narrow(ValueBinding? actual, ValueBinding wanted, string path)
    {
        var noun = wanted.Status switch
        {
            ValueStatus.Constructor => "constructor",
            ValueStatus.Exception => "exception",
            _ => "value",
        };
        if (actual is null || (wanted.Status != ValueStatus.Variable && actual.Status != wanted.Status))
        {
            if (actual?.Scheme.Body is not ErrorType)
            {
                Fail(
                    actual is null ? MatchFault.Missing : MatchFault.WrongKind,
                    noun,
                    path,
                    wanted.Span,
                    actual?.Span ?? default);
            }

            return wanted;
        }

        // The specification's variables are younger than every unknown that the module already holds.
        var inner = Level + 1;
        var rigid = Array.ConvertAll(wanted.Scheme.Parameters, name => name.Copy(inner));
        var found = unifier.Instantiate(actual.Scheme, inner, actual.Span);
        var expected = wanted.Scheme.Apply(TypeFunction.Arguments(rigid));
        if (unifier.Unify(expected, found, wanted.Span) is { } mismatch)
        {
            Fail(
                MatchFault.Type,
                noun,
                path,
                wanted.Span,
                actual.Span,
                TypeFunction.Constant(expected),
                actual.Scheme,
                mismatch);
        }

        return wanted with
        {
            Access = actual is { Status: ValueStatus.Exception, Access: { } tag } && wanted.Status != actual.Status
                ? new ExceptionValueAccess(tag, actual.Scheme.Body.Head is ArrowType)
                : actual.Access,
        };
    }

    /// <summary>
    /// The wanted parameter must be enough for the functor, and the functor's result for the wanted one.
    /// </summary>
    private Functor Narrow(Functor actual, Functor wanted, string path)
    {
        if (actual.Defines is not null)
        {
            Fail(MatchFault.Definer, "functor", path.TrimEnd('.'), default, default);
            return wanted;
        }

        var input = new ModuleValue(wanted.Parameter.Body);
        var argument = Match(input.Components, actual.Parameter, out var realisation, path + "(parameter).");
        var output = new ModuleValue(realisation.Apply(actual.Result.Body));
        var result = Match(output.Components, wanted.Result, out _, path + "(result).");
        return wanted.With(
            actual.Access is null
                ? null
                : new AdaptedAccess(actual.Access, wanted.Parameter, input, argument, output, result));
    }

    private void Fail(
        MatchFault fault,
        string noun,
        string path,
        Span specified,
        Span declared,
        TypeFunction? wanted = null,
        TypeFunction? actual = null,
        Mismatch? mismatch = null) =>
        Failures.Add(new MatchFailure(fault, noun, path, specified, declared)
        {
            Wanted = wanted,
            Actual = actual,
            Mismatch = mismatch,
        });
}
