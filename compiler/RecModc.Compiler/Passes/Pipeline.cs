using RecModc.Ir;
using RecModc.Passes.Optimising;

namespace RecModc.Passes;

/// <summary>A named step that rewrites a program in place.</summary>
internal sealed record Pass(string Name, Action<IrProgram> Run);

/// <summary>The passes between linking and the back end, in order.</summary>
internal static class Pipeline
{
    /// <summary>The passes for a linked program. All are optional, so there are none without optimising.</summary>
    public static IReadOnlyList<Pass> Passes(bool optimise) => optimise ? Optimising(new Optimiser()) : [];

    // Most passes only state a change, as a wrapper or a copy, and leave the simplifier that follows to carry it out.
    private static Pass[] Optimising(Optimiser optimiser)
    {
        var policy = optimiser.Policy;
        var shrink = optimiser.Shrink();
        var simplify = optimiser.Simplify();
        var uncurry = optimiser.Rewrite("uncurry", Uncurry.Run);
        var raiseArity = optimiser.Rewrite("raise-arity", new RaiseArity(policy).Run);
        var raiseArityAgain = optimiser.Rewrite("raise-arity", new RaiseArity(policy).Run);
        var baseCases = optimiser.Rewrite("inline-base-cases", program => InlineBaseCases.Run(program, policy));
        var flattenParameters = optimiser.Rewrite("flatten-parameters", FlattenParameters.Run);
        var flattenResults = optimiser.Rewrite("flatten-results", FlattenResults.Run);
        var contify = optimiser.Rewrite("contify", Contify.Run);
        var staticArguments = optimiser.Rewrite("static-arguments", StaticArguments.Run);
        var uselessParameters = optimiser.Rewrite("useless-parameters", UselessParameters.Run);
        var localRefs = optimiser.Rewrite("local-refs", LocalRefs.Run);
        var sink = optimiser.Rewrite("sink", Sink.Run);
        return
        [
            // Give functions the parameters that their authors meant, before any is inlined into another.
            shrink, uncurry, shrink, flattenParameters, shrink,

            // Make loops while tail calls are still tail calls. A function that is no longer recursive can be inlined.
            contify, staticArguments, simplify, simplify,

            // Inlined combinators leave new curried functions, and recursions through them. Arities are raised in
            // pairs of runs, between which no pass may change a function's parameters.
            uncurry, simplify, raiseArity, simplify, raiseArity, simplify, flattenParameters, simplify,
            contify, staticArguments, uselessParameters, simplify,

            // Once more, for monads built on monads. By now the closures that held refs have become joins.
            raiseArityAgain, simplify, raiseArityAgain, simplify, contify, localRefs, flattenParameters, simplify,

            // Results after arities: a function with several no longer returns a closure that could be applied.
            flattenResults, simplify, contify, uselessParameters, flattenParameters, simplify,

            // Base cases once the recursions have their final shape.
            uselessParameters, baseCases, simplify,

            // Sinking undoes some sharing that the simplifier would restore, so nothing follows it.
            sink,
        ];
    }
}
