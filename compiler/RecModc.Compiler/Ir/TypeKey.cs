namespace RecModc.Ir;

/// <summary>
/// A source type, kept to tell the specialiser which uses of a polymorphic binding may share a copy.
/// </summary>
/// <remarks>
/// Keys are hints: a program means the same whatever they say. Two equal keys stand for one type, but an abstract
/// name and its definition have different keys. Keys form a DAG, so a walk must remember where it has been.
/// </remarks>
/// <param name="head">A type variable, a type name, <c>-&gt;</c>, or a record's labels; unique across units.</param>
/// <param name="arguments">What the head is applied to.</param>
internal sealed class TypeKey(string head, TypeKey[] arguments)
{
    public string Head { get; } = head;

    public TypeKey[] Arguments { get; } = arguments;
}
