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

    /// <summary>Signatures and type declarations bind their own variables, and so are not entered.</summary>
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
        ProjectionTy projection => [projection.Type],

        ExceptionDec exceptions => exceptions.Bindings.Select(binding => binding.Argument),
        LocalDec local => [.. local.Hidden, .. local.Visible],
        AbstypeDec abstype => abstype.Body,
        _ => [],
    };

    private void Walk(object? phrase)
    {
        if (phrase is VariableTy variable)
        {
            found.Add(new Name(variable.Name, variable.Span));
        }
        else if (phrase is not (NameExp or LiteralExp or NamePat))
        {
            WalkAll(Parts(phrase));
        }
    }

    private void WalkAll(IEnumerable<object?> phrases)
    {
        foreach (var phrase in phrases)
        {
            Walk(phrase);
        }
    }
}
