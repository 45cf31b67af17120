using RecModc.Ir;
using RecModc.Semantics;

namespace RecModc.PhaseSplit;

/// <summary>The overloaded operators that are primitives at the default types. The Basis supplies the rest.</summary>
internal static class Operators
{
    /// <summary>Null if the operator is no primitive at this type.</summary>
    public static Func<Atom[], PrimitiveCall>? At(string name, MlType type, Primitives primitives)
    {
        var (swaps, plain) = name switch
        {
            ">" => (true, "<"),
            ">=" => (true, "<="),
            _ => (false, name),
        };
        var head = type.Head;
        var primitive = head == primitives.Int || head == primitives.Char ? OnInts(plain)
            : head == primitives.Word ? OnWords(plain)
            : head == primitives.Real ? OnReals(plain)
            : null;
        return primitive is { } chosen
            ? operands => new PrimitiveCall(chosen, swaps ? [operands[1], operands[0]] : operands)
            : null;
    }

    private static Primitive? OnInts(string name) => name switch
    {
        "+" => Primitive.IntAdd,
        "-" => Primitive.IntSubtract,
        "*" => Primitive.IntMultiply,
        "div" => Primitive.IntDiv,
        "mod" => Primitive.IntMod,
        "~" => Primitive.IntNegate,
        "<" => Primitive.IntLess,
        "<=" => Primitive.IntLessEqual,
        _ => null,
    };

    private static Primitive? OnWords(string name) => name switch
    {
        "+" => Primitive.WordAdd,
        "-" => Primitive.WordSubtract,
        "*" => Primitive.WordMultiply,
        "div" => Primitive.WordDiv,
        "mod" => Primitive.WordMod,
        "<" => Primitive.WordLess,
        "<=" => Primitive.WordLessEqual,
        _ => null,
    };

    private static Primitive? OnReals(string name) => name switch
    {
        "+" => Primitive.RealAdd,
        "-" => Primitive.RealSubtract,
        "*" => Primitive.RealMultiply,
        "/" => Primitive.RealDivide,
        "~" => Primitive.RealNegate,
        "<" => Primitive.RealLess,
        "<=" => Primitive.RealLessEqual,
        _ => null,
    };
}
