using RecModc.Ir;

namespace RecModc.Passes.Optimising;

/// <summary>
/// Gives a curried function a worker that takes all its arguments at once.
/// <code>
/// fun f(x) = fn y => B      =>      fun f(x) = fn y => f'(x, y)  and f'(x, y) = B
/// </code>
/// </summary>
internal sealed class Uncurry : IrWalker
{
    private const int MostParameters = 16;

    private bool changed;

    public static bool Run(IrProgram program)
    {
        var pass = new Uncurry();
        pass.Visit(program.Statements);
        return pass.changed;
    }

    public override void Visit(Statement statement)
    {
        if (statement is Functions group)
        {
            group.Members.FindAll(IsWorthSplitting).ForEach(function => Split(function, group));
        }

        base.Visit(statement);
    }

    private static bool IsWorthSplitting(Function function) =>
        Usage.Of(function.Variable).Calls > 0
        && function.Parameters.Length < MostParameters
        && Inner(function) is not null;

    // The function that this one returns, if it does no more than take its arguments apart first.
    private static Function? Inner(Function function) =>
        function.Body is { Result: Values { Atoms: [Var result] }, Statements: var statements }
        && statements.FindAll(other => other is not Let { Value: Select }) is [Functions { Members: [var inner] }]
        && inner.Variable == result
        && Usage.Of(result).Uses == 1
            ? inner
            : null;

    private void Split(Function function, Functions group)
    {
        List<Function> levels = [function];
        List<Var> parameters = [.. function.Parameters];
        List<Statement> prologue = [];
        while (parameters.Count < MostParameters && Inner(levels[^1]) is { } inner)
        {
            prologue.AddRange(levels[^1].Body.Statements.FindAll(statement => statement is Let));
            parameters.AddRange(inner.Parameters);
            levels.Add(inner);
        }

        var worker = function.SplitOffWorker(group, [.. parameters]);
        worker.Body = new Block([.. prologue, .. levels[^1].Body.Statements], levels[^1].Body.Result);
        List<Atom> arguments = [.. function.Parameters];
        var body = function.Body;
        foreach (var level in levels[1..])
        {
            var adapter = new Function(
                Building.Fresh(level.Variable), Building.Fresh(level.Parameters), new Block(new Values()), level.Span);
            body.Statements.Add(new Functions([adapter]));
            body.Result = new Values(adapter.Variable);
            arguments.AddRange(adapter.Parameters);
            body = adapter.Body;
        }

        body.Result = new Call(worker.Variable, [.. arguments]);
        changed = true;
    }
}
