using RecModc.Ir;
using RecModc.Passes.Representing;

namespace RecModc.Backend.Planning;

/// <summary>
/// Decides, from the call graph, how each raise travels and which tail calls need the CLR's <c>tail.</c> prefix.
/// <code>
/// fun f x = raise E                  fun f x = (pending := E;  return)
/// (f 1 + 2) handle E => 0      =>    r = f 1;  if pending then goto handler else r + 2
/// </code>
/// A raise within a handler's own body is a jump. Another is pending if some handler further up may catch it, and is
/// otherwise thrown. A handler has a <c>try</c> only if something thrown in its body is among what it catches.
/// </summary>
internal sealed class ControlPlan
{
    private readonly RoutineIndex index;
    private readonly ExceptionMasks masks;
    private readonly bool isOpen;
    private readonly Scope uniform;
    private readonly List<Scope> all = [];
    private readonly Dictionary<object, Scope> scopes = [];
    private readonly Dictionary<Operation, Site> sites = [];
    private readonly Dictionary<Atom, Atom> tagsOfExceptions = [];
    private bool isInLoop;

    public ControlPlan(RoutineIndex index, ShapeGraph graph, BackendOptions options)
    {
        isOpen = options.IsOpen || options.IsLibrary;
        (this.index, masks) = (index, new ExceptionMasks(graph, isOpen));
        uniform = ScopeOf(graph.Uniform);
        uniform.Throws = isOpen ? Exceptions.All : Exceptions.OtherBuiltin;

        // The runtime library may call a uniform function, and catch whatever it raises.
        uniform.Caught = options.AbortsWhenUncaught ? Exceptions.All : Exceptions.None;
        if (isOpen)
        {
            uniform.TailCallees.Add(uniform);
        }

        foreach (var routine in index.Routines)
        {
            Visit(routine.Function.Body, routine, ScopeOf(routine), isTail: routine.Parent is not null);
            if (routine.Escapes)
            {
                Connect(ScopeOfValues(routine.Shape), ScopeOf(routine), isTail: true);
            }
        }

        foreach (var component in new StrongComponents<Scope>(all, scope => scope.TailCallees).InOrder)
        {
            component.ForEach(scope => scope.TailCycle = component);
        }

        Solve();
    }

    /// <summary>Whether a raise outside any handler of its own routine sets the pending exception.</summary>
    public bool IsPending(Raise raise) => sites[raise].Lowered != 0;

    /// <summary>The checks that a primitive makes by code of its own, rather than leave to the CLR.</summary>
    public Exceptions ExplicitChecks(Operation operation) => sites.GetValueOrDefault(operation)?.Lowered ?? 0;

    public bool MayLeavePending(Call call) => CalleeOf(call).MayLeavePending;

    public bool NeedsTry(Handle handle) => (scopes[handle].Throws & scopes[handle].Catches) != 0;

    /// <summary>Whether tail calls can lead from the callee back to the caller.</summary>
    public bool IsInCycle(Routine caller, Call call) => ScopeOf(caller).TailCycle == CalleeOf(call).TailCycle;

    /// <summary>Whether tail calls can lead from a function back to it through its value.</summary>
    public bool IsInCycleAsValue(Routine routine) =>
        ScopeOf(routine).TailCycle == ScopeOfValues(routine.Shape).TailCycle;

    /// <summary>Whether a routine, or the functions of a shape, should take no argument on the stack.</summary>
    public bool NeedsRegistersOnly(object callee) => !isOpen && ScopeOf(callee).TailCycle is { Count: > 1 };

    private void Connect(Scope caller, Scope callee, bool isTail)
    {
        caller.Callees.Add(callee);
        callee.Callers.Add(caller);
        callee.Repeats |= isInLoop || callee.Callers.Count > 1;
        if (isTail)
        {
            caller.TailCallees.Add(callee);
        }
    }

    private Scope CalleeOf(Call call) =>
        index.Target(call.Callee) is { } target ? ScopeOf(target) : ScopeOfValues(Shape.Of(call.Callee));

    /// <summary>Any uniform function can reach any uniform call, whichever shape stands for it.</summary>
    private Scope ScopeOfValues(Shape shape) => shape.Kind == ShapeKind.Function ? ScopeOf(shape) : uniform;

    private Scope ScopeOf(object key)
    {
        if (!scopes.TryGetValue(key, out var scope))
        {
            scopes.Add(key, scope = new Scope { IsHandled = key is Handle });
            all.Add(scope);
        }

        return scope;
    }

    private void Visit(Block block, Routine routine, Scope scope, bool isTail)
    {
        foreach (var statement in block.Statements)
        {
            if (statement is Let let)
            {
                if (let.Value is PrimitiveCall made
                    && made.Primitive is Primitive.ExceptionConstant or Primitive.ExceptionNew)
                {
                    tagsOfExceptions.Add(let.Variables[0], made.Arguments[0]);
                }

                Visit(let.Value, routine, scope, isTail: false);
            }
        }

        Visit(block.Result, routine, scope, isTail);
    }

