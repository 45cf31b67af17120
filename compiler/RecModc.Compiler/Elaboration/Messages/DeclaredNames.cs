using RecModc.Syntax;

namespace RecModc.Elaboration.Messages;

/// <summary>Reads off the names that code plainly declares, for hints about code that is not yet checked.</summary>
internal static class DeclaredNames
{
    /// <summary>Those of a structure's text, at any depth.</summary>
    public static IEnumerable<Name> Within(ModExp module) => module switch
    {
        StructExp structure => structure.Decs.SelectMany(dec => Of(dec).Select(declared => declared.Name).Concat(
            dec is ModuleDec modules ? modules.Bindings.SelectMany(binding => Within(binding.Module)) : [])),
        AscriptionExp ascription => Within(ascription.Module),
        _ => [],
    };

    /// <summary>Each name, with the noun for its namespace.</summary>
    public static IEnumerable<(Name Name, string Noun)> Of(Dec dec) => dec switch
    {
        ModuleDec modules => modules.Bindings.Select(
            binding => (binding.Name, modules.Kind == ModuleKind.Functor ? "functor" : "structure")),
        RecursiveStructureDec modules => modules.Bindings.Select(binding => (binding.Name, "structure")),
        SignatureDec signatures => signatures.Bindings.Select(binding => (binding.Name, "signature")),
        TypeDec types => types.Bindings.Select(binding => (binding.Name, "type")),
        DatatypeDec datatypes => datatypes.Bindings.SelectMany(binding =>
            binding.Constructors.Select(constructor => (constructor.Name, "value")).Prepend((binding.Name, "type"))),
        ExceptionDec exceptions => exceptions.Bindings.Select(binding => (binding.Name, "value")),
        ValDec values => values.Bindings.SelectMany(binding => Of(binding.Pattern)),
        FunDec functions => functions.Bindings.SelectMany(binding => Of(binding.Clauses[0].Head[0])),
        _ => [],
    };

    private static IEnumerable<(Name, string)> Of(Pat pattern) => pattern switch
    {
        NamePat { Name: var name } => [(new Name(name.Last, name.Span), "value")],
        TypedPat typed => Of(typed.Body),
        _ => [],
    };
}
