using System.Globalization;
using System.Numerics;
using RecModc.Elaboration.Typed;
using RecModc.Ir;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.PhaseSplit;

/// <summary>Turns literals into constants, now that their types are known, and checks that they fit.</summary>
internal sealed class Literals(TypeKeys types, DiagnosticBag diagnostics)
{
    /// <summary>Null for an unbounded integer that no constant can hold.</summary>
    public Constant? ConstantOf(LiteralExpression literal)
    {
        var bits = types.OverloadOf(literal.Type)?.Bits ?? 64;
        switch (literal.Literal)
        {
            case IntLiteral { Value: var value } when bits == 0:
                return value >= long.MinValue && value <= long.MaxValue ? new IntConstant((long)value) : null;
            case IntLiteral { Value: var value }:
                var bound = BigInteger.One << (bits - 1);
                return Integer(literal, value, -bound, bound - 1);
            case WordLiteral { Value: var value }:
                return Integer(literal, value, 0, (BigInteger.One << bits) - 1);
            case RealLiteral { Text: var text }:
                var real = bits == 32
                    ? float.Parse(text, CultureInfo.InvariantCulture)
                    : double.Parse(text, CultureInfo.InvariantCulture);
                if (double.IsInfinity(real))
                {
                    Refuse(literal, "");
                }

                return new RealConstant(real);
            case CharLiteral character:
                return new IntConstant(character.Code);
            default:
                return new StringConstant(((StringLiteral)literal.Literal).Value);
        }
    }

    private IntConstant Integer(LiteralExpression literal, BigInteger value, BigInteger least, BigInteger greatest)
    {
        if (value >= least && value <= greatest)
        {
            return new IntConstant(value.Sign < 0 ? (long)value : unchecked((long)(ulong)value));
        }

        Refuse(
            literal,
            string.Create(CultureInfo.InvariantCulture, $", which runs from {least} to {greatest}").Replace('-', '~'));
        return IntConstant.Unit;
    }

    private void Refuse(LiteralExpression literal, string range) => diagnostics.Report(
        DiagnosticCode.LiteralRange,
        literal.Span,
        $"this number is too large for the type {new TypePrinter(null).Print(literal.Type)}{range}");
}
