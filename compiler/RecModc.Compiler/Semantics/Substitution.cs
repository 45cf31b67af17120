namespace RecModc.Semantics;

/// <summary>
/// Replaces type names, in types and in modules: a realisation, or the application of a type function. Whatever it
/// leaves unchanged stays the same object, and what was shared stays shared.
/// </summary>
internal sealed class Substitution
{
    // Most types are small trees, for which remembering costs more than it saves.
    private const int RememberAfter = 48;
    private const int SearchUpTo = 16;

    private readonly TypeName[] parameters = [];
    private readonly MlType[] arguments = [];
    private readonly int level;
    private Dictionary<TypeName, MlType>? replacements;
    private Dictionary<TypeName, TypeName?>? renamings;
    private Dictionary<MlType, MlType>? results;
    private bool entersDefinitions;
    private int steps;

    /// <summary>An empty realisation. The names that it has to copy get this level.</summary>
    public Substitution(int level) => (this.level, entersDefinitions) = (level, true);

    private Substitution(TypeName[] parameters, MlType[] arguments) =>
        (this.parameters, this.arguments) = (parameters, arguments);

    /// <summary>Put before the path of each name that is copied from now on.</summary>
    public string Prefix { get; set; } = "";

    public static Substitution OfArguments(TypeName[] parameters, MlType[] arguments) =>
        parameters.Length <= SearchUpTo
            ? new(parameters, arguments)
            : new([], []) { replacements = parameters.Zip(arguments).ToDictionary() };

    public bool Replaces(TypeName name) => replacements?.ContainsKey(name) == true;

    public void Replace(TypeName name, TypeFunction function) => (replacements ??= [])[name] = function;

    public void Replace(TypeVariable unknown, MlType type) => (results ??= [])[unknown] = type;

    public void Rename(TypeName name, TypeName other) => (renamings ??= [])[name] = other;

    /// <summary>Renames each name to a new one.</summary>
    public TypeName[] Refresh(TypeName[] names) => Array.ConvertAll(names, name =>
    {
        var copy = Copy(name);
        Rename(name, copy);
        return copy;
    });

    public MlType Apply(MlType type)
    {
        type = type.Resolved;
        if (type is TypeVariable)
        {
            return results?.GetValueOrDefault(type) ?? type;
        }

        if (type is NamedType { Arguments: [] } or ErrorType || ++steps < RememberAfter)
        {
            return Rebuild(type);
        }

        if (!(results ??= []).TryGetValue(type, out var result))
        {
            results[type] = result = Rebuild(type);
            TypeLimitException.Check(entersDefinitions ? 0 : results.Count);
        }

        return result;
    }

    /// <summary>For a function at the top of a binding, whose parameters no replacement can mention.</summary>
    public TypeFunction Apply(TypeFunction function)
    {
        var body = Apply(function.Body);
        return body == function.Body.Resolved ? function : new TypeFunction(function.Parameters, body);
    }

    public ValueBinding Apply(ValueBinding value)
    {
        var scheme = Apply(value.Scheme);
        return scheme == value.Scheme ? value : value with { Scheme = scheme };
    }

    public TypeStructure Apply(TypeStructure type) => type with
    {
        Function = Apply(type.Function),
        Constructors = type.Constructors?.ToDictionary(entry => entry.Key, entry => Apply(entry.Value)),
    };

    public Module Apply(Module module) => module is Env env ? Apply(env) : Apply((Functor)module);

    public Env Apply(Env env)
    {
        if (env.IsErroneous)
        {
            return env;
        }

        var result = new Env();
        Map(env.Types, result.Types, Apply);
        Map(env.Values, result.Values, Apply);
        Map(env.Structures, result.Structures, Apply);
        Map(env.Functors, result.Functors, Apply);
        Map(env.Signatures, result.Signatures, Apply);
        return result;
    }

    public Functor Apply(Functor functor) =>
        functor.With(Apply(functor.Parameter), Apply(functor.Result), functor.Access);

    /// <summary>Gives the signature new bound names, so that no replacement is captured.</summary>
    public Signature Apply(Signature signature) => new(Bind(signature.Names), Apply(signature.Body));

    private static void Map<T>(Dictionary<string, T> from, Dictionary<string, T> to, Func<T, T> map)
    {
        foreach (var (name, value) in from)
        {
            to[name] = map(value);
        }
    }

    private TypeName Copy(TypeName name)
    {
        var copy = name.Copy(level);
        copy.Path = name.Role == TypeRole.Variable ? name.Path : Prefix + name.Path;
        return copy;
    }

    /// <summary>A binder that is met twice keeps its first renaming, on which remembered results depend.</summary>
    private TypeName[] Bind(TypeName[] names) =>
        names.Length > 0 && renamings?.GetValueOrDefault(names[0]) is not null
            ? Array.ConvertAll(names, name => renamings[name]!)
            : Refresh(names);

    private MlType Rebuild(MlType type)
    {
        switch (type)
        {
            case NamedType named:
                return Rebuild(named);
            case ProductType product:
                var fields = ApplyAll(product.Fields);
                return fields == product.Fields ? type : new ProductType(product.Labels, fields);
            case ArrowType:
                var parts = ApplyAll(type.Parts);
                return parts == type.Parts ? type : new ArrowType(parts[0], parts[1]);
            case TypeFunction function:
                return new TypeFunction(Bind(function.Parameters), Apply(function.Body));
            case PackageType package:
                // The abbreviations in a signature may mention a parameter of the type around it.
                var entered = entersDefinitions;
                entersDefinitions = true;
                var signature = Apply(package.Signature);
                entersDefinitions = entered;
                return new PackageType(signature, package.Text);
            default:
                return type;
        }
    }

    private MlType Rebuild(NamedType named)
    {
        var applied = ApplyAll(named.Arguments);
        var index = Array.IndexOf(parameters, named.Name);
        if ((index >= 0 ? arguments[index] : replacements?.GetValueOrDefault(named.Name)) is { } replacement)
        {
            return replacement is TypeFunction function ? function.Apply(applied) : replacement;
        }

        var name = Renamed(named.Name);
        return name == named.Name && applied == named.Arguments ? named : name.Apply(applied);
    }

    /// <summary>An abbreviation whose definition changes is copied, so that messages still show its name.</summary>
    private TypeName Renamed(TypeName name)
    {
        if (renamings is not null && renamings.TryGetValue(name, out var known))
        {
            // A null entry is a definition that is being copied and that mentions itself.
            return known ?? (renamings[name] = Copy(name));
        }

        if (!entersDefinitions || name.Definition is not { } definition || name.IsRevealed)
        {
            return name;
        }

        (renamings ??= [])[name] = null;
        var applied = Apply(definition);
        var result = renamings[name] ?? (applied == definition ? name : Copy(name));
        result.Definition = applied;
        return renamings[name] = result;
    }

    private MlType[] ApplyAll(MlType[] types)
    {
        var result = types;
        for (var i = 0; i < types.Length; i++)
        {
            var applied = Apply(types[i]);
            if (applied != types[i].Resolved)
            {
                result = result == types ? [.. types] : result;
                result[i] = applied;
            }
        }

        return result;
    }
}
