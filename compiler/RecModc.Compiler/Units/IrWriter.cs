using RecModc.Ir;
using RecModc.Text;

namespace RecModc.Units;

/// <summary>
/// Stores a unit's IR, one entry to each top-level statement, so that a reader can take only those that it reaches.
/// A local variable or a join is written as its position in the stack of those in scope.
/// </summary>
internal sealed class IrWriter
{
    private readonly PoolWriter pool = new();
    private readonly Dictionary<Var, int> globals = [];
    private readonly Dictionary<object, int> positions = [];
    private BinaryWriter output = BinaryWriter.Null;
    private int localsInScope;
    private int joinsInScope;

    public static byte[] Write(IrProgram program)
    {
        var writer = new IrWriter();
        var statements = new List<int>();
        var exports = new List<Export>();
        foreach (var statement in program.Statements)
        {
            if (statement is Let { Value: Export export })
            {
                exports.Add(export);
            }
            else
            {
                statements.Add(writer.TopLevel(statement, statements.Count));
            }
        }

        writer.pool.Add(root =>
        {
            writer.output = root;
            writer.List(statements, writer.Number);
            writer.List(exports, export =>
            {
                root.Write(export.Name);
                writer.Number(writer.globals[(Var)export.Slot]);
            });
        });
        return writer.pool.ToBytes();
    }

    private int TopLevel(Statement statement, int index) => pool.Add(entry =>
    {
        output = entry;
        Statement(statement, variable => Number(globals[variable] = pool.Add(global =>
        {
            Describe(variable, global);
            global.Write7BitEncodedInt(index);
        })));
    });

    private void Describe(Var variable, BinaryWriter to)
    {
        to.Write7BitEncodedInt(pool.Text(variable.Name));
        to.Write7BitEncodedInt(Array.IndexOf(IrFormat.Types, variable.Type));
    }

    private void Local(Var variable)
    {
        Describe(variable, output);
        positions[variable] = localsInScope++;
    }

    private void Statement(Statement statement, Action<Var> bind)
    {
        var outer = localsInScope;
        switch (statement)
        {
            case Let let:
                Number((int)StatementTag.Let);
                Operation(let.Value);
                List(let.Variables, bind);
                break;
            case Functions functions:
                Number((int)StatementTag.Functions);
                List(functions.Members, function => bind(function.Variable));
                functions.Members.ForEach(Function);
                break;
            case Generic generic:
                Number((int)StatementTag.Generic);
                List(generic.TypeVariables, Text);
                List(generic.Body, inner => Statement(inner, Local));
                List(generic.Exports, export => Atom(export.Inner));
                localsInScope = outer;
                foreach (var export in generic.Exports)
                {
                    bind(export.Outer);
                    Number(pool.Key(export.Type));
                }

                break;
        }
    }

    private void Function(Function function)
    {
        var outerJoins = joinsInScope;
        joinsInScope = 0;
        Span(function.Span);
        output.Write(function.FunctorTypes is not null);
        if (function.FunctorTypes is { } types)
        {
            List(types, Text);
        }

        BlockWith(function.Parameters, function.Body);
        joinsInScope = outerJoins;
    }

    private void BlockWith(Var[] parameters, Block block)
    {
        var outer = localsInScope;
        List(parameters, Local);
        Block(block);
        localsInScope = outer;
    }

    private void Block(Block block)
    {
        var outer = localsInScope;
        List(block.Statements, statement => Statement(statement, Local));
        Operation(block.Result);
        localsInScope = outer;
    }

    private void Operation(Operation operation)
    {
        switch (operation)
        {
            case Values values:
                Start(OperationTag.Values, values.Atoms);
                break;
            case PrimitiveCall call:
                Start(OperationTag.Primitive, call.Arguments);
                Text(IrFormat.PrimitiveNames[(int)call.Primitive]);
                break;
            case ForeignCall call:
                Start(OperationTag.Foreign, call.Arguments);
                Number(pool.Method(call.Method));
                break;
            case Call call:
                Start(OperationTag.Call, call.Arguments);
                Atom(call.Callee);
                break;
            case MakeRecord record:
                Start(OperationTag.MakeRecord, record.Fields);
                break;
            case Select select:
                Start(OperationTag.Select, select.Record);
                Number(select.Width);
                Number(select.Index);
                break;
            case Construct construct:
                Start(OperationTag.Construct, construct.Fields);
                Constructor(construct.Constructor);
                break;
            case Project project:
                Start(OperationTag.Project, project.Value);
                Constructor(project.Constructor);
                break;
            case Switch branch:
                Switch(branch);
                break;
            case Joins joins:
                Joins(joins);
                break;
            case Jump jump:
                Start(OperationTag.Jump, jump.Arguments);
                Number(positions[jump.Target]);
                break;
            case Raise raise:
                Start(OperationTag.Raise, raise.Exception);
                break;
            case Handle handle:
                Start(OperationTag.Handle);
                Block(handle.Body);
                BlockWith([handle.Exception], handle.Handler);
                break;
            case Instantiate instantiate:
                Start(OperationTag.Instantiate, instantiate.Value);
                Number(pool.Key(instantiate.Type));
                break;
            case Import import:
                Start(OperationTag.Import);
                Text(import.Unit);
                Text(import.Name);
                break;
            default:
                throw new InvalidOperationException($"A {operation.GetType().Name} cannot be stored.");
        }

        Span(operation.Span);
    }

    private void Switch(Switch branch)
    {
        Start(OperationTag.Switch, branch.Subject);
        output.Write(branch.Family is not null);
        if (branch.Family is { } family)
        {
            Number(pool.Family(family));
        }

        List(branch.Arms, arm =>
        {
            output.Write7BitEncodedInt64(arm.Key);
            Block(arm.Body);
        });
        output.Write(branch.Default is not null);
        if (branch.Default is { } otherwise)
        {
            Block(otherwise);
        }
    }

    private void Joins(Joins joins)
    {
        Start(OperationTag.Joins);
        Number(joins.Members.Count);
        joins.Members.ForEach(join => positions[join] = joinsInScope++);
        joins.Members.ForEach(join => BlockWith(join.Parameters, join.Body));
        Block(joins.Body);
        joinsInScope -= joins.Members.Count;
    }

    private void Start(OperationTag tag, params Atom[] operands)
    {
        Number((int)tag);
        List(operands, Atom);
    }

    private void Atom(Atom atom)
    {
        var (tag, value) = atom switch
        {
            Var variable when globals.TryGetValue(variable, out var entry) => (AtomTag.Global, entry),
            Var variable => (AtomTag.Local, positions[variable]),
            IntConstant constant => (AtomTag.Int, constant.Value),
            RealConstant constant => (AtomTag.Real, BitConverter.DoubleToInt64Bits(constant.Value)),
            StringConstant constant => (AtomTag.String, pool.Text(constant.Value)),
            _ => (AtomTag.Undefined, 0L),
        };
        Number((int)tag);
        output.Write7BitEncodedInt64(value);
    }

    private void Constructor(Constructor constructor)
    {
        Number(pool.Family(constructor.Family));
        Number(constructor.Tag);
    }

    private void Span(Span span)
    {
        Number(span.File is null ? 0 : pool.File(span.File) + 1);
        if (span.File is not null)
        {
            Number(span.Start);
            Number(Math.Max(0, span.End - span.Start));
        }
    }

    private void List<T>(IReadOnlyList<T> elements, Action<T> write)
    {
        Number(elements.Count);
        foreach (var element in elements)
        {
            write(element);
        }
    }

    private void Text(string text) => Number(pool.Text(text));

    private void Number(int number) => output.Write7BitEncodedInt(number);
}
