using System.Collections.Concurrent;

namespace RecModc.Ir;

internal sealed class Constructor(DataFamily family, int tag, string name, bool hasArgument)
{
    public DataFamily Family { get; } = family;

    public int Tag { get; } = tag;

    public string Name { get; } = name;

    public bool HasArgument { get; } = hasArgument;
}

/// <summary>
/// The constructors of a datatype, tagged in the order of their names. A family follows from the names and from
/// which carry an argument, as that is all that a functor's signature is sure to reveal. Equal families are one object.
/// </summary>
internal sealed class DataFamily
{
    private static readonly ConcurrentDictionary<string, DataFamily> Interned = new();

    private DataFamily(string[] sorted) =>
        Constructors = [.. sorted.Select((text, tag) => new Constructor(this, tag, text[..^2], text[^1] == '1'))];

    public static DataFamily Bool { get; } = Of(["false", "true"], [false, false]);

    public static DataFamily List { get; } = Of(["::", "nil"], [true, false]);

    public static Constructor False => Bool.Constructors[0];

    public static Constructor True => Bool.Constructors[1];

    public static Constructor Cons => List.Constructors[0];

    public static Constructor Nil => List.Constructors[1];

    public Constructor[] Constructors { get; }

    /// <summary>The family of these constructors, in any order.</summary>
    public static DataFamily Of(string[] names, bool[] haveArguments)
    {
        // Each is spelled as its name, a space and a digit. A space sorts before every character of a name.
        var sorted = new string[names.Length];
        for (var i = 0; i < sorted.Length; i++)
        {
            sorted[i] = names[i] + (haveArguments[i] ? " 1" : " 0");
        }

        Array.Sort(sorted, StringComparer.Ordinal);
        return Interned.GetOrAdd(string.Join(' ', sorted), _ => new DataFamily(sorted));
    }
}
