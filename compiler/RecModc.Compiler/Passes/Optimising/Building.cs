using RecModc.Ir;

namespace RecModc.Passes.Optimising;

/// <summary>Pieces of code that several passes make.</summary>
internal static class Building
{
    public static Var Fresh(Var like) => new(like.Name, like.Type);

    public static Var[] Fresh(Var[] like) => Array.ConvertAll(like, Fresh);

    public static Var[] Fresh(string name, int count) => Array.ConvertAll(new int[count], _ => new Var(name));

    /// <summary>The items at the positions that are marked.</summary>
    public static T[] Marked<T>(this T[] items, bool[] marks)
    {
        List<T> marked = [];
        for (var i = 0; i < items.Length; i++)
        {
            if (marks[i])
            {
                marked.Add(items[i]);
            }
        }

        return [.. marked];
    }

    /// <summary>
    /// Takes the marked parameters from a function, for a join or a function inside it, and gives it fresh ones in
    /// their place. It keeps the others, which the inner code can then use as they are.
    /// </summary>
    public static Var[] HandDown(this Function function, bool[] marks)
    {
        var taken = function.Parameters.Marked(marks);
        function.Parameters = [.. function.Parameters];
        for (var i = 0; i < marks.Length; i++)
        {
            function.Parameters[i] = marks[i] ? Fresh(function.Parameters[i]) : function.Parameters[i];
        }

        return taken;
    }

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
