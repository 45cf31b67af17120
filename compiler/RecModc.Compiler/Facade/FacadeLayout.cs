using System.Text;
using RecModc.Semantics;

namespace RecModc.Facade;

/// <summary>An abstract type or a datatype, and the name of the class that stands for it.</summary>
internal sealed record OpaqueType(string Name, TypeName Type, TypeStructure Structure);

/// <summary>A structure, and the static class that stands for it.</summary>
internal sealed class StaticClass(string name, Env env)
{
    private readonly HashSet<string> taken = [name];

    public string Name { get; } = name;

    public Env Env { get; } = env;

    public List<StaticClass> Children { get; } = [];

    public List<OpaqueType> Types { get; } = [];

    /// <summary>A name for a member that no other member has, nor the class itself.</summary>
    public string Reserve(string mlName) => FacadeLayout.Unique(mlName, taken);
}

/// <summary>
/// Names the classes of a unit's facade. It follows from the interface alone, so a later unit finds the same names
/// for the types that it shares.
/// </summary>
internal sealed class FacadeLayout
{
    public const string TopLevelClass = "TopLevel";

    private const string Symbols = "!%&$#+-/:<=>?@\\~`^|*";

    private static readonly string[] SymbolNames =
    [
        "Bang", "Percent", "Amp", "Dollar", "Hash", "Plus", "Minus", "Slash", "Colon", "Less", "Equals", "Greater",
        "Question", "At", "Backslash", "Tilde", "Backquote", "Hat", "Bar", "Star",
    ];

    public FacadeLayout(string unit, Env env)
    {
        Unit = unit;
        Namespace = string.Join('.', unit.Split('.').Select(part => Identifier(part.Replace('-', '_'))));
        HashSet<string> taken = [TopLevelClass];
        var structures = Sorted(env.Structures).Select(binding => Class(Unique(binding.Key, taken), binding.Value));
        Classes = [new(TopLevelClass, env), .. structures];

        // A type that has several paths belongs at the one where it was declared, else at the first.
        var placed = new HashSet<TypeName>();
        foreach (var isHomeOnly in (bool[])[true, false])
        {
            PlaceTypes(Classes[0], "", isHomeOnly, placed);
            Classes.Skip(1).ToList().ForEach(root => PlaceTypes(root, root.Name + ".", isHomeOnly, placed));
        }
    }

    public string Unit { get; }

    public string Namespace { get; }

    /// <summary>The class for the top-level values and types, then one for each top-level structure.</summary>
    public List<StaticClass> Classes { get; }

    public static IEnumerable<KeyValuePair<string, T>> Sorted<T>(IReadOnlyDictionary<string, T> bindings) =>
        bindings.OrderBy(binding => binding.Key, StringComparer.Ordinal);

    public static string Unique(string mlName, HashSet<string> taken)
    {
        var name = Identifier(mlName);
        while (!taken.Add(name))
        {
            name += "_";
        }

        return name;
    }

    /// <summary>
    /// The name itself if C# can write it; a symbol is spelled out, and any other character is <c>_</c>.
    /// </summary>
    public static string Identifier(string mlName)
    {
        var name = new StringBuilder(mlName.Length == 0 || char.IsDigit(mlName[0]) ? "_" : "");
        foreach (var c in mlName)
        {
            name.Append(char.IsLetterOrDigit(c) ? $"{c}" : Symbols.IndexOf(c) is >= 0 and var i ? SymbolNames[i] : "_");
        }

        return name.ToString();
    }

    private static StaticClass Class(string name, Env env)
    {
        var result = new StaticClass(name, env);
        result.Children.AddRange(Sorted(env.Structures).Select(child => Class(result.Reserve(child.Key), child.Value)));
        return result;
    }

    private void PlaceTypes(StaticClass owner, string path, bool isHomeOnly, HashSet<TypeName> placed)
    {
        foreach (var (name, structure) in Sorted(owner.Env.Types))
        {
            if (structure.Function.AsName() is { } type && type.Origin?.Unit == Unit
                && (!isHomeOnly || type.Path == path + name) && placed.Add(type))
            {
                var suffix = type.Arity == 0 ? "" : $"`{type.Arity}";
                owner.Types.Add(new OpaqueType(owner.Reserve(name) + suffix, type, structure));
            }
        }

        owner.Children.ForEach(child => PlaceTypes(child, $"{path}{child.Name}.", isHomeOnly, placed));
    }
}
