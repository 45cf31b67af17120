using RecModc.Ir;

namespace RecModc.Passes.Linking;

/// <summary>A walker that builds each list of statements anew, so that it can add and drop statements.</summary>
internal abstract class Rebuilder : IrWalker
{
    /// <summary>The list that is being built. What is added to it comes before the operation in hand.</summary>
    protected List<Statement> Output { get; private set; } = [];

    public sealed override void Visit(List<Statement> statements) => Rebuild(statements, null);

    public sealed override void Visit(Block block) => Rebuild(block.Statements, block);

    /// <summary>Adds to <see cref="Output"/> whatever the statement becomes.</summary>
    protected virtual void Emit(Statement statement)
    {
        Visit(statement);
        Output.Add(statement);
    }

    protected virtual Operation Result(Operation result) => Visit(result);

    private void Rebuild(List<Statement> statements, Block? block)
    {
        var outer = Output;
        var input = statements.ToArray();
        statements.Clear();
        Output = statements;
        foreach (var statement in input)
        {
            Emit(statement);
        }

        if (block is not null)
        {
            block.Result = Result(block.Result);
        }

        Output = outer;
    }
}
