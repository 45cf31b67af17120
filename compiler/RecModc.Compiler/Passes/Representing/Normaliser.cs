using RecModc.Ir;

namespace RecModc.Passes.Representing;

/// <summary>
/// Removes what has no meaning at run time, and gives every value that is built a variable to carry its shape.
/// <code>
/// generic { fun f x = ... } exports g = f          fun f x = ...
/// h = instantiate g;  e = nil;  b = true      =>   p = (nil, 1)
/// p = (e, b);  SOME p                              s = SOME p;  values s
/// </code>
/// Afterwards a block ends in values, a call or control; a datatype without arguments is an int; and any other
/// constructor without an argument is a <see cref="Blank"/>.
/// </summary>
internal sealed class Normaliser
{
    private readonly Dictionary<Var, Atom> aliases = [];
    private readonly Dictionary<DataFamily, bool> enumerations = [];
    private readonly bool keepsNames;

    private Normaliser(bool keepsNames) => this.keepsNames = keepsNames;

    public static void Run(Block program, bool keepsNames)
    {
        // Globals may be used before their binding, so every alias is found before any is replaced.
        var normaliser = new Normaliser(keepsNames);
        normaliser.Simplify(program);
        Converter<Atom, Atom> resolve = normaliser.Resolve;
        Walk.AllOperations(program, (_, operation) => Walk.MapOperands(operation, resolve));
        UnusedValues.Remove(program, keepsNames);
    }

    private Atom Resolve(Atom atom)
    {
        var found = atom;
        while (found is Var variable && aliases.TryGetValue(variable, out var next))
        {
            found = next;
        }

        if (found != atom)
        {
            aliases[(Var)atom] = found;
        }

        return found is Blank or Undefined ? new Blank((found as Blank)?.Constructor) : found;
    }

    private void Simplify(Block block)
    {
        var output = new List<Statement>(block.Statements.Count);
        var result = Splice(block.Statements, block.Result, output);
        if (result is Values values && output is [.., Let { Value: var last } let] && Returns(values, let)
            && (last is Call || Walk.IsControl(last)))
        {
            output.RemoveAt(output.Count - 1);
            result = last;
        }
        else if (result is not (Values or Call) && !Walk.IsControl(result))
        {
            var value = new Var("");
            output.Add(new Let(value, result));
            result = new Values(value) { Span = result.Span };
        }

        (block.Statements, block.Result) = (output, result);
    }

    private static bool Returns(Values values, Let let) =>
        values.Atoms.Length == let.Variables.Length && values.Atoms.Length > 0
        && Enumerable.SequenceEqual<Atom>(values.Atoms, let.Variables);

    private Operation Splice(List<Statement> statements, Operation result, List<Statement> output)
    {
        foreach (var statement in statements)
        {
            Simplify(statement, output);
        }

        return Simplify(result, output);
    }

    private void Simplify(Statement statement, List<Statement> output)
    {
        switch (statement)
        {
            case Generic generic:
                generic.Body.ForEach(inner => Simplify(inner, output));
                generic.Exports.ForEach(export => Bind(export.Outer, new Values(export.Inner), 0, output));
                break;
            case Functions group:
                group.Members.ForEach(function => Simplify(function.Body));
                output.Add(group);
                break;
            case Let let:
                let.Value = Simplify(let.Value, output);
                if (let.Value is not Values values)
                {
                    var needsVariable = let is { Variables: [], Value: not Call } && !Walk.IsControl(let.Value);
                    output.Add(needsVariable ? new Let(new Var(""), let.Value) : let);
                    break;
                }

                for (var i = 0; i < let.Variables.Length; i++)
                {
                    Bind(let.Variables[i], values, i, output);
                }

                break;
        }
    }

    /// <summary>Makes the variable an alias, unless that would lose the knowledge that it is a scalar.</summary>
    private void Bind(Var variable, Values values, int index, List<Statement> output)
    {
        var value = index < values.Atoms.Length ? values.Atoms[index] : Undefined.Instance;
        var isKept = value is Var
            ? Shape.Annotation(variable) is { } known && known != Shape.Annotation(value)
            : keepsNames && variable.Name.Length > 0;
        if (isKept)
        {
            output.Add(new Let(variable, new Values(value) { Span = values.Span }));
        }
        else
        {
            aliases.Add(variable, value);
        }
    }

    private Operation Simplify(Operation operation, List<Statement> output)
    {
        if (operation is Joins { Members.Count: 0, Body: var body })
        {
            return Splice(body.Statements, body.Result, output);
        }

        foreach (var block in Walk.Blocks(operation))
        {
            Simplify(block);
        }

        Operation? simpler = operation switch
        {
            Instantiate instantiate => new Values(instantiate.Value),
            PrimitiveCall { Primitive: Primitive.Identity } identity => new Values(identity.Arguments),
            Construct { Constructor: { HasArgument: false } constructor } => new Values(
                IsEnumeration(constructor.Family) ? new IntConstant(constructor.Tag) : new Blank(constructor)),
            Switch { Family: { } family } branch when IsEnumeration(family) =>
                new Switch(branch.Subject, null, branch.Arms, branch.Default),
            _ => null,
        };
        simpler?.Span = operation.Span;
        return simpler ?? operation;
    }

    private bool IsEnumeration(DataFamily family)
    {
        if (!enumerations.TryGetValue(family, out var isEnumeration))
        {
            enumerations.Add(family, isEnumeration = !Array.Exists(family.Constructors, c => c.HasArgument));
        }

        return isEnumeration;
    }
}
