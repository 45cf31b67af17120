using RecModc.Ir;
using RecModc.Text;

namespace RecModc.PhaseSplit;

/// <summary>Appends statements to the block that is being built.</summary>
internal sealed class IrBuilder
{
    public List<Statement> Statements { get; private set; } = [];

    public Atom Bind(Operation operation, IrType? type = null, string name = "")
    {
        if (operation is Values { Atoms: [var atom] })
        {
            return atom;
        }

        var variable = new Var(name, type);
        Statements.Add(new Let(variable, operation));
        return variable;
    }

    public Atom Primitive(Primitive primitive, params Atom[] arguments) =>
        Bind(new PrimitiveCall(primitive, arguments));

    public Block Block(Func<Operation> result)
    {
        var outer = Statements;
        Statements = [];
        var block = new Block(Statements, result());
        Statements = outer;
        return block;
    }

    public Function Function(Var variable, Func<Var, Operation> body, IrType? parameterType = null, Span span = default)
    {
        var parameter = new Var("", parameterType);
        return new Function(variable, [parameter], Block(() => body(parameter)), span);
    }

    /// <summary>A function that does not call itself.</summary>
    public Var Lambda(Func<Var, Operation> body) => Declare(Function(new Var(""), body));

    public Var Declare(Function function)
    {
        Statements.Add(new Functions([function]));
        return function.Variable;
    }

    public Raise RaiseBuiltin(string exception, Span span)
    {
        var tag = Primitive(Ir.Primitive.ExceptionTagBuiltin, new StringConstant(exception));
        return new Raise(Primitive(Ir.Primitive.ExceptionConstant, tag)) { Span = span };
    }

    public static Operation Record(Atom[] fields) =>
        fields.Length == 0 ? new Values(IntConstant.Unit) : new MakeRecord(fields);
}
