using RecModc.Text;

namespace RecModc.Ir;

/// <summary>What a statement or a block computes. Operands are atoms, so the order of evaluation is explicit.</summary>
internal abstract class Operation
{
    /// <summary>Where it came from, for debug information and for verdicts about slots; often absent.</summary>
    public Span Span { get; set; }
}

internal sealed class Values(params Atom[] atoms) : Operation
{
    public Atom[] Atoms { get; set; } = atoms;
}

internal sealed class PrimitiveCall(Primitive primitive, params Atom[] arguments) : Operation
{
    public Primitive Primitive { get; } = primitive;

    public Atom[] Arguments { get; set; } = arguments;
}

/// <summary>Calls a static .NET method. A void method gives the unit value.</summary>
internal sealed class ForeignCall(ForeignMethod method, params Atom[] arguments) : Operation
{
    public ForeignMethod Method { get; } = method;

    public Atom[] Arguments { get; set; } = arguments;
}

/// <summary>
/// A call, direct if the callee is a <see cref="Function"/>'s variable. In tail position it uses no stack.
/// </summary>
internal sealed class Call(Atom callee, params Atom[] arguments) : Operation
{
    public Atom Callee { get; set; } = callee;

    public Atom[] Arguments { get; set; } = arguments;
}

/// <summary>An immutable record of one or more fields, without identity.</summary>
internal sealed class MakeRecord(params Atom[] fields) : Operation
{
    public Atom[] Fields { get; set; } = fields;
}

internal sealed class Select(Atom record, int index, int width) : Operation
{
    public Atom Record { get; set; } = record;

    public int Index { get; } = index;

    /// <summary>How many fields the record has.</summary>
    public int Width { get; } = width;
}

/// <summary>
/// A datatype value. It has one field if the constructor carries an argument, until flattening spreads a record
/// over several. A datatype whose only constructor carries an argument is that argument, and never appears here.
/// </summary>
internal sealed class Construct(Constructor constructor, params Atom[] fields) : Operation
{
    public Constructor Constructor { get; } = constructor;

    public Atom[] Fields { get; set; } = fields;
}

/// <summary>A field of a value that is known to have this constructor.</summary>
internal sealed class Project(Atom value, Constructor constructor, int index = 0) : Operation
{
    public Atom Value { get; set; } = value;

    public Constructor Constructor { get; } = constructor;

    public int Index { get; } = index;
}

internal sealed class Arm(long key, Block body)
{
    public long Key { get; } = key;

    public Block Body { get; set; } = body;
}

/// <summary>
/// Branches on a constructor's tag or, with no family, on an int. Without a default, some arm matches.
/// </summary>
internal sealed class Switch(Atom subject, DataFamily? family, List<Arm> arms, Block? otherwise) : Operation
{
    public Atom Subject { get; set; } = subject;

    public DataFamily? Family { get; } = family;

    public List<Arm> Arms { get; set; } = arms;

    public Block? Default { get; set; } = otherwise;

    public static Switch If(Atom condition, Block then, Block otherwise) =>
        new(condition, DataFamily.Bool, [new(DataFamily.True.Tag, then), new(DataFamily.False.Tag, otherwise)], null);
}

/// <summary>A labelled block with parameters, compared by reference.</summary>
internal sealed class Join(Var[] parameters)
{
    public Var[] Parameters { get; set; } = parameters;

    public Block Body { get; set; } = new(new Values());

    /// <summary>What the optimiser knows of it. Only the optimiser reads or writes this.</summary>
    public object? Note { get; set; }
}

/// <summary>
/// Runs the body with the joins in scope, in the body and in one another, so a loop is a join that jumps to itself.
/// The values are those of whichever block finishes.
/// </summary>
internal sealed class Joins(List<Join> members, Block body) : Operation
{
    public List<Join> Members { get; set; } = members;

    public Block Body { get; set; } = body;
}

/// <summary>
/// Leaves for a join of the same function. It may stand at any depth: it abandons the enclosing statements and
/// handlers up to the join's <see cref="Joins"/>.
/// </summary>
internal sealed class Jump(Join target, params Atom[] arguments) : Operation
{
    public Join Target { get; set; } = target;

    public Atom[] Arguments { get; set; } = arguments;
}

internal sealed class Raise(Atom exception) : Operation
{
    public Atom Exception { get; set; } = exception;
}

/// <summary>
/// Runs the handler if the body raises; the handler is in tail position and the body is not. A source handler is
/// a chain of <see cref="Primitive.ExceptionIs"/> tests, and raises the exception again if no rule matches.
/// </summary>
internal sealed class Handle(Block body, Var exception, Block handler) : Operation
{
    public Block Body { get; set; } = body;

    public Var Exception { get; set; } = exception;

    public Block Handler { get; set; } = handler;
}

/// <summary>
/// The value itself, used at this source type. If a <see cref="Generic"/> binds it, this picks the copy.
/// </summary>
internal sealed class Instantiate(Atom value, TypeKey type) : Operation
{
    public Atom Value { get; set; } = value;

    public TypeKey Type { get; } = type;
}

/// <summary>The slot that another unit exports under this name. Only a top-level statement imports.</summary>
internal sealed class Import(string unit, string name) : Operation
{
    public string Unit { get; } = unit;

    public string Name { get; } = name;
}

/// <summary>Offers a slot to later units, and gives the unit value. Only a top-level statement exports.</summary>
internal sealed class Export(string name, Atom slot) : Operation
{
    public string Name { get; } = name;

    public Atom Slot { get; set; } = slot;
}
