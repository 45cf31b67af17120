using RecModc.Text;

namespace RecModc.Syntax;

/// <summary>An identifier, a record label, or a type variable with its quotes.</summary>
internal sealed record Name(string Text, Span Span);

/// <summary>A possibly qualified identifier such as <c>A.B.x</c>.</summary>
internal sealed record LongName(IReadOnlyList<string> Qualifiers, string Last, Span Span)
{
    public override string ToString() => string.Join('.', [.. Qualifiers, Last]);
}

internal enum Associativity
{
    Nonfix,
    Left,
    Right,
}

/// <summary>The infix status of an identifier. The default is nonfix.</summary>
internal readonly record struct Fixity(Associativity Associativity, int Precedence);
