using RecModc.Ir;

namespace RecModc.Passes.Optimising;

/// <summary>
/// Takes the function arguments that a recursion only hands on out of the recursion. What is left is not recursive,
/// so inlining can then make a copy for each function that it is given.
/// <code>
/// fun map(f, xs) = ... map(f, rest) ...      =>      fun map(f, xs) = fun go(ys) = ... go(rest) ...; go(xs)
/// </code>
/// </summary>
internal static class StaticArguments
{
    public static bool Run(IrProgram program)
    {
        var functions = new Targets(program).All.FindAll(target => target.Function is not null);
        var called = CalledParameters(functions);
        var changed = false;
        foreach (var target in functions)
        {
            var recursive = target.Sites.FindAll(site => site.IsRecursive);
            var stays = new bool[target.Parameters.Length];
            for (var i = 0; i < stays.Length; i++)
            {
                var parameter = target.Parameters[i];
                stays[i] = !called.Contains(parameter) || recursive.Exists(site => site.Arguments[i] != parameter);
            }

            if (recursive.Count > 0 && Array.IndexOf(stays, false) >= 0 && !target.Escapes)
            {
                Transform(target.Function!, recursive, stays);
                changed = true;
            }
        }

        return changed;
    }

    // The parameters that are called, or passed as one that is.
    private static HashSet<Atom> CalledParameters(List<Target> functions)
    {
        var owners = new Dictionary<Atom, Target>();
        var pending = new Stack<Atom>();
        foreach (var target in functions)
        {
            foreach (var parameter in target.Parameters)
            {
                owners[parameter] = target;
                if (Usage.Of(parameter).Calls > 0)
                {
                    pending.Push(parameter);
                }
            }
        }

        HashSet<Atom> called = [];
        while (pending.TryPop(out var atom))
        {
            if (owners.TryGetValue(atom, out var target) && called.Add(atom))
            {
                var index = Array.IndexOf(target.Parameters, atom);
                target.Sites.ForEach(site => pending.Push(site.Arguments[index]));
            }
        }

        return called;
    }

    private static void Transform(Function function, List<Site> recursive, bool[] stays)
    {
        var name = Building.Fresh(function.Variable);
        var inner = new Function(name, function.HandDown(stays), function.Body, function.Span);
        foreach (var site in recursive)
        {
            ((Call)site.Operation).Callee = name;
            site.Arguments = site.Arguments.Marked(stays);
        }

        function.Body = new Block([new Functions([inner])], new Call(name, [.. function.Parameters.Marked(stays)]));
    }
}
