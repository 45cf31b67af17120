using RecModc.Ir;

namespace RecModc.Passes.Linking;

/// <summary>Finds what a binding's type variables stand for at one use.</summary>
internal static class KeyMatcher
{
    private const char HiddenMark = '@';

    /// <summary>What a key would be if each abstract name passed its arguments straight on, as most do.</summary>
    public static TypeKey Guess(TypeKey key)
    {
        while (key.Head is [HiddenMark, var digit, ..] && key.Arguments is [var whole])
        {
            key = whole.Head is [HiddenMark, ..] || whole.Arguments.Length == 0
                ? whole
                : whole.Arguments[Math.Clamp(digit - '0', 0, whole.Arguments.Length - 1)];
        }

        return key;
    }

    /// <summary>
    /// Gives a key for every variable. Where the use sees an abstract name in place of part of the binding's type, and
    /// nothing else settles a variable, it gets a key that says "this part of that name".
    /// </summary>
    public static Dictionary<string, TypeKey> Match(
        KeyTable keys, IReadOnlyList<string> variables, TypeKey scheme, TypeKey instance)
    {
        var unsettled = keys.Make("");
        var types = new Dictionary<string, TypeKey>();
        foreach (var variable in variables)
        {
            types[variable] = unsettled;
        }

        var visited = new HashSet<TypeKey>();
        var hidden = new List<Action>();
        Visit(scheme, instance);
        for (var i = 0; i < hidden.Count; i++)
        {
            hidden[i]();
        }

        return types;

        void Visit(TypeKey pattern, TypeKey actual)
        {
            if (pattern.Arguments.Length == 0)
            {
                if (types.GetValueOrDefault(pattern.Head) == unsettled)
                {
                    types[pattern.Head] = actual;
                }
            }
            else if (pattern.Head == actual.Head && pattern.Arguments.Length == actual.Arguments.Length)
            {
                VisitParts(pattern, i => actual.Arguments[i]);
            }
            else
            {
                hidden.Add(() => VisitParts(pattern, i => keys.Make($"{HiddenMark}{i} {pattern.Head}", actual)));
            }
        }

        void VisitParts(TypeKey pattern, Func<int, TypeKey> part)
        {
            if (visited.Add(pattern))
            {
                for (var i = 0; i < pattern.Arguments.Length; i++)
                {
                    Visit(pattern.Arguments[i], part(i));
                }
            }
        }
    }
}
