using RecModc.Ir;
using RecModc.Semantics;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration;

/// <summary>Chooses the overload of a .NET method that an <c>_import</c>'s type describes.</summary>
internal sealed class ImportChecker(
    Primitives primitives, FrontEndOptions options, DiagnosticBag diagnostics, Scope scope)
{
    /// <summary>The cost of a pairing that only the Basis, which knows its representations, may use.</summary>
    private const int Unfit = 1_000;

    /// <summary>The arguments that an ML parameter stands for: a tuple's fields, or itself.</summary>
    public static MlType[] Spread(MlType parameter) =>
        parameter.Head is ProductType { IsTuple: true } tuple ? tuple.Fields : [parameter];

    /// <summary>Null after reporting that no overload fits.</summary>
    public ForeignMethod? Choose(ImportExp import, MlType type)
    {
        var overloads = options.FindForeign(import.Method);
        if (overloads.Count == 0)
        {
            return Refuse(
                $"there is no public static method `{import.Method}` that ML can call",
                new Note("name it in full, and give its assembly with -r unless it is the framework's"),
                new Note("its parameters and result must be numbers, characters, booleans or strings"));
        }

        if (type.Head is not ArrowType arrow)
        {
            return type.Head is ErrorType ? null : Refuse("an import must have a function type");
        }

        var arguments = Spread(arrow.Parameter);
        var best = overloads.Where(method => method.Parameters.Length == arguments.Length).MinBy(Cost);
        return best is not null && (options.IsBasis || Cost(best) < Unfit)
            ? best
            : Refuse(
                $"no overload of `{import.Method}` has the type {new TypePrinter(scope).Print(type)}",
                [.. overloads.Select(Describe).Distinct().Select(text => new Note($"it can be imported at {text}"))]);

        int Cost(ForeignMethod method) =>
            method.Parameters.Zip(arguments, CostOf).Sum() + CostOf(method.Result, arrow.Result);

        ForeignMethod? Refuse(string message, params Note[] notes)
        {
            diagnostics.Report(DiagnosticCode.BadImport, import.Span, message, notes);
            return null;
        }
    }

    private static string Describe(ForeignMethod method) =>
        $"{(method.Parameters.Length == 0 ? "unit" : string.Join(" * ", method.Parameters.Select(NameOf)))}"
        + $" -> {NameOf(method.Result)}";

    private static string NameOf(ForeignType type) => type switch
    {
        ForeignType.Void => "unit",
        ForeignType.Boolean => "bool",
        ForeignType.Char => "char",
        ForeignType.Byte or ForeignType.Int32 or ForeignType.Int64 => "int",
        ForeignType.Single or ForeignType.Double => "real",
        ForeignType.String => "string",
        ForeignType.Bytes => "bytes",
        _ => "host",
    };

    /// <summary>The widest .NET type is the best, as it never overflows or rounds.</summary>
    private int CostOf(ForeignType foreign, MlType type)
    {
        var fits = type.Head switch
        {
            ProductType { Fields: [] } => foreign == ForeignType.Void,
            NamedType { Name: var name } => name == primitives.Find(NameOf(foreign)),
            var other => other is ErrorType,
        };
        return !fits ? Unfit : foreign switch
        {
            ForeignType.Byte => 2,
            ForeignType.Int32 or ForeignType.Single => 1,
            _ => 0,
        };
    }
}
