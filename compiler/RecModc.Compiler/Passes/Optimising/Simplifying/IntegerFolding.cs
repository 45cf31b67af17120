using RecModc.Ir;
using static RecModc.Ir.Primitive;

namespace RecModc.Passes.Optimising.Simplifying;

/// <summary>
/// Folds arithmetic and comparisons on ints and words. An operation that would raise is left to do so, and one whose
/// operands' ranges show that it cannot becomes the unchecked operation on words.
/// </summary>
internal static class IntegerFolding
{
    public static Operation? Fold(Primitive primitive, Atom left, Atom right, Scope scope)
    {
        var (a, b) = (scope.RangeOf(left), scope.RangeOf(right));
        if (primitive is IntLess or IntLessEqual or WordLess or WordLessEqual)
        {
            return Compare(primitive, a, b, left == right) is { } verdict ? Folding.Bool(verdict) : null;
        }

        if (a.Low == a.High && b.Low == b.High && Evaluate(primitive, a.Low, b.Low) is { } value)
        {
            return new Values(new IntConstant(value));
        }

        if (left is IntConstant && right is Var
            && primitive is IntAdd or IntMultiply or WordAdd or WordMultiply or WordAnd or WordOr or WordXor)
        {
            return new PrimitiveCall(primitive, right, left);
        }

        return (right is IntConstant constant ? WithConstant(primitive, left, a, constant.Value) : null)
            ?? (Unchecked(primitive, a, b) is { } cheaper ? new PrimitiveCall(cheaper, left, right) : null);
    }

    private static bool? Compare(Primitive primitive, Interval a, Interval b, bool isSameOperand)
    {
        var isStrict = primitive is IntLess or WordLess;
        if (isSameOperand)
        {
            return !isStrict;
        }

        if (primitive is WordLessEqual && a == new Interval(0, 0))
        {
            return true;
        }

        if (primitive is WordLess or WordLessEqual && !(a.IsNatural && b.IsNatural))
        {
            // Without a sign the negative numbers come after the others, in the same order.
            if (a.Low < 0 != a.High < 0 || b.Low < 0 != b.High < 0)
            {
                return null;
            }

            if (a.IsNatural != b.IsNatural)
            {
                return a.IsNatural;
            }
        }

        return (isStrict ? a.High < b.Low : a.High <= b.Low) ? true
            : (isStrict ? a.Low >= b.High : a.Low > b.High) ? false
            : null;
    }

    private static long? Evaluate(Primitive primitive, long a, long b) => primitive switch
    {
        IntAdd or IntSubtract or IntMultiply => Interval.Exact(primitive, new(a, a), new(b, b))?.Low,
        IntDiv or IntMod or IntQuot or IntRem or WordDiv or WordMod when b == 0 => null,
        IntMod or IntRem when b == -1 => 0,
        IntDiv or IntQuot when b == -1 && a == long.MinValue => null,
        IntQuot => a / b,
        IntRem => a % b,
        IntDiv => (a / b) - (a % b != 0 && (a ^ b) < 0 ? 1 : 0),
        IntMod => (a % b) + (a % b != 0 && (a ^ b) < 0 ? b : 0),
        WordAdd => unchecked(a + b),
        WordSubtract => unchecked(a - b),
        WordMultiply => unchecked(a * b),
        WordDiv => unchecked((long)((ulong)a / (ulong)b)),
        WordMod => unchecked((long)((ulong)a % (ulong)b)),
        WordAnd => a & b,
        WordOr => a | b,
        WordXor => a ^ b,
        WordShiftLeft => a << (int)(b & 63),
        WordShiftRight => a >>> (int)(b & 63),
        WordShiftRightSigned => a >> (int)(b & 63),
        _ => null,
    };

    private static Operation? WithConstant(Primitive primitive, Atom left, Interval range, long constant)
    {
        var isPowerOfTwo = long.IsPow2(constant);
        var isMask = constant >= 0 && (constant & unchecked(constant + 1)) == 0;
        return (primitive, constant) switch
        {
            (IntAdd or IntSubtract or WordAdd or WordSubtract or WordOr or WordXor, 0)
                or (WordShiftLeft or WordShiftRight or WordShiftRightSigned, 0)
                or (IntMultiply or WordMultiply or IntDiv or IntQuot or WordDiv, 1)
                or (WordAnd, -1) => new Values(left),
            (IntMultiply or WordMultiply or WordAnd, 0) => new Values(new IntConstant(0)),
            (WordAnd, _) when isMask && range.IsNatural && range.High <= constant => new Values(left),
            (IntMod or WordMod, _) when isPowerOfTwo => new PrimitiveCall(WordAnd, left, new IntConstant(constant - 1)),
            (IntDiv or WordDiv, _) when isPowerOfTwo => new PrimitiveCall(
                primitive is IntDiv ? WordShiftRightSigned : WordShiftRight,
                left,
                new IntConstant(long.Log2(constant))),
            _ => null,
        };
    }

    private static Primitive? Unchecked(Primitive primitive, Interval a, Interval b) => primitive switch
    {
        IntAdd when Interval.Exact(primitive, a, b) is not null => WordAdd,
        IntSubtract when Interval.Exact(primitive, a, b) is not null => WordSubtract,
        IntMultiply when Interval.Exact(primitive, a, b) is not null => WordMultiply,
        IntDiv or IntQuot when a.IsNatural && b.IsNatural => WordDiv,
        IntMod or IntRem when a.IsNatural && b.IsNatural => WordMod,
        _ => null,
    };
}
