using RecModc.Ir;
using static RecModc.Ir.Primitive;

namespace RecModc.Passes.Optimising.Simplifying;

/// <summary>Something that holds of a variable for as long as a scope is open, within that scope's method.</summary>
internal sealed class Fact(Scope scope)
{
    public Scope Scope { get; } = scope;

    public Fact? Older { get; set; }

    public Constructor? Constructor { get; init; }

    public Interval? Range { get; init; }

    /// <summary>A variable that holds the result of an operation on this one.</summary>
    public Var? Derived { get; init; }
}

/// <summary>Records and recalls what the tests passed and the operations run so far say about variables.</summary>
internal static class Facts
{
    // Only the newest facts about a variable are searched, so that a much-used variable costs no more than another.
    private const int Searched = 24;

    public static Constructor? ConstructorOf(this Scope scope, Atom atom) =>
        Usage.DefinitionOf(atom) is Construct construct
            ? construct.Constructor
            : Find(scope, atom, null, static (fact, _) => fact.Constructor is not null)?.Constructor;

    public static Interval RangeOf(this Scope scope, Atom atom) => atom switch
    {
        IntConstant constant => new(constant.Value, constant.Value),
        Var variable => Find(scope, atom, null, static (fact, _) => fact.Range is not null)?.Range
            ?? Usage.Of(variable).Range,
        _ => Interval.Full,
    };

    /// <summary>A variable that already holds what the operation would give.</summary>
    public static Var? Recall(this Scope scope, Operation operation) =>
        Find(scope, KeyOf(operation), operation, static (fact, wanted) => fact.Derived is { } derived
            && Usage.Of(derived) is { IsReleased: false, Definition: { } earlier } && Same(earlier, wanted!))?.Derived;

    /// <summary>Notes that the operation has run, and bound the variable.</summary>
    public static void Learn(this Scope scope, Var variable, Operation operation)
    {
        Add(KeyOf(operation), new Fact(scope) { Derived = variable });
        if (operation is not PrimitiveCall { Arguments: var operands } call)
        {
            return;
        }

        if (call.Primitive.ResultType() == IrType.Int)
        {
            Usage.Of(variable).Range =
                Interval.Of(call.Primitive, scope.RangeOf(operands[0]), scope.RangeOf(operands[^1]));
        }

        if (call.Primitive is ArrayGet or ArraySet or VectorGet or StringGet or BytesGet or BytesSet)
        {
            scope.Assume(operands[1], Interval.Length);
        }
        else if (call.Primitive is ArrayAllocate)
        {
            scope.Assume(operands[0], Interval.Length);
        }
    }

    public static void Assume(this Scope scope, Atom atom, Interval range)
    {
        var known = scope.RangeOf(atom);
        if (known.Meet(range) != known)
        {
            Add(atom, new Fact(scope) { Range = known.Meet(range) });
        }
    }

    public static void Assume(this Scope scope, Atom atom, Constructor constructor)
    {
        Add(atom, new Fact(scope) { Constructor = constructor });
        if (Usage.DefinitionOf(atom) is PrimitiveCall { Arguments: [var first, var second] } test)
        {
            var holds = constructor == DataFamily.True;
            AssumeTest(scope, test.Primitive, Usage.Resolve(first), Usage.Resolve(second), holds);
        }
    }

    public static bool Same(Atom[] left, Atom[] right)
    {
        var same = left.Length == right.Length;
        for (var i = 0; same && i < left.Length; i++)
        {
            same = Same(left[i], right[i]);
        }

        return same;
    }

    public static bool Same(Atom left, Atom right) => (Usage.Resolve(left), Usage.Resolve(right)) switch
    {
        (IntConstant a, IntConstant b) => a.Value == b.Value,
        (RealConstant a, RealConstant b) =>
            BitConverter.DoubleToInt64Bits(a.Value) == BitConverter.DoubleToInt64Bits(b.Value),
        (StringConstant a, StringConstant b) => a.Value == b.Value,
        var (a, b) => a == b,
    };

    private static void AssumeTest(Scope scope, Primitive test, Atom left, Atom right, bool holds)
    {
        var (a, b) = (scope.RangeOf(left), scope.RangeOf(right));
        if (test is Equal && holds)
        {
            scope.Assume(left, b);
            scope.Assume(right, a);
        }
        else if (test is Equal && b.Low == b.High)
        {
            scope.Exclude(left, b.Low);
        }
        else if (test is IntLess or IntLessEqual or WordLess or WordLessEqual)
        {
            // A failed test is the opposite test of the operands the other way round.
            var gap = (test is IntLess or WordLess) == holds ? 1 : 0;
            (left, right, a, b) = holds ? (left, right, a, b) : (right, left, b, a);
            var isSigned = test is IntLess or IntLessEqual;
            if ((isSigned || b.IsNatural) && b.High > long.MinValue && a.Low < long.MaxValue)
            {
                scope.Assume(left, new Interval(isSigned ? long.MinValue : 0, b.High - gap));
                scope.Assume(right, new Interval(a.Low + gap, long.MaxValue));
            }
        }
    }

    public static void Exclude(this Scope scope, Atom atom, long value)
    {
        var range = scope.RangeOf(atom);
        if (range.Low < range.High && (range.Low == value || range.High == value))
        {
            scope.Assume(atom, range.Low == value ? range with { Low = value + 1 } : range with { High = value - 1 });
        }
    }

    // The operand under which an operation is filed, if running it again would give the same and allocate nothing.
    private static Atom? KeyOf(Operation operation) => operation switch
    {
        Select select => select.Record,
        Project project => project.Value,
        PrimitiveCall call when (call.GetEffects() & ~Effects.Leaves) == 0 => FirstVariable(call.Arguments),
        ForeignCall { Method: { IsPure: true, Result: not (ForeignType.Bytes or ForeignType.Value) } } call =>
            FirstVariable(call.Arguments),
        _ => null,
    };

    private static Atom? FirstVariable(Atom[] atoms) => Array.Find(atoms, atom => atom is Var);

    private static bool Same(Operation left, Operation right) => (left, right) switch
    {
        (Select a, Select b) => a.Index == b.Index,
        (Project a, Project b) => a.Constructor == b.Constructor,
        (PrimitiveCall a, PrimitiveCall b) => a.Primitive == b.Primitive && Same(a.Arguments, b.Arguments),
        (ForeignCall a, ForeignCall b) => a.Method == b.Method && Same(a.Arguments, b.Arguments),
        _ => false,
    };

    private static void Add(Atom? atom, Fact fact)
    {
        if (atom is Var variable)
        {
            var usage = Usage.Of(variable);
            fact.Older = Newest(usage);
            usage.Facts = fact;
        }
    }

    private static Fact? Find(Scope scope, Atom? atom, Operation? wanted, Func<Fact, Operation?, bool> matches)
    {
        var fact = atom is Var variable ? Newest(Usage.Of(variable)) : null;
        for (var i = 0; i < Searched && fact?.Scope.Method == scope.Method; i++, fact = fact.Older)
        {
            if (matches(fact, wanted))
            {
                return fact;
            }
        }

        return null;
    }

    // Scopes close in the reverse of the order they open in, so the facts that have lapsed are the newest.
    private static Fact? Newest(Usage usage)
    {
        while (usage.Facts is { Scope.IsOpen: false } lapsed)
        {
            usage.Facts = lapsed.Older;
        }

        return usage.Facts;
    }
}
