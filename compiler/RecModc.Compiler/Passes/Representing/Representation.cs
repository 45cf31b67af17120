using RecModc.Ir;

namespace RecModc.Passes.Representing;

/// <summary>The passes that decide how values are represented, in order.</summary>
/// <remarks>
/// A pass that changes the program does not keep its shapes up to date: the analysis is quick, and runs again. None
/// of them adds a conflict, so what had a structured shape still has one.
/// </remarks>
internal static class Representation
{
    /// <summary>Leaves the program in normal form, with a shape on every atom.</summary>
    public static ShapeGraph Choose(Block program, bool optimise, bool keepsNames)
    {
        var graph = Analyse();

        // Equality comes first, so that its functions are unboxed like any others.
        if (EqualityExpansion.Run(program))
        {
            graph = Analyse();
        }

        if (!optimise)
        {
            return graph;
        }

        Unboxing.Run(program, graph);
        Normaliser.Run(program, keepsNames);

        // A cell with a hole looks constant, so hoisting comes before there are any.
        ConstantHoisting.Run(program);

        // Who owns a list is plain only before there are holes, and a reused cell can have a hole like any other.
        Analyse();
        var reuse = new CellReuse(program);
        ConstructorLoops.Run(program);
        reuse.Apply(program);
        Outlining.Run(program);
        return Analyse();

        ShapeGraph Analyse()
        {
            Normaliser.Run(program, keepsNames);
            return FlowAnalysis.Run(program);
        }
    }
}
