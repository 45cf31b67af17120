using RecModc.Ir;

namespace RecModc.Passes.Representing;

/// <summary>Traversals of IR in the form that <see cref="Normaliser"/> leaves.</summary>
internal static class Walk
{
    /// <summary>An operation's own operands, in the order in which its code loads them.</summary>
    public static Atom[] Operands(Operation operation) => operation switch
    {
        Values values => values.Atoms,
        PrimitiveCall call => call.Arguments,
        Select select => [select.Record],
        Project project => [project.Value],
        Call call => [call.Callee, .. call.Arguments],
        Switch branch => [branch.Subject],
        Jump jump => jump.Arguments,
        MakeRecord record => record.Fields,
        Construct construct => construct.Fields,
        ForeignCall call => call.Arguments,
        Intrinsic intrinsic => intrinsic.Arguments,
        Raise raise => [raise.Exception],
        Joins or Handle => [],
        _ => throw Unexpected(operation),
    };

    public static void MapOperands(Operation operation, Converter<Atom, Atom> map)
    {
        _ = operation switch
        {
            Values values => values.Atoms = Map(values.Atoms, map),
            PrimitiveCall call => call.Arguments = Map(call.Arguments, map),
            Select select => select.Record = map(select.Record),
            Project project => project.Value = map(project.Value),
            Call call => (call.Callee = map(call.Callee), call.Arguments = Map(call.Arguments, map)).Item1,
            Switch branch => branch.Subject = map(branch.Subject),
            Jump jump => jump.Arguments = Map(jump.Arguments, map),
            MakeRecord record => record.Fields = Map(record.Fields, map),
            Construct construct => construct.Fields = Map(construct.Fields, map),
            ForeignCall call => call.Arguments = Map(call.Arguments, map),
            Intrinsic intrinsic => intrinsic.Arguments = Map(intrinsic.Arguments, map),
            Raise raise => raise.Exception = map(raise.Exception),
            Joins or Handle => (object)operation,
            _ => throw Unexpected(operation),
        };
    }

    /// <summary>The blocks directly within an operation.</summary>
    public static Block[] Blocks(Operation operation)
    {
        switch (operation)
        {
            case Switch branch:
                var arms = new Block[branch.Arms.Count + (branch.Default is null ? 0 : 1)];
                for (var i = 0; i < arms.Length; i++)
                {
                    arms[i] = i < branch.Arms.Count ? branch.Arms[i].Body : branch.Default!;
                }

                return arms;
            case Joins joins:
                var bodies = new Block[1 + joins.Members.Count];
                for (var i = 0; i < bodies.Length; i++)
                {
                    bodies[i] = i == 0 ? joins.Body : joins.Members[i - 1].Body;
                }

                return bodies;
            case Handle handle:
                return [handle.Body, handle.Handler];
            default:
                return [];
        }
    }

    /// <summary>Whether an operation only directs control, and so may end a block.</summary>
    public static bool IsControl(Operation operation) => operation is Switch or Joins or Jump or Raise or Handle;

    /// <summary>The number of operations in an operation, but for the bodies of functions.</summary>
    public static int Size(Operation operation)
    {
        var size = 1;
        foreach (var block in Blocks(operation))
        {
            size += Size(block);
        }

        return size;
    }

    public static int Size(Block block)
    {
        var size = Size(block.Result);
        block.Statements.ForEach(statement => size += statement is Let let ? Size(let.Value) : 1);
        return size;
    }

    /// <summary>Visits a block and every block within it, in functions too, outer ones first.</summary>
    public static void AllBlocks(Block block, Action<Block> visit)
    {
        visit(block);
        foreach (var statement in block.Statements)
        {
            if (statement is Functions group)
            {
                foreach (var function in group.Members)
                {
                    AllBlocks(function.Body, visit);
                }
            }
            else
            {
                AllBlocks(((Let)statement).Value, visit);
            }
        }

        AllBlocks(block.Result, visit);
    }

    /// <summary>Visits every function within a block, outer ones first.</summary>
    public static void AllFunctions(Block block, Action<Function> visit) =>
        AllBlocks(block, inner => inner.Statements.ForEach(s => (s as Functions)?.Members.ForEach(visit)));

    /// <summary>Visits every operation within a block, in functions too, with the variables that it binds.</summary>
    public static void AllOperations(Block block, Action<Var[], Operation> visit) => AllBlocks(block, inner =>
    {
        foreach (var statement in inner.Statements)
        {
            if (statement is Let let)
            {
                visit(let.Variables, let.Value);
            }
        }

        visit([], inner.Result);
    });

    private static void AllBlocks(Operation operation, Action<Block> visit)
    {
        foreach (var block in Blocks(operation))
        {
            AllBlocks(block, visit);
        }
    }

    /// <summary>An array may be shared, so it is copied if any element changes.</summary>
    private static Atom[] Map(Atom[] atoms, Converter<Atom, Atom> map)
    {
        var mapped = atoms;
        for (var i = 0; i < atoms.Length; i++)
        {
            if (map(atoms[i]) is var atom && atom != atoms[i])
            {
                mapped = mapped == atoms ? [.. atoms] : mapped;
                mapped[i] = atom;
            }
        }

        return mapped;
    }

    private static InvalidOperationException Unexpected(Operation operation) =>
        new($"The back end cannot compile {operation.GetType().Name}.");
}
