using RecModc.Ir;
using static RecModc.Ir.Primitive;

namespace RecModc.Passes.Optimising;

/// <summary>
/// Keeps a ref in variables if it is only read and written, in the function that makes it. Its content becomes a
/// parameter of the joins that it is assigned around.
/// <code>
/// val r = RefNew(0); do jump loop()                     =>      do jump loop(0)
/// join loop() = val n = RefGet(r); RefSet(r, n + 1); ...        join loop(n) = ... jump loop(n + 1)
/// </code>
/// </summary>
internal sealed class LocalRefs : IrWalker
{
    // Each ref in scope may add a parameter to each join, and the bound keeps that linear.
    private const int MostInScope = 24;

    private readonly Survey survey = new();
    private readonly Dictionary<Atom, Atom> contents = [];
    private readonly Dictionary<Join, List<Var>> carried = [];
    private List<Var> inScope = [];
    private bool changed;

    public static bool Run(IrProgram program)
    {
        var pass = new LocalRefs();
        pass.survey.Visit(program.Statements);
        if (pass.survey.Refs.Count > 0)
        {
            pass.Visit(program.Statements);
        }

        return pass.changed;
    }

    public override void Visit(Function function)
    {
        (var outer, inScope) = (inScope, []);
        base.Visit(function);
        inScope = outer;
    }

    public override void Visit(Block block)
    {
        var before = inScope.ConvertAll(cell => contents[cell]);
        base.Visit(block);
        inScope.RemoveRange(before.Count, inScope.Count - before.Count);
        Restore(inScope, before);
    }

    public override void Visit(Statement statement)
    {
        if (statement is Let { Variables: [var cell], Value: PrimitiveCall made } let
            && survey.Refs.TryGetValue(cell, out var found)
            && found.Accesses == Usage.Of(cell).Uses
            && inScope.Count < MostInScope)
        {
            inScope.Add(cell);
            contents[cell] = made.Arguments[0];
            let.Value = new Values(Undefined.Instance);
            changed = true;
        }
        else
        {
            base.Visit(statement);
        }
    }

    public override void Visit(Join join)
    {
        var cells = carried[join];
        var before = cells.ConvertAll(cell => contents[cell]);
        var parameters = cells.ConvertAll(cell => (Atom)new Var(cell.Name));
        join.Parameters = [.. join.Parameters, .. parameters.Cast<Var>()];
        Restore(cells, parameters);
        base.Visit(join);
        Restore(cells, before);
    }

    public override Operation Visit(Operation operation)
    {
        switch (operation)
        {
            case PrimitiveCall { Primitive: RefGet } get when contents.TryGetValue(get.Arguments[0], out var now):
                return new Values(now);
            case PrimitiveCall { Primitive: RefSet } set when contents.ContainsKey(set.Arguments[0]):
                contents[set.Arguments[0]] = set.Arguments[1];
                return new Values(IntConstant.Unit);
            case Jump jump:
                jump.Arguments = [.. jump.Arguments, .. carried[jump.Target].ConvertAll(cell => contents[cell])];
                return jump;
            case Joins joins:
                var cells = inScope.FindAll(cell => survey.Refs[cell].LastAssignment > survey.Starts[joins]);
                joins.Members.ForEach(join => carried[join] = cells);
                return base.Visit(joins);
            default:
                return base.Visit(operation);
        }
    }

    private void Restore(List<Var> cells, List<Atom> values)
    {
        for (var i = 0; i < cells.Count; i++)
        {
            contents[cells[i]] = values[i];
        }
    }

    private sealed class LocalRef(object function, object region)
    {
        public object Function { get; } = function;

        public object Region { get; } = region;

        /// <summary>The reads and writes that can be rewritten.</summary>
        public int Accesses { get; set; }

        public int LastAssignment { get; set; }
    }

    /// <summary>
    /// Finds the refs and their accesses. A write inside a statement's blocks or a handler's body cannot be
    /// rewritten, since no jump carries it to what runs next.
    /// </summary>
    private sealed class Survey : IrWalker
    {
        private object function = new();
        private object? region;
        private int time;

        public Dictionary<Atom, LocalRef> Refs { get; } = [];

        public Dictionary<Joins, int> Starts { get; } = [];

        public override void Visit(Function inner)
        {
            var (outerFunction, outerRegion) = (function, region);
            function = region = inner;
            base.Visit(inner);
            (function, region) = (outerFunction, outerRegion);
        }

        public override void Visit(Statement statement)
        {
            var outer = region;
            if (statement is Let { Value: Switch or Joins or Handle })
            {
                region = statement;
            }
            else if (statement is Let { Variables: [var cell], Value: PrimitiveCall { Primitive: RefNew } }
                && region is not null)
            {
                Refs[cell] = new LocalRef(function, region);
            }

            base.Visit(statement);
            region = outer;
        }

        public override Operation Visit(Operation operation)
        {
            switch (operation)
            {
                case PrimitiveCall { Primitive: RefGet } get when Refs.TryGetValue(get.Arguments[0], out var read):
                    read.Accesses += read.Function == function ? 1 : 0;
                    break;
                case PrimitiveCall { Primitive: RefSet } set when Refs.TryGetValue(set.Arguments[0], out var written):
                    written.Accesses += written.Region == region ? 1 : 0;
                    written.LastAssignment = ++time;
                    break;
                case Joins joins:
                    Starts[joins] = time;
                    break;
                case Handle handle:
                    (var outer, region) = (region, handle);
                    Visit(handle.Body);
                    region = outer;
                    Visit(handle.Handler);
                    return handle;
            }

            return base.Visit(operation);
        }
    }
}
