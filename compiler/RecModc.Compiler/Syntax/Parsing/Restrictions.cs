using RecModc.Text;

namespace RecModc.Syntax;

/// <summary>
/// The syntactic restrictions (sections 2.9 and 3.5 of the Definition) that need no environment. Each check gives back
/// what it was given, so that a rule of the grammar can pass through it.
/// </summary>
internal sealed class Restrictions(SyntaxErrors errors)
{
    /// <summary>Whether a name is one of the constructors that derived forms rely on.</summary>
    public static bool IsFixed(string name) => name is "true" or "false" or "nil" or "::" or "ref";

    public static string CannotRebind(string name) => $"`{name}` is built in, and cannot be declared again";

    public List<T> Distinct<T>(List<T> items, Func<T, Name> nameOf, string what)
    {
        if (items.Count < 2)
        {
            return items;
        }

        var seen = new Dictionary<string, Name>();
        foreach (var item in items)
        {
            var name = nameOf(item);
            if (!seen.TryAdd(name.Text, name))
            {
                var first = new Note("the first is here", seen[name.Text].Span);
                errors.Report(DiagnosticCode.IllFormed, name.Span, $"the {what} `{name.Text}` appears twice", first);
            }
        }

        return items;
    }

    public DatatypeDec Constructors(DatatypeDec datatypes)
    {
        var constructors = new List<ConstructorBinding>();
        foreach (var binding in datatypes.Bindings)
        {
            constructors.AddRange(binding.Constructors);
        }

        Distinct(constructors, constructor => constructor.Name, "constructor");
        return datatypes;
    }

    public Name ValueName(Name name)
    {
        if (IsFixed(name.Text))
        {
            errors.Report(DiagnosticCode.IllFormed, name.Span, CannotRebind(name.Text));
        }

        return name;
    }

    public Name ConstructorName(Name name)
    {
        if (name.Text == "it")
        {
            errors.Report(
                DiagnosticCode.IllFormed,
                name.Span,
                "`it` cannot be a constructor or an exception: it names the value of a top-level expression");
        }

        return ValueName(name);
    }

    /// <summary><c>val rec</c> makes a variable of any name, even of a constructor's.</summary>
    public void RecursivePattern(Pat pattern)
    {
        switch (pattern)
        {
            case NamePat { Name: { Qualifiers.Count: 0 } name }:
                ValueName(new Name(name.Last, name.Span));
                break;
            case TypedPat typed:
                RecursivePattern(typed.Body);
                break;
            case BracketedPat bracketed:
                RecursivePattern(bracketed.Body);
                break;
            case LayeredPat layered:
                ValueName(layered.Variable);
                RecursivePattern(layered.Body);
                break;
        }
    }

    public Pat ConstantPattern(Token token)
    {
        if (token.Literal is RealLiteral)
        {
            errors.Report(
                DiagnosticCode.IllFormed,
                token.Span,
                "a real constant cannot be a pattern, because real is not an equality type",
                new Note("bind a variable, and compare it with Real.== or with < and >"));
        }

        return new LiteralPat(token.Span, token.Literal!);
    }
}
