using RecModc.Ir;

namespace RecModc.Passes.Optimising;

/// <summary>Pieces of code that several passes make.</summary>
internal static class Building
{
    public static Var Fresh(Var like) => new(like.Name, like.Type);

    public static Var[] Fresh(Var[] like) => Array.ConvertAll(like, Fresh);

    public static Var[] Fresh(string name, int count) => Array.ConvertAll(new int[count], _ => new Var(name));

    /// <summary>Binds the block's result at its end, for the caller to give the block another.</summary>
    public static Atom NameResult(this Block block)
    {
        if (block.Result is Values { Atoms: [var atom] })
        {
            return atom;
        }

        var result = new Var("");
        block.Statements.Add(new Let(result, block.Result));
        return result;
    }

    /// <summary>Selects all the fields of a record at the block's end.</summary>
    public static Var[] SelectAll(this Block block, Atom record, int width)
    {
        var fields = Fresh("", width);
        for (var i = 0; i < width; i++)
        {
            block.Statements.Add(new Let(fields[i], new Select(record, i, width)));
        }

        return fields;
    }

    /// <summary>
    /// Moves a function's code to a new worker, and gives the function fresh parameters and an empty body, in which
    /// the caller is to adapt a call to the worker. The next simplification inlines that at every direct call.
    /// </summary>
    public static Function SplitOffWorker(this Function function, Functions group, Var[] workerParameters)
    {
        var worker = new Function(Fresh(function.Variable), workerParameters, function.Body, function.Span);
        group.Members.Add(worker);
        function.Parameters = Fresh(function.Parameters);
        function.Body = new Block(new Values());
        function.IsWrapper = true;
        return worker;
    }
}
