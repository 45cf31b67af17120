using RecModc.Ir;

namespace RecModc.Passes.Representing;

/// <summary>
/// Builds constant data once, when the program starts.
/// <code>fun f x = Bool true      =>      val c = Bool true;  fun f x = c</code>
/// </summary>
internal static class ConstantHoisting
{
    public static void Run(Block program)
    {
        var hoisted = new List<Statement>();
        var constants = new HashSet<Atom>();
        Walk.AllBlocks(program, block =>
        {
            if (block != program)
            {
                block.Statements.RemoveAll(Hoist);
            }
        });
        program.Statements.InsertRange(0, hoisted);

        bool Hoist(Statement statement)
        {
            if (statement is not Let { Value: Construct or MakeRecord } let
                || Array.Exists(Walk.Operands(let.Value), field => field is Var && !constants.Contains(field)))
            {
                return false;
            }

            constants.Add(let.Variables[0]);
            hoisted.Add(let);
            return true;
        }
    }
}