    private void Visit(Operation operation, Routine routine, Scope scope, bool isTail)
    {
        switch (operation)
        {
            case Call call:
                Connect(scope, CalleeOf(call), isTail);
                break;
            case Raise raise when !scope.IsHandled:
                var tag = tagsOfExceptions.GetValueOrDefault(raise.Exception);
                sites.TryAdd(raise, new Site(scope, tag is null ? Exceptions.All : masks.OfTag(tag), IsRaise: true));
                break;
            case PrimitiveCall call when ExceptionMasks.Of(call) is not Exceptions.None and var checks:
                sites.TryAdd(call, new Site(scope, checks, IsRaise: false));
                break;
            case ForeignCall call:
                scope.Throws |= masks.Of(call.Method);
                break;
            case Joins joins when !isInLoop && index.MayLoop(joins):
                Visit(joins.Body, routine, scope, isTail);
                isInLoop = true;
                joins.Members.ForEach(join => Visit(join.Body, routine, scope, isTail));
                isInLoop = false;
                return;
            case Handle handle:
                var body = ScopeOf(handle);
                body.Catches = masks.CaughtBy(handle);
                Connect(scope, body, isTail: false);
                Visit(handle.Body, routine, body, isTail: false);
                Visit(handle.Handler, routine, scope, isTail);
                return;
        }

        foreach (var block in Walk.Blocks(operation))
        {
            Visit(block, routine, scope, isTail);
        }
    }

    private void Solve()
    {
        Propagate(scope => scope.Callees, (caller, callee) => callee.Repeats != (callee.Repeats |= caller.Repeats));
        all.ForEach(scope => scope.Expected = scope.Repeats || isOpen ? ExpectedChecks(scope.Catches) : 0);
        Propagate(scope => scope.Callees, (caller, callee) => (!isOpen || callee.IsHandled)
            && callee.Caught != (callee.Caught |= caller.Caught | caller.Catches)
            | callee.Expected != (callee.Expected |= caller.Expected));

        foreach (var site in sites.Values)
        {
            site.Lowered = site.Raised & (site.IsRaise ? site.Scope.Caught : site.Scope.Expected);
            site.Scope.Throws |= site.IsRaise && site.Lowered != 0 ? 0 : site.Raised & ~site.Lowered;
            site.Scope.MayLeavePending |= site.Lowered != 0 && !site.Scope.IsHandled;
        }

        Propagate(scope => scope.Callers, (callee, caller) =>
            caller.Throws != (caller.Throws |= callee.Throws)
            | caller.MayLeavePending != (caller.MayLeavePending |= callee.MayLeavePending && !caller.IsHandled));
    }

    /// <summary>
    /// The checks that a handler expects to fail. An explicit test of an index or a divisor costs next to nothing, but
    /// one for overflow does, so it is made only for a handler that names it.
    /// </summary>
    private static Exceptions ExpectedChecks(Exceptions caught) => (caught & (Exceptions.Div | Exceptions.Subscript))
        | (caught.HasFlag(Exceptions.NamedOverflow) ? Exceptions.Overflow : 0);

    /// <summary>Pushes facts along edges until none changes. A scope changes at most once for each bit.</summary>
    private void Propagate(Func<Scope, List<Scope>> next, Func<Scope, Scope, bool> changes)
    {
        var work = new Stack<Scope>(all);
        while (work.TryPop(out var from))
        {
            foreach (var to in next(from))
            {
                if (changes(from, to))
                {
                    work.Push(to);
                }
            }
        }
    }

    /// <summary>A routine, the body of a handler, or all the functions of one shape.</summary>
    private sealed class Scope
    {
        public List<Scope> Callees { get; } = [];

        public List<Scope> Callers { get; } = [];

        public List<Scope> TailCallees { get; } = [];

        public List<Scope>? TailCycle { get; set; }

        /// <summary>It is the body of a handler.</summary>
        public bool IsHandled { get; init; }

        /// <summary>What that handler catches.</summary>
        public Exceptions Catches { get; set; }

        /// <summary>It may run more than once.</summary>
        public bool Repeats { get; set; }

        /// <summary>The checks that may fail again and again, and so must not throw.</summary>
        public Exceptions Expected { get; set; }

        /// <summary>What any handler further up the stack may catch.</summary>
        public Exceptions Caught { get; set; }

        public Exceptions Throws { get; set; }

        public bool MayLeavePending { get; set; }
    }

    private sealed record Site(Scope Scope, Exceptions Raised, bool IsRaise)
    {
        /// <summary>Those of the exceptions that are not thrown.</summary>
        public Exceptions Lowered { get; set; }
    }
}
