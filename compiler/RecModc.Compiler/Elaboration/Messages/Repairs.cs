using RecModc.Semantics;
using RecModc.Text;

namespace RecModc.Elaboration.Messages;

/// <summary>Recognises the common slips behind a type error, and says how to mend them.</summary>
internal sealed class Repairs(Primitives primitives)
{
    public Note[] For(MlType expected, MlType found, Expectation why, Mismatch mismatch) =>
        (OfCall(expected.Head, found.Head, why) ?? OfParts(expected, found, why, mismatch)) is { } advice
            ? [new Note(advice)]
            : [];

    private static bool Fits(MlType left, MlType right) => !TypeDifference.Exists(left, right);

    private static string? OfCall(MlType expected, MlType found, Expectation why) => (expected, found) switch
    {
        _ when why.Demand != Demand.Argument => null,
        (ProductType { IsTuple: true, Fields: [var first, ..] }, not ProductType) when Fits(first, found) =>
            $"pass the arguments together, as in `{why.Name} (a, b)`",
        (not ProductType, ProductType { IsTuple: true, Fields: [var first, ..] })
            when why.IsCurried && Fits(expected, first) =>
            $"pass the arguments one after another, as in `{why.Name} a b`",
        _ => null,
    };

    private string? OfParts(MlType expected, MlType found, Expectation why, Mismatch mismatch)
    {
        if (mismatch.Kind == MismatchKind.Equality)
        {
            return why.Name is "=" or "<>" && BaseName(mismatch.Right) == "real"
                ? "compare reals with `Real.==`, or with `<` and `>`"
                : null;
        }

        // Advice on a deeper part, such as a list's elements, would not apply to the phrase as it is written.
        (expected, found) = (expected.Head, found.Head);
        if (expected is ProductType && TypeDifference.HaveSameShape(expected, found)
            && expected.Parts.Zip(found.Parts).FirstOrDefault(pair => !Fits(pair.First, pair.Second))
                is ({ } expectedField, { } foundField))
        {
            (expected, found) = (expectedField, foundField);
        }

        return found.Head switch
        {
            _ when why.IsAboutPattern || Fits(expected, found) => null,
            NamedType { Arguments: [var content] } cell when BaseName(cell) == "ref" && Fits(expected, content) =>
                "`!` reads what a ref holds",
            ArrowType function when expected.Head is not ArrowType && function.Result.Head is not TypeVariable
                && Fits(expected, function.Result) => "the function has not been given its last argument",
            _ => Conversion(BaseName(expected), BaseName(found), why.Name),
        };
    }

    private static string? Conversion(string? expected, string? found, string function) => (expected, found) switch
    {
        ("real", "int") when function == "/" => "`div` divides ints, and `real` turns an int into a real",
        ("int", "real") when function is "div" => "`/` divides reals",
        ("real", "int") or ("int", "real") =>
            "ints and reals do not mix: `real` and `round` convert, and a real constant is written like 1.0",
        ("string", "int") => "`Int.toString` turns an int into a string",
        ("string", "real") => "`Real.toString` turns a real into a string",
        ("string", "char") => "`str` turns a char into a string",
        ("char", "string") => "a char constant is written like #\"a\"",
        _ => null,
    };

    /// <summary>The name of a built-in type, or of the one that an overloaded type would default to.</summary>
    private string? BaseName(MlType type) => type.Head switch
    {
        TypeVariable { Overloads: not OverloadClasses.None and var classes } => primitives.DefaultOf(classes).Name.Path,
        NamedType { Name: var name } when primitives.Find(name.Path) == name => name.Path,
        _ => null,
    };
}
