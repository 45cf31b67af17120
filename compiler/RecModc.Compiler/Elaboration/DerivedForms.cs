using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration;

/// <summary>The module forms that are written in terms of others.</summary>
internal static class DerivedForms
{
    public const string Seal = "seal";
    public const string Coerce = "coerce";
    public const string Canonical = "canonical";

    /// <summary>The name of a recursion's variable that is opened instead of bound.</summary>
    public const string Opened = "";

    /// <summary><c>structure rec A :> S = m and ...</c> is one recursive structure, whose variable is opened.</summary>
    public static ModExp Expand(RecursiveStructureDec dec)
    {
        var forward = Expand(dec.Span, [.. dec.Bindings.Select(b => new ModuleDescription(b.Name, b.Signature))]);
        var bindings = dec.Bindings.Select(binding => new ModuleBinding(
            binding.Name, new AscriptionExp(binding.Module.Span, binding.Module, binding.Signature, binding.IsOpaque)));
        var body = new StructExp(dec.Span, [new ModuleDec(dec.Span, ModuleKind.Structure, [.. bindings])]);
        return new RecExp(dec.Span, forward.Self, forward, body);
    }

    /// <summary>The signature that <c>structure rec A : S and ...</c> specifies.</summary>
    public static RecSig Expand(Span span, IReadOnlyList<ModuleDescription> descriptions) => new(
        span,
        new Name(Opened, span),
        null,
        new SpecsSig(span, [new ModuleSpec(span, ModuleKind.Structure, descriptions)]));

    /// <summary>The word with which this expression starts, if that could be one of the contextual keywords.</summary>
    public static string? KeywordOf(ModExp exp) => exp switch
    {
        PathExp { Name: { Qualifiers: [], Last: Canonical } } => Canonical,
        ApplicationExp { Functor: PathExp { Name: { Qualifiers: [], Last: Seal or Coerce } name } } => name.Last,
        ApplicationExp { Functor: ApplicationExp inner } => KeywordOf(inner),
        _ => null,
    };

    /// <summary>
    /// What follows the keyword: <c>seal F (A)</c> was parsed as if <c>seal</c> were a curried functor.
    /// </summary>
    public static ModExp OperandOf(ApplicationExp exp) => exp.Functor is ApplicationExp inner
        ? exp with { Functor = OperandOf(inner) }
        : exp.Argument;

    /// <summary>Whether a keyword in this expression may take its signature from an ascription around it.</summary>
    public static bool UsesKeyword(ModExp exp) => exp switch
    {
        StructExp structure => structure.Decs.Any(UsesKeyword),
        ModuleLetExp let => UsesKeyword(let.Body),
        _ => KeywordOf(exp) is not null,
    };

    private static bool UsesKeyword(Dec dec) => dec switch
    {
        ModuleDec modules => modules.Bindings.Any(binding => UsesKeyword(binding.Module)),
        LocalDec local => local.Visible.Any(UsesKeyword),
        AbstypeDec abstype => abstype.Body.Any(UsesKeyword),
        _ => false,
    };
}
