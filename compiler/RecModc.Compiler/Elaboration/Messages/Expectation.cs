using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Elaboration.Messages;

/// <summary>The rule by which a phrase must have some type.</summary>
internal enum Demand
{
    Annotation,
    Argument,
    Function,

    /// <summary>An application that is applied again.</summary>
    Result,
    Operand,
    Element,
    Else,
    Branch,
    Handler,
    Clause,
    Subject,
    Pattern,
    Alternative,
    Binding,
    Record,
    Unpack,
}

/// <summary>Why a type is expected: the rule, what it names, and the code that set the expectation.</summary>
internal readonly record struct Expectation(Demand Demand, string Name = "", Span Origin = default)
{
    /// <summary>For an argument: whether the function goes on to take another.</summary>
    public bool IsCurried { get; init; }

    public bool IsAboutPattern => Demand is Demand.Subject or Demand.Pattern or Demand.Alternative or Demand.Record;

    /// <summary>What is applied must be a function. Its argument is the origin if that starts a new line.</summary>
    public static Expectation OfCallee(ApplyExp apply)
    {
        var (function, argument) = (apply.Function.Span, apply.Argument.Span);
        var gap = function.End < argument.Start ? function.File?.Text[function.End..argument.Start] : null;
        var origin = gap.AsSpan().ContainsAny('\n', '\r') ? argument : default;
        return apply.Function is ApplyExp
            ? new(Demand.Result, Wording.Quote(function), origin)
            : new(Demand.Function, Origin: origin);
    }

    public string Sentence(string expected, string found) => Demand switch
    {
        Demand.Annotation => $"this has type {found}, but is annotated with {expected}",
        Demand.Argument => $"`{Name}` takes {expected}, but is given {found}",
        Demand.Function => $"this has type {found}, so it cannot be applied like a function",
        Demand.Result => $"`{Name}` has type {found}, so it cannot take a further argument",
        Demand.Operand => $"`{Name}` needs {expected} here, but this has type {found}",
        Demand.Element => $"this element has type {found}, but those before it have type {expected}",
        Demand.Else => $"the `else` branch has type {found}, but the `then` branch has type {expected}",
        Demand.Branch => $"this branch has type {found}, but those before it have type {expected}",
        Demand.Handler => $"this handler gives {found}, but the expression that it guards has type {expected}",
        Demand.Clause => $"this clause gives {found}, but elsewhere `{Name}` gives {expected}",
        Demand.Subject => $"this pattern matches {found}, but the value has type {expected}",
        Demand.Pattern => $"this pattern matches {found}, but those before it match {expected}",
        Demand.Alternative => $"this alternative has type {found}, but the first has type {expected}",
        Demand.Binding => $"this has type {found}, but the pattern that binds it matches {expected}",
        Demand.Record => $"this record must match {expected}, but elsewhere it is {found}",
        _ => $"this has type {found}, but is unpacked as {expected}",
    };

    /// <summary>What to say at the origin, or null where the excerpt of the error shows it already.</summary>
    public string? OriginNote => Demand switch
    {
        Demand.Argument => $"`{Name}` is declared here",
        Demand.Function or Demand.Result => "this is read as its argument: is a `;` missing before it?",
        Demand.Annotation => "the annotation is here",
        Demand.Element => "the first element is here",
        Demand.Else => "the `then` branch is here",
        Demand.Branch => "the first branch is here",
        Demand.Subject => "the value is here",
        Demand.Binding => "the pattern is here",
        _ => null,
    };
}
