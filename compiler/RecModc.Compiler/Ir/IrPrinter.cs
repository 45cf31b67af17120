using System.Globalization;
using System.Text;

namespace RecModc.Ir;

/// <summary>Writes the IR as indented text. Variables and joins are numbered in order of appearance.</summary>
internal sealed class IrPrinter
{
    // Past this depth lines are indented no further, which keeps the text linear in the program.
    private const int DeepestIndent = 60;

    private readonly StringBuilder text = new();
    private readonly Dictionary<object, int> numbers = [];
    private int depth;

    public static string Print(IrProgram program)
    {
        var printer = new IrPrinter();
        printer.Write(program.Statements);
        return printer.text.ToString();
    }

    private static string Quote(string value)
    {
        var quoted = new StringBuilder("\"");
        foreach (var c in value)
        {
            quoted.Append(c switch
            {
                '"' or '\\' => "\\" + c,
                '\n' => "\\n",
                < ' ' or > '~' => "\\" + ((int)c).ToString("D3", CultureInfo.InvariantCulture),
                _ => c.ToString(),
            });
        }

        return quoted.Append('"').ToString();
    }

    // A key is a DAG whose tree may be huge, so only its top is shown.
    private static string Show(TypeKey key, int levels = 3) =>
        key.Arguments.Length == 0 ? key.Head
        : levels == 0 ? key.Head + "(...)"
        : $"{key.Head}({string.Join(", ", key.Arguments.Select(argument => Show(argument, levels - 1)))})";

    private void Line(string line) => text.Append(' ', 2 * Math.Min(depth, DeepestIndent)).Append(line).Append('\n');

    private void Write(List<Statement> statements)
    {
        foreach (var statement in statements)
        {
            switch (statement)
            {
                case Let let:
                    Write($"val {(let.Variables.Length == 0 ? "()" : Binders(let.Variables))} = ", let.Value);
                    break;
                case Functions group:
                    foreach (var function in group.Members)
                    {
                        var keyword = function != group.Members[0] ? "and"
                            : function.FunctorTypes is null ? "fun" : "functor";
                        Write($"{keyword} {Show(function.Variable)}({Binders(function.Parameters)}) =", function.Body);
                    }

                    break;
                case Generic generic:
                    Write(generic);
                    break;
            }
        }
    }

    private void Write(Generic generic)
    {
        Line($"generic {string.Join(", ", generic.TypeVariables)}");
        depth++;
        Write(generic.Body);
        foreach (var export in generic.Exports)
        {
            Line($"give {Show(export.Outer)} = {Show(export.Inner)} : {Show(export.Type)}");
        }

        depth--;
    }

    private void Write(string heading, Block block)
    {
        if (block is { Statements.Count: 0, Result: not (Switch or Joins or Handle) })
        {
            Write(heading + " ", block.Result);
            return;
        }

        Line(heading);
        depth++;
        Write(block.Statements);
        Write("", block.Result);
        depth--;
    }

    private void Write(string prefix, Operation operation)
    {
        switch (operation)
        {
            case Switch branch:
                Line($"{prefix}switch {Show(branch.Subject)}");
                foreach (var arm in branch.Arms)
                {
                    Write($"| {branch.Family?.Constructors[arm.Key].Name ?? $"{arm.Key}"} =>", arm.Body);
                }

                if (branch.Default is not null)
                {
                    Write("| _ =>", branch.Default);
                }

                break;
            case Joins joins:
                Write(prefix + "do", joins.Body);
                foreach (var join in joins.Members)
                {
                    Write($"join j{Number(join)}({Binders(join.Parameters)}) =", join.Body);
                }

                break;
            case Handle handle:
                Write(prefix + "try", handle.Body);
                Write($"handle {Show(handle.Exception)} =>", handle.Handler);
                break;
            default:
                Line(prefix + Show(operation));
                break;
        }
    }

    private string Show(Operation operation) => operation switch
    {
        Values values => values.Atoms.Length == 1 ? Show(values.Atoms[0]) : $"values({Show(values.Atoms)})",
        PrimitiveCall call => $"{call.Primitive}({Show(call.Arguments)})",
        ForeignCall call => $"foreign {call.Method.Type}.{call.Method.Name}({Show(call.Arguments)})",
        Call call => $"call {Show(call.Callee)}({Show(call.Arguments)})",
        MakeRecord record => $"record({Show(record.Fields)})",
        Select select => $"select {select.Index}/{select.Width} {Show(select.Record)}",
        Construct construct => $"construct {construct.Constructor.Name}({Show(construct.Fields)})",
        Project project => $"project {project.Constructor.Name}.{project.Index} {Show(project.Value)}",
        Jump jump => $"jump j{Number(jump.Target)}({Show(jump.Arguments)})",
        Raise raise => $"raise {Show(raise.Exception)}",
        Instantiate instantiate => $"instantiate {Show(instantiate.Value)} : {Show(instantiate.Type)}",
        Import import => $"import {Quote(import.Unit)} {Quote(import.Name)}",
        Export export => $"export {Quote(export.Name)} {Show(export.Slot)}",
        _ => operation.GetType().Name,
    };

    private string Show(Atom[] atoms) => string.Join(", ", atoms.Select(Show));

    private string Show(Atom atom) => atom switch
    {
        Var variable => $"{variable.Name}%{Number(variable)}",
        IntConstant constant => constant.Value.ToString(CultureInfo.InvariantCulture),
        RealConstant constant => constant.Value.ToString("R", CultureInfo.InvariantCulture) + "r",
        StringConstant constant => Quote(constant.Value),
        _ => "undefined",
    };

    private string Binders(Var[] variables) =>
        string.Join(", ", variables.Select(v => v.Type == IrType.Any ? Show(v) : $"{Show(v)}: {v.Type}"));

    private int Number(object named)
    {
        numbers.TryAdd(named, numbers.Count);
        return numbers[named];
    }
}
