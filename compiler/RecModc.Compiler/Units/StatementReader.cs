using RecModc.Ir;
using RecModc.Text;

namespace RecModc.Units;

/// <summary>
/// Decodes one top-level statement. Every variable and join in the result is bound once and in scope.
/// </summary>
internal sealed class StatementReader(PoolReader pool, ByteCursor input, int index, Func<int, StoredIr.Global> reach)
{
    private readonly List<Var> locals = [];
    private List<Join> joins = [];
    private int depth;

    public static Var ReadVariable(PoolReader pool, ByteCursor from) =>
        new(pool.Text(from), IrFormat.Types[from.Below(IrFormat.Types.Length)]);

    public Statement ReadTopLevel() => Statement(BindGlobal);

    private Var BindGlobal()
    {
        var global = reach(input.Number());
        if (global.IsBound || global.Statement != index)
        {
            throw ByteCursor.Malformed("a variable that is bound twice");
        }

        global.IsBound = true;
        return global.Variable;
    }

    private Var UseGlobal()
    {
        var global = reach(input.Number());
        return global.Statement < index || (global.Statement == index && global.IsBound)
            ? global.Variable
            : throw ByteCursor.Malformed("a variable that is used before its binding");
    }

    private Var BindLocal()
    {
        locals.Add(ReadVariable(pool, input));
        return locals[^1];
    }

    private Statement Statement(Func<Var> bind)
    {
        switch ((StatementTag)input.Number())
        {
            case StatementTag.Let:
                var value = Operation();
                return new Let(One(input.List(bind)), value);
            case StatementTag.Functions:
                return new Functions([.. Array.ConvertAll(input.List(bind), Function)]);
            case StatementTag.Generic:
                var typeVariables = input.List(Text);
                var outer = Enter();
                var body = Statements();
                var inner = input.List(Atom);
                Leave(outer);
                var exports = Array.ConvertAll(inner, atom => new GenericExport(bind(), atom, pool.Key(input)));
                return new Generic(typeVariables, body, [.. exports]);
            default:
                throw ByteCursor.Malformed("an unknown statement");
        }
    }

    private Function Function(Var variable)
    {
        var outerJoins = joins;
        joins = [];
        var span = Span();
        var functorTypes = input.Flag() ? input.List(Text) : null;
        var body = BlockWith(out var parameters);
        joins = outerJoins;
        return new Function(variable, [One(parameters)], body, span) { FunctorTypes = functorTypes };
    }

    private Block BlockWith(out Var[] parameters)
    {
        var outer = Enter();
        parameters = input.List(BindLocal);
        var block = Block();
        Leave(outer);
        return block;
    }

    private Block Block()
    {
        var outer = Enter();
        var block = new Block(Statements(), Operation());
        Leave(outer);
        return block;
    }

    private List<Statement> Statements() => [.. input.List(() => Statement(BindLocal))];

    private int Enter() =>
        ++depth < IrFormat.MaxDepth ? locals.Count : throw ByteCursor.Malformed("blocks that nest too deep");

    private void Leave(int outer)
    {
        depth--;
        locals.RemoveRange(outer, locals.Count - outer);
    }

    private Operation Operation()
    {
        var tag = (OperationTag)input.Number();
        var operands = input.List(Atom);
        Operation operation = tag switch
        {
            OperationTag.Values => new Values(operands),
            OperationTag.Primitive =>
                new PrimitiveCall((Primitive)pool.NameAmong(IrFormat.PrimitiveNames, input), operands),
            OperationTag.Foreign => new ForeignCall(pool.Method(input), operands),
            OperationTag.Call => new Call(Atom(), One(operands)),
            OperationTag.MakeRecord => new MakeRecord(operands),
            OperationTag.Select => Select(One(operands)),
            OperationTag.Construct => new Construct(Constructor(), operands),
            OperationTag.Project => new Project(One(operands), Constructor()),
            OperationTag.Switch => Switch(One(operands)),
            OperationTag.Joins => Joins(),
            OperationTag.Jump => new Jump(joins[input.Below(joins.Count)], operands),
            OperationTag.Raise => new Raise(One(operands)),
            OperationTag.Handle => Handle(),
            OperationTag.Instantiate => new Instantiate(One(operands), pool.Key(input)),
            OperationTag.Import when depth == 0 => new Import(Text(), Text()),
            _ => throw ByteCursor.Malformed("an unknown operation"),
        };
        operation.Span = Span();
        return operation;
    }

    private Select Select(Atom record)
    {
        var width = input.Number();
        return new Select(record, input.Below(width), width);
    }

    private Switch Switch(Atom subject) => new(
        subject,
        input.Flag() ? pool.Family(input) : null,
        [.. input.List(() => new Arm(input.Long(), Block()))],
        input.Flag() ? Block() : null);

    private Joins Joins()
    {
        var members = input.List(() => new Join([]));
        joins.AddRange(members);
        foreach (var join in members)
        {
            join.Body = BlockWith(out var parameters);
            join.Parameters = parameters;
        }

        var body = Block();
        joins.RemoveRange(joins.Count - members.Length, members.Length);
        return new Joins([.. members], body);
    }

    private Handle Handle()
    {
        var body = Block();
        var handler = BlockWith(out var exception);
        return new Handle(body, One(exception), handler);
    }

    private Atom Atom() => (AtomTag)input.Number() switch
    {
        AtomTag.Local => locals[input.Below(locals.Count)],
        AtomTag.Global => UseGlobal(),
        AtomTag.Int => new IntConstant(input.Long()),
        AtomTag.Real => new RealConstant(BitConverter.Int64BitsToDouble(input.Long())),
        AtomTag.String => new StringConstant(Text()),
        AtomTag.Undefined when input.Long() == 0 => Undefined.Instance,
        _ => throw ByteCursor.Malformed("an unknown operand"),
    };

    private Constructor Constructor()
    {
        var constructors = pool.Family(input).Constructors;
        return constructors[input.Below(constructors.Length)];
    }

    private Span Span()
    {
        var file = input.Number();
        if (file == 0)
        {
            return default;
        }

        var start = input.Number();
        return new Span(pool.File(file - 1), start, start + input.Below(int.MaxValue - start));
    }

    private string Text() => pool.Text(input);

    private static T One<T>(T[] elements) =>
        elements.Length == 1 ? elements[0] : throw ByteCursor.Malformed("a list where one element belongs");
}
