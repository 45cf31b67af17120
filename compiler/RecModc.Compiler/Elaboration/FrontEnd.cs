using RecModc.Ir;
using RecModc.Syntax;
using RecModc.Text;
using RecModc.Units.Interfaces;

namespace RecModc.Elaboration;

internal sealed record FrontEndResult(UnitInterface? Interface, IrProgram Program);

internal static class FrontEnd
{
    public static FrontEndResult? Compile(
        IReadOnlyList<BasisDec> decs, IReadOnlyList<UnitInterface> imports, FrontEndOptions options, DiagnosticBag bag) =>
        throw new NotSupportedException();

    public static bool DeclaresOnlySignaturesAndFunctors(IReadOnlyList<BasisDec> decs) => throw new NotSupportedException();
}
