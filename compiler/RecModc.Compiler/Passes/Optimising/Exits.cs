using RecModc.Ir;

namespace RecModc.Passes.Optimising;

/// <summary>Finds the blocks whose last operation ends an enclosing block.</summary>
internal static class Exits
{
    /// <summary>
    /// The blocks in tail position that end without branching; a <see cref="Handle"/> is one as well.
    /// </summary>
    public static List<Block> Of(Block block)
    {
        List<Block> exits = [];
        Collect(block, exits);
        return exits;
    }

    private static void Collect(Block block, List<Block> exits)
    {
        switch (block.Result)
        {
            case Switch branch:
                branch.Arms.ForEach(arm => Collect(arm.Body, exits));
                if (branch.Default is not null)
                {
                    Collect(branch.Default, exits);
                }

                break;
            case Joins joins:
                Collect(joins.Body, exits);
                joins.Members.ForEach(join => Collect(join.Body, exits));
                break;
            case Handle handle:
                exits.Add(block);
                Collect(handle.Handler, exits);
                break;
            case not (Jump or Raise):
                exits.Add(block);
                break;
        }
    }
}
