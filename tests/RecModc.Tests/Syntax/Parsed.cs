using System.Collections;
using System.Runtime.CompilerServices;
using RecModc.Syntax;
using RecModc.Text;

namespace RecModc.Tests.Syntax;

/// <summary>A source text and what the parser makes of it.</summary>
internal sealed class Parsed
{
    public Parsed(string text, Extensions extensions = Extensions.None) =>
        Decs = Parser.Parse(new SourceFile("a.sml", text), extensions, Bag);

    public DiagnosticBag Bag { get; } = new();

    public IReadOnlyList<Dec> Decs { get; }

    public string Messages =>
        string.Concat(Bag.Items.Select(item => DiagnosticRenderer.Render(item))).ReplaceLineEndings("\n");

    /// <summary>The tree of a valid text, with infix operators resolved, and without positions or brackets.</summary>
    public static string ShapeOf(string text, Extensions extensions = Extensions.None)
    {
        var parsed = new Parsed(text, extensions);
        Assert.Equal("", parsed.Messages);
        return Shape(parsed.Decs);
    }

    private static Fixity FixityOf(string name) => name switch
    {
        "*" or "div" => new(Associativity.Left, 7),
        "+" or "-" => new(Associativity.Left, 6),
        "::" or "@" => new(Associativity.Right, 5),
        "<<" => new(Associativity.Left, 5),
        "=" => new(Associativity.Left, 4),
        _ => default,
    };

    private static string Shape(object? node) => node switch
    {
        null or string or LongName or Literal or Enum or bool or int => $"{node}",
        SequenceExp { Items: [var only] } => Shape(only),
        BracketedPat bracketed => Shape(bracketed.Body),
        FlatExp flat => Shape(InfixResolver.Resolve(flat, FixityOf)),
        FlatPat flat => Shape(InfixResolver.Resolve(flat, FixityOf)),
        Clause clause => Shape((InfixResolver.ResolveClause(clause, FixityOf), clause.ResultType, clause.Body)),
        ITuple tuple => Shape(Enumerable.Range(0, tuple.Length).Select(i => tuple[i])),
        IEnumerable items => $"[{string.Join(", ", items.Cast<object?>().Select(Shape))}]",
        _ => node.GetType().Name + Shape(
            from property in node.GetType().GetProperties()
            where property.Name is not ("Span" or "HasOp")
            select property.GetValue(node)),
    };
}
