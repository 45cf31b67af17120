using RecModc.Syntax;

namespace RecModc.Elaboration;

/// <summary>Finds the type variables that a phrase mentions outside any smaller value declaration.</summary>
internal sealed class TypeVariableFinder
{
    private readonly List<Name> found = [];

    public static List<Name> Unguarded(Dec dec)
    {
        var finder = new TypeVariableFinder();
        foreach (var binding in (dec as ValDec)?.Bindings ?? [])
        {
            finder.Walk(binding.Pattern);
            finder.Walk(binding.Value);
        }

        foreach (var clause in ((dec as FunDec)?.Bindings ?? []).SelectMany(binding => binding.Clauses))
        {
            finder.WalkAll([.. clause.Head, clause.ResultType, clause.Body]);
        }

        return finder.found;
    }

    public static List<Name> In(Ty type)
    {
        var finder = new TypeVariableFinder();
        finder.Walk(type);
        return finder.found;
    }

    /// <summary>A value specification binds its own variables, and so is not entered.</summary>
    private static IEnumerable<object?> Parts(object? phrase) => phrase switch
    {
        FlatExp flat => flat.Items,
        SequenceExp sequence => sequence.Items,
        TupleExp tuple => tuple.Items,
        ListExp list => list.Items,
        VectorExp vector => vector.Items,
        RecordExp record => record.Rows.Select(row => row.Value),
        ApplyExp apply => [apply.Function, apply.Argument],
        LetExp let => [.. let.Decs, let.Body],
        TypedExp typed => [typed.Body, typed.Type],
        AndAlsoExp both => [both.Left, both.Right],
        OrElseExp either => [either.Left, either.Right],
        HandleExp handle => [handle.Body, .. handle.Rules],
        RaiseExp raise => [raise.Exception],
        IfExp conditional => [conditional.Condition, conditional.Then, conditional.Else],
        WhileExp loop => [loop.Condition, loop.Body],
        CaseExp cases => [cases.Subject, .. cases.Rules],
        FnExp function => function.Rules,
        ImportExp import => [import.Type],
        PrimExp primitive => [primitive.Type],
        PackExp pack => [pack.Module, pack.Signature],
        Rule rule => [rule.Pattern, rule.Body],

        FlatPat flat => flat.Items,
        TuplePat tuple => tuple.Items,
        ListPat list => list.Items,
        VectorPat vector => vector.Items,
        OrPat or => or.Alternatives,
        RecordPat record => record.Rows.Select(row => row.Value),
        ConstructorPat constructor => [constructor.Argument],
        BracketedPat bracketed => [bracketed.Body],
        TypedPat typed => [typed.Body, typed.Type],
        LayeredPat layered => [layered.Type, layered.Body],

        TupleTy tuple => tuple.Items,
        RecordTy record => record.Rows.Select(row => row.Value),
        ConstructorTy constructor => constructor.Arguments,
        ArrowTy arrow => [arrow.Parameter, arrow.Result],
        ProjectionTy projection => [projection.Type, projection.Module],
        PackageTy package => [package.Signature],

        ExceptionDec exceptions => exceptions.Bindings.Select(binding => binding.Argument),
        LocalDec local => [.. local.Hidden, .. local.Visible],
        AbstypeDec abstype => [abstype.Datatypes, .. abstype.Body],
        TypeDec types => types.Bindings,
        DatatypeDec datatypes => [.. datatypes.Bindings, .. datatypes.WithTypes],
        ModuleDec modules => modules.Bindings.Select(binding => binding.Module),
        RecursiveStructureDec recursive => recursive.Bindings.SelectMany(b => new object?[] { b.Signature, b.Module }),
        SignatureDec signatures => signatures.Bindings.Select(binding => binding.Signature),
        ConstructorBinding constructor => [constructor.Argument],

        StructExp structure => structure.Decs,
        AscriptionExp ascription => [ascription.Module, ascription.Signature],
        ApplicationExp application => [application.Functor, application.Argument],
        ModuleLetExp let => [.. let.Decs, let.Body],
        RecExp recursive => [recursive.Forward, recursive.Body],
        FunctorExp functor => [functor.Parameter.Signature, functor.Body],
        UnpackExp unpack => [unpack.Package, unpack.Signature],

        SpecsSig specs => specs.Specs,
        RecSig recursive => [recursive.Forward, recursive.Body],
        FunctorSig functor => [functor.Parameter.Signature, functor.Result],
        WhereTypeSig where =>
            [where.Signature, new TypeDescription(where.Parameters, new Name("", default), where.Definition)],
        TypeSpec types => types.Descriptions,
        DatatypeSpec datatypes => [datatypes.Datatypes],
        ExceptionSpec exceptions => exceptions.Descriptions,
        ModuleSpec modules => modules.Descriptions.Select(description => description.Signature),
        RecursiveStructureSpec recursive => recursive.Descriptions.Select(description => description.Signature),
        IncludeSpec include => include.Signatures,
        _ => [],
    };

    private void Walk(object? phrase)
    {
        switch (phrase)
        {
            case NameExp or LiteralExp or NamePat:
                break;
            case VariableTy variable:
                found.Add(new Name(variable.Name, variable.Span));
                break;
            case TypeBinding type:
                WalkUnder(type.Parameters, [type.Definition]);
                break;
            case TypeDescription type:
                WalkUnder(type.Parameters, [type.Definition]);
                break;
            case DatatypeBinding datatype:
                WalkUnder(datatype.Parameters, datatype.Constructors);
                break;
            default:
                WalkAll(Parts(phrase));
                break;
        }
    }

    private void WalkUnder(IReadOnlyList<Name> parameters, IEnumerable<object?> phrases)
    {
        var inner = new TypeVariableFinder();
        inner.WalkAll(phrases);
        found.AddRange(inner.found.Where(name => parameters.All(parameter => parameter.Text != name.Text)));
    }

    private void WalkAll(IEnumerable<object?> phrases)
    {
        foreach (var phrase in phrases)
        {
            Walk(phrase);
        }
    }
}
