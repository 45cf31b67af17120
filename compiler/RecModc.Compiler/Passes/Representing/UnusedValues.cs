using RecModc.Ir;

namespace RecModc.Passes.Representing;

/// <summary>
/// Removes loads and allocations whose value nothing uses, such as the parts of an unboxed record that nobody wants.
/// <code>a = #0 r;  b = #1 r;  p = (a, a);  values b      =>      b = #1 r;  values b</code>
/// </summary>
internal sealed class UnusedValues
{
    private readonly VariableUses uses;
    private readonly bool keepsNames;

    private UnusedValues(Block program, bool keepsNames) => (uses, this.keepsNames) = (new(program), keepsNames);

    public static void Remove(Block program, bool keepsNames) => new UnusedValues(program, keepsNames).Sweep(program);

    /// <summary>Goes backward, so that what only a removed statement used is removed in its turn.</summary>
    private void Sweep(Block block)
    {
        Sweep(block.Result);
        var kept = new List<Statement>(block.Statements.Count);
        for (var i = block.Statements.Count - 1; i >= 0; i--)
        {
            var statement = block.Statements[i];
            if (statement is Let { Variables: [var variable] } let && uses[variable] == 0
                && let.Value is Values or Select or Project or MakeRecord or Construct
                && !(keepsNames && variable.Name.Length > 0))
            {
                uses.Add(let.Value, -1);
                continue;
            }

            (statement as Functions)?.Members.ForEach(function => Sweep(function.Body));
            Sweep((statement as Let)?.Value);
            kept.Add(statement);
        }

        kept.Reverse();
        block.Statements = kept;
    }

    private void Sweep(Operation? operation)
    {
        foreach (var block in operation is null ? [] : Walk.Blocks(operation))
        {
            Sweep(block);
        }
    }

    private sealed class VariableUses
    {
        private readonly Dictionary<Var, int> counts = [];

        public VariableUses(Block program) => Walk.AllOperations(program, (_, operation) => Add(operation, 1));

        public int this[Var variable] => counts.GetValueOrDefault(variable);

        public void Add(Operation operation, int change)
        {
            foreach (var operand in Walk.Operands(operation))
            {
                if (operand is Var variable)
                {
                    counts[variable] = this[variable] + change;
                }
            }
        }
    }
}
