using RecModc.Ir;

namespace RecModc.Passes.Representing;

/// <summary>
/// Lets code that jumps to outer joins become a function: it returns which join it wants, with the arguments.
/// <code>
/// fun g () = if c then a else jump k (b)      =>      fun g () = if c then (0, a, _) else (1, _, b)
/// g ()                                                t, x, y = g ();  if t = 0 then x else jump k (y)
/// </code>
/// </summary>
internal static class ReturnedJumps
{
    /// <param name="function">The code, which has no tail call.</param>
    /// <param name="caller">The block that ends by calling it.</param>
    /// <param name="outer">The joins that it leaves for.</param>
    /// <param name="resultCount">How many values it gives, if it can finish.</param>
    public static void Rewrite(Function function, Block caller, HashSet<Join> outer, int? resultCount)
    {
        var (targets, standIns) = (new List<Join>(), new List<Join>());
        Walk.AllBlocks(function.Body, block =>
        {
            block.Statements.ForEach(statement => Redirect((statement as Let)?.Value));
            Redirect(block.Result);
        });

        // The function's results are the exit's number, its own results, and the parameters of each join in turn.
        var own = NewVariables(resultCount ?? 0);
        var received = NewVariables(1 + own.Length + standIns.Sum(join => join.Parameters.Length));
        var arms = new List<Arm>();
        var body = function.Body;
        if (resultCount is not null)
        {
            body = new Block([new Let(own, new Joins([], body))], Exit(own, 1));
            arms.Add(new Arm(0, new Block(new Values([.. received[1..(1 + own.Length)]]))));
        }

        for (int i = 0, start = 1 + own.Length; i < standIns.Count; start += standIns[i++].Parameters.Length)
        {
            var parameters = standIns[i].Parameters;
            standIns[i].Body = new Block(Exit(parameters, start));
            var jump = new Jump(targets[i], [.. received[start..(start + parameters.Length)]]);
            arms.Add(new Arm(arms.Count, new Block(jump)));
        }

        function.Body = new Block(new Joins(standIns, body));
        caller.Statements.Add(new Let(received, caller.Result));
        caller.Result = new Switch(received[0], null, arms, null);

        void Redirect(Operation? operation)
        {
            if (operation is Jump jump && outer.Contains(jump.Target))
            {
                if (!targets.Contains(jump.Target))
                {
                    targets.Add(jump.Target);
                    standIns.Add(new Join(NewVariables(jump.Target.Parameters.Length)));
                }

                jump.Target = standIns[targets.IndexOf(jump.Target)];
            }
        }

        Values Exit(Var[] values, int start)
        {
            var atoms = new Atom[received.Length];
            Array.Fill(atoms, Undefined.Instance);
            atoms[0] = new IntConstant(arms.Count);
            values.CopyTo(atoms, start);
            return new Values(atoms);
        }
    }

    private static Var[] NewVariables(int count) => Array.ConvertAll(new string[count], _ => new Var(""));
}
