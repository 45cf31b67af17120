namespace RecModc.Elaboration.Messages;

/// <summary>Names that people bring from other languages and from interactive compilers.</summary>
internal static class Habits
{
    public static string? AdviceOn(string unboundValue) => unboundValue switch
    {
        "==" => "equality is written `=`, or `Real.==` for reals",
        "!=" or "/=" => "inequality is written `<>`",
        "&&" => "conjunction is written `andalso`",
        "||" => "disjunction is written `orelse`",
        "%" => "the remainder is written `mod`",
        "++" => "`@` joins lists, and `^` joins strings",
        "**" => "the power of a real is `Math.pow (x, y)`",
        "<-" or "+=" or "-=" => "a ref is assigned with `:=`, and read with `!`",
        "fst" or "snd" => "`#1` and `#2` give the parts of a pair",
        "use" => "there is no interactive top level: name each file on the command line, or in an .mlb file",
        _ => null,
    };
}
