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

    private DataFamily(IEnumerable<(string Name, bool HasArgument)> sorted) =>
        Constructors = [.. sorted.Select((c, tag) => new Constructor(this, tag, c.Name, c.HasArgument))];

    public static DataFamily Bool { get; } = Of([("false", false), ("true", false)]);

    public static DataFamily List { get; } = Of([("::", true), ("nil", false)]);

    public static Constructor False => Bool.Constructors[0];

    public static Constructor True => Bool.Constructors[1];

    public static Constructor Cons => List.Constructors[0];

    public static Constructor Nil => List.Constructors[1];

    public Constructor[] Constructors { get; }

    public static DataFamily Of(IEnumerable<(string Name, bool HasArgument)> constructors)
    {
        var sorted = constructors.OrderBy(c => c.Name, StringComparer.Ordinal).ToArray();
        var key = string.Join(' ', sorted.Select(c => (c.HasArgument ? "1" : "0") + c.Name));
        return Interned.GetOrAdd(key, _ => new DataFamily(sorted));
    }
}
