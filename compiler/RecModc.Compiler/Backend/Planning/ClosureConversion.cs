using RecModc.Ir;
using RecModc.Passes.Representing;

namespace RecModc.Backend.Planning;

/// <summary>
/// Decides how each function reaches its free variables.
/// <code>
/// fun f x = x + 1                      closed: a static method, and one shared object if it escapes
/// fun g x = x + n;  g 1;  g 2     =>   lifted: g (x, n)
/// fn x => x + n                        a closure that holds n
/// </code>
/// Functions that call one another and do not escape share one closure when they have too much to lift.
/// </summary>
internal sealed class ClosureConversion(RoutineIndex index)
{
    /// <summary>A recursion passes what is lifted again and again, so that should mostly fit in registers.</summary>
    private const int MostRecursiveParameters = 8;
    private const int MostParameters = 14;

    /// <summary>A closure that calls a lifted function holds all that is lifted, in place of one reference.</summary>
    private const int MostLiftedIntoClosures = 2;

    private readonly HashSet<Var> heldByClosures = [];

    public void Run()
    {
        foreach (var routine in index.Routines.FindAll(routine => routine.Escapes))
        {
            heldByClosures.UnionWith(routine.Free);
        }

        foreach (var group in index.Groups.FindAll(group => group.Exists(routine => routine.Free.Count > 0)))
        {
            var siblings = group.ToHashSet();
            var components = new StrongComponents<Routine>(group, routine => Named(routine).FindAll(siblings.Contains));
            components.InOrder.ForEach(Convert);
        }
    }

    private List<Routine> Named(Routine routine) =>
        routine.Free.ConvertAll(variable => index[variable].Routine!).FindAll(named => named is not null);

    private void Convert(List<Routine> component)
    {
        // The component's own functions are undecided, and so need nothing yet.
        var needs = Needs(component);
        if (needs.Count == 0)
        {
            return;
        }

        var escaping = component.FindAll(routine => routine.Escapes);
        if (escaping.Count == 0 && CanLift(component, needs.Count))
        {
            component.ForEach(routine => routine.Lifted = needs);
            return;
        }

        var shared = new Closure(escaping.Count > 0 ? escaping[0] : component[0]);
        foreach (var routine in component)
        {
            routine.Closure = routine.Escapes && routine != shared.Owner ? new Closure(routine) : shared;
        }

        foreach (var owner in component.FindAll(routine => routine.Closure!.Owner == routine))
        {
            var closure = owner.Closure!;
            var users = closure == shared ? component.FindAll(routine => routine.Closure == shared) : [owner];
            closure.Captures = Needs(users);
            closure.Captures.Remove(closure.Variable);
        }
    }

    private bool CanLift(List<Routine> component, int count)
    {
        var isRecursive = component.Count > 1 || component[0].Free.Contains(component[0].Function.Variable);
        var most = isRecursive ? MostRecursiveParameters : MostParameters;
        return count == 1 || component.TrueForAll(routine => routine.Function.Parameters.Length + count <= most
            && (count <= MostLiftedIntoClosures || !heldByClosures.Contains(routine.Function.Variable)));
    }

    /// <summary>The variables that must be at hand, once each function stands for what it takes to call it.</summary>
    private List<Var> Needs(List<Routine> routines)
    {
        var needs = new List<Var>();
        var seen = new HashSet<Var>();
        foreach (var routine in routines)
        {
            foreach (var variable in routine.Free)
            {
                var named = index[variable].Routine;
                var parts = named is null ? [variable]
                    : named.Closure is { } closure ? [closure.Variable]
                    : named.Lifted;
                needs.AddRange(parts.FindAll(seen.Add));
            }
        }

        return needs;
    }
}
