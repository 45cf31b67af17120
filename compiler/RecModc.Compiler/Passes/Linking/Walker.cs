using RecModc.Ir;

namespace RecModc.Passes.Linking;

/// <summary>
/// Visits IR in order, <see cref="Generic"/> statements included, and puts what <see cref="Use"/> gives in each
/// operand's place. An operation's operands come before its blocks.
/// </summary>
internal abstract class Walker
{
    private Func<Atom, Atom>? use;

    public virtual void Statements(List<Statement> statements)
    {
        foreach (var statement in statements)
        {
            Statement(statement);
        }
    }

    public virtual void Statement(Statement statement)
    {
        switch (statement)
        {
            case Let let:
                Operation(let.Value);
                break;
            case Functions functions:
                foreach (var function in functions.Members)
                {
                    Function(function);
                }

                break;
            case Generic generic:
                Statements(generic.Body);
                generic.Exports = generic.Exports.ConvertAll(export => export with { Inner = Use(export.Inner) });
                break;
        }
    }

    protected virtual void Function(Function function) => Block(function.Body);

    protected virtual void Block(Block block)
    {
        Statements(block.Statements);
        Operation(block.Result);
    }

    /// <summary>Visits a block that runs only on some condition.</summary>
    protected virtual void Branch(Block block) => Block(block);

    protected virtual Atom Use(Atom atom) => atom;

    protected virtual void Operation(Operation operation)
    {
        operation.ReplaceOperands(use ??= Use);
        switch (operation)
        {
            case Switch branch:
                foreach (var arm in branch.Arms)
                {
                    Branch(arm.Body);
                }

                if (branch.Default is { } otherwise)
                {
                    Branch(otherwise);
                }

                break;
            case Joins joins:
                Block(joins.Body);
                foreach (var join in joins.Members)
                {
                    Branch(join.Body);
                }

                break;
            case Handle handle:
                Block(handle.Body);
                Branch(handle.Handler);
                break;
        }
    }
}

/// <summary>A walker that builds each list of statements anew, so that it can add and drop statements.</summary>
internal abstract class Rebuilder : Walker
{
    /// <summary>The list that is being built. What is added to it comes before the operation in hand.</summary>
    protected List<Statement> Output { get; private set; } = [];

    public sealed override void Statements(List<Statement> statements) => Rebuild(statements, null);

    protected sealed override void Block(Block block) => Rebuild(block.Statements, block);

    /// <summary>Adds to <see cref="Output"/> whatever the statement becomes.</summary>
    protected virtual void Emit(Statement statement)
    {
        Statement(statement);
        Output.Add(statement);
    }

    protected virtual Operation Result(Operation result)
    {
        Operation(result);
        return result;
    }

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
