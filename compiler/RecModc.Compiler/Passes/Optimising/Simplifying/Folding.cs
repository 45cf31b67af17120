using RecModc.Ir;
using static RecModc.Ir.Primitive;

namespace RecModc.Passes.Optimising.Simplifying;

/// <summary>Finds a simpler operation with the same meaning, from what is known of the operands.</summary>
internal static class Folding
{
    /// <summary>The simpler operation, or null if there is none.</summary>
    public static Operation? Fold(Operation operation, Scope scope) => operation switch
    {
        Select { Record: Undefined } or Project { Value: Undefined } => new Values(Undefined.Instance),
        Select select when Usage.DefinitionOf(select.Record) is MakeRecord record
            && record.Fields.Length == select.Width => new Values(record.Fields[select.Index]),
        Project project when Usage.DefinitionOf(project.Value) is Construct construct =>
            new Values(construct.Constructor == project.Constructor ? construct.Fields[0] : Undefined.Instance),
        MakeRecord record => FoldCopy(record),
        PrimitiveCall { Arguments: [var operand] } call => FoldUnary(call.Primitive, operand),
        PrimitiveCall { Arguments: [var left, var right] } call => FoldBinary(call.Primitive, left, right, scope),
        _ => null,
    };

    public static Construct Bool(bool value) => new(value ? DataFamily.True : DataFamily.False);

    private static Values Real(double value) => new(new RealConstant(value));

    // A record of all the fields of another, in order, is that record.
    private static Values? FoldCopy(MakeRecord record)
    {
        Atom? source = null;
        for (var i = 0; i < record.Fields.Length; i++)
        {
            if (Usage.DefinitionOf(record.Fields[i]) is not Select select
                || select.Index != i
                || select.Width != record.Fields.Length
                || (source ??= select.Record) != select.Record)
            {
                return null;
            }
        }

        return new Values(source!);
    }

    private static Values? FoldUnary(Primitive primitive, Atom operand) => (primitive, operand) switch
    {
        (Identity, _) => new Values(operand),
        (IntNegate, IntConstant { Value: not long.MinValue } n) => new Values(new IntConstant(-n.Value)),
        (IntToReal, IntConstant n) => Real(n.Value),
        (RealNegate, RealConstant x) => Real(-x.Value),
        (StringLength, StringConstant s) => new Values(new IntConstant(s.Value.Length)),
        _ => (primitive, Usage.DefinitionOf(operand)) switch
        {
            (ArrayLength, PrimitiveCall { Primitive: ArrayAllocate } array) => new Values(array.Arguments[0]),
            (SlotRead or SlotReadFunction, PrimitiveCall { Primitive: SlotOf } slot) => new Values(slot.Arguments[0]),
            _ => null,
        },
    };

    private static Operation? FoldBinary(Primitive primitive, Atom left, Atom right, Scope scope) => primitive switch
    {
        Equal => FoldEqual(left, right, scope),
        >= IntAdd and <= WordLessEqual => IntegerFolding.Fold(primitive, left, right, scope),
        StringGet when left is StringConstant s && right is IntConstant i && (ulong)i.Value < (ulong)s.Value.Length =>
            new Values(new IntConstant(s.Value[(int)i.Value])),
        ExceptionIs or ExceptionArgument => FoldException(primitive, left, right),
        _ when left is RealConstant a && right is RealConstant b => FoldReals(primitive, a.Value, b.Value),
        _ => null,
    };

    private static Operation? FoldReals(Primitive primitive, double a, double b) => primitive switch
    {
        RealAdd => Real(a + b),
        RealSubtract => Real(a - b),
        RealMultiply => Real(a * b),
        RealDivide => Real(a / b),
        RealLess => Bool(a < b),
        RealLessEqual => Bool(a <= b),
        RealEqual => Bool(a == b),
        _ => null,
    };

    private static Operation? FoldEqual(Atom left, Atom right, Scope scope)
    {
        if (Facts.Same(left, right) || (left is StringConstant && right is StringConstant))
        {
            return Bool(Facts.Same(left, right));
        }

        var (a, b) = (scope.RangeOf(left), scope.RangeOf(right));
        if (a.High < b.Low || b.High < a.Low || (a.Low == a.High && a == b))
        {
            return Bool(a == b);
        }

        return TestForConstant(left, right, scope) ?? TestForConstant(right, left, scope);
    }

    // To equal a constructor without an argument is to have its tag.
    private static Switch? TestForConstant(Atom subject, Atom constant, Scope scope) =>
        scope.ConstructorOf(constant) is { HasArgument: false } constructor
            ? new Switch(subject, constructor.Family, [new(constructor.Tag, new(Bool(true)))], new(Bool(false)))
            : null;

    private static Operation? FoldException(Primitive primitive, Atom exception, Atom tag)
    {
        if (Usage.DefinitionOf(exception) is not PrimitiveCall { Primitive: ExceptionNew or ExceptionConstant } made)
        {
            return null;
        }

        var actual = Usage.Resolve(made.Arguments[0]);
        var isSame = (Usage.DefinitionOf(actual), Usage.DefinitionOf(tag)) switch
        {
            _ when actual == tag => true,
            (PrimitiveCall { Primitive: ExceptionTagBuiltin } a, PrimitiveCall { Primitive: ExceptionTagBuiltin } b) =>
                Facts.Same(a.Arguments, b.Arguments),
            (PrimitiveCall { Primitive: ExceptionTagNew or ExceptionTagBuiltin },
                PrimitiveCall { Primitive: ExceptionTagNew or ExceptionTagBuiltin }) => false,
            _ => (bool?)null,
        };
        return isSame is null ? null
            : primitive is ExceptionIs ? Bool(isSame.Value)
            : isSame.Value && made.Primitive is ExceptionNew ? new Values(made.Arguments[1])
            : null;
    }
}
