using RecModc.Ir;

namespace RecModc.Passes.Representing;

/// <summary>
/// Splits a function that is too large for the JIT to optimise, by making functions of its arms and of its later
/// statements.
/// <code>
/// fun f x = case x of A => large1 | B => large2      =>      fun f x = case x of A => g () | B => h ()
/// </code>
/// Code stays where it is if it has a great many free variables. Code that jumps to a join outside itself needs
/// <see cref="ReturnedJumps"/>, so it moves only out of the largest functions, and only if it has no tail call.
/// </summary>
internal sealed class Outlining(string name, int size)
{
    /// <summary>The JIT stops inlining at about a thousand locals, and optimising at two thousand.</summary>
    private const int LargestFunction = 900;
    private const int LargestWithJumps = 1800;
    private const int LargestPart = 500;
    private const int SmallestPart = 8;
    private const int MostFreeVariables = 200;
    private const int MostJoins = 3;

    private readonly HashSet<Var> locals = [];

    public static void Run(Block program)
    {
        var functions = new List<Function>();
        Walk.AllFunctions(program, functions.Add);
        foreach (var statement in program.Statements)
        {
            if (statement is Let let && Walk.Size(let.Value) is > LargestFunction and var size)
            {
                new Outlining("top level", size).Split([], new Block(let.Value));
            }
        }

        foreach (var function in functions.FindAll(function => Walk.Size(function.Body) > LargestFunction))
        {
            new Outlining(function.Variable.Name, Walk.Size(function.Body)).Split(function.Parameters, function.Body);
        }
    }

    private void Split(Var[] parameters, Block body)
    {
        locals.UnionWith(parameters);
        Walk.AllOperations(body, (variables, operation) =>
        {
            locals.UnionWith(variables);
            (operation as Joins)?.Members.ForEach(join => locals.UnionWith(join.Parameters));
        });
        Visit(body);
    }

    /// <summary>Goes backward, and moves the rest of the block out whenever it has grown large.</summary>
    private Part Visit(Block block)
    {
        var part = Visit(block.Result);
        for (var i = block.Statements.Count - 1; i >= 0; i--)
        {
            if (part.Size > LargestPart && CanMove(part))
            {
                Move(block, i + 1, part);
            }

            if (block.Statements[i] is Let let)
            {
                part.Variables.ExceptWith(let.Variables);
                part.Add(Visit(let.Value), isResult: false);
            }
            else
            {
                part.Size++;
            }
        }

        return part;
    }

    private Part Visit(Operation operation)
    {
        var whole = new Part();
        var blocks = Walk.Blocks(operation).Select(block => new Child(block, Visit(block))).ToList();
        var left = blocks.Sum(child => child.Part.Size);
        foreach (var (block, part) in blocks.OrderByDescending(child => child.Part.Size).ToList())
        {
            if (left > LargestPart && part.Size >= SmallestPart && CanMove(part))
            {
                left -= part.Size;
                Move(block, 0, part);
            }

            whole.Add(part, isResult: true);
        }

        whole.Size++;
        whole.Variables.UnionWith(Walk.Operands(operation).OfType<Var>().Where(locals.Contains));
        whole.EndsInCall |= operation is Call;
        whole.Results = operation is Values values ? values.Atoms.Length : whole.Results;
        if (operation is Jump jump)
        {
            whole.Joins.Add(jump.Target);
        }

        foreach (var join in (operation as Joins)?.Members ?? [])
        {
            whole.Joins.Remove(join);
            whole.Variables.ExceptWith(join.Parameters);
        }

        return whole;
    }

    private bool CanMove(Part part) => part.Variables.Count <= Math.Min(MostFreeVariables, part.Size)
        && (part.Joins.Count == 0 || (size > LargestWithJumps && part.Joins.Count <= MostJoins && !part.EndsInCall));

    private void Move(Block block, int start, Part part)
    {
        var count = block.Statements.Count - start;
        var body = new Block(block.Statements.GetRange(start, count), block.Result);
        var function = new Function(new Var(name), [], body);
        block.Statements.RemoveRange(start, count);
        block.Statements.Add(new Functions([function]));
        block.Result = new Call(function.Variable);
        part.Size = 1 + (part.Variables.Count / 2);
        if (part.Joins.Count > 0)
        {
            part.Size += 2 + part.Joins.Count;
            ReturnedJumps.Rewrite(function, block, part.Joins, part.Results);
        }
    }

    private sealed record Child(Block Block, Part Part);

    /// <summary>The size of some code, with the variables and joins of its function that are free in it.</summary>
    private sealed class Part
    {
        public int Size { get; set; }

        public HashSet<Var> Variables { get; private set; } = [];

        public HashSet<Join> Joins { get; } = [];

        /// <summary>How many values it gives, or null if it only ever jumps, raises or ends in a call.</summary>
        public int? Results { get; set; }

        public bool EndsInCall { get; set; }

        /// <summary>Takes over the other part, and copies only the smaller set.</summary>
        public void Add(Part other, bool isResult)
        {
            if (other.Variables.Count > Variables.Count)
            {
                (Variables, other.Variables) = (other.Variables, Variables);
            }

            if (isResult)
            {
                Results = Results > other.Results ? Results : other.Results ?? Results;
                EndsInCall |= other.EndsInCall;
            }

            Size += other.Size;
            Variables.UnionWith(other.Variables);
            Joins.UnionWith(other.Joins);
        }
    }
}
