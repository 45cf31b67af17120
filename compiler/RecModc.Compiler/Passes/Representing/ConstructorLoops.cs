using RecModc.Ir;

namespace RecModc.Passes.Representing;

/// <summary>
/// Turns tail recursion modulo constructors into a loop that builds each cell first, and fills its hole afterwards.
/// <code>
/// fun map (x :: xs) = f x :: map xs      =>      loop (head, last, x :: xs) =
///   | map [] = []                                  cell = f x :: _;  loop (link cell, cell, xs)
///                                                loop (head, last, []) = link []
/// </code>
/// <c>link v</c> fills the hole of <c>last</c> and gives <c>head</c>, or gives <c>v</c> if there is no cell yet.
/// </summary>
internal sealed class ConstructorLoops
{
    /// <summary>Linking tests for each kind of hole, so past this many kinds the sites share its code.</summary>
    private const int MostHolesLinkedInPlace = 3;

    private readonly Function function;
    private readonly List<Hole> holes = [];
    private readonly Var head = new(""), last = new("");

    /// <summary>Which of <see cref="holes"/> the last cell has, counted from 1; or 0 before the first cell.</summary>
    private readonly Var hole = new("");

    private ConstructorLoops(Function function) => this.function = function;

    public static void Run(Block program) => Walk.AllFunctions(program, f => new ConstructorLoops(f).Rewrite());

    private static void FindLeaves(Block block, List<Block> leaves)
    {
        if (block.Result is Values or Call or Handle)
        {
            leaves.Add(block);
        }

        foreach (var inner in block.Result is Handle handle ? [handle.Handler] : Walk.Blocks(block.Result))
        {
            FindLeaves(inner, leaves);
        }
    }

    /// <summary>Whether an operation may run before a call that it follows: it neither fails nor sees state.</summary>
    private static bool IsMovable(Operation operation) => operation switch
    {
        MakeRecord or Construct or Select or Project => true,
        PrimitiveCall { Primitive: >= Primitive.IntDiv and <= Primitive.IntRem } division =>
            division.Arguments[1] is IntConstant { Value: > 0 },
        PrimitiveCall { Primitive: Primitive.WordDiv or Primitive.WordMod } => false,
        PrimitiveCall { Primitive: >= Primitive.IntLess and <= Primitive.IntToReal } => true,
        _ => false,
    };

    private void Rewrite()
    {
        var leaves = new List<Block>();
        FindLeaves(function.Body, leaves);
        var sites = leaves.ConvertAll(FindSite);
        if (holes.Count == 0)
        {
            return;
        }

        var result = new Var("");
        var finish = new Join([result]) { Body = new Block(Link(result)) };
        var loop = new Join([head, last, hole, .. function.Parameters]) { Body = function.Body };
        var shared = holes.Count > MostHolesLinkedInPlace ? SharedLink(loop) : null;
        for (var i = 0; i < leaves.Count; i++)
        {
            var leaf = leaves[i];
            leaf.Result = sites[i] is { } site ? Extend(leaf, site, loop, shared) : Leave(leaf.Result, loop, finish);
        }

        function.Parameters = Array.ConvertAll(function.Parameters, old => new Var(old.Name, old.Type));
        Atom[] start = [Undefined.Instance, Undefined.Instance, new IntConstant(0), .. function.Parameters];
        function.Body = new Block(
            new Joins(shared is null ? [loop, finish] : [loop, shared, finish], new Block(new Jump(loop, start))));
    }

    /// <summary>Finds a recursive call whose result goes into one field, and is looked at by nothing.</summary>
    private Site? FindSite(Block leaf)
    {
        var statements = leaf.Statements;
        var position = statements.FindLastIndex(statement => statement is not Let let || !IsMovable(let.Value));
        if (position < 0 || leaf.Result is not Values { Atoms: [var answer] }
            || statements[position] is not Let { Variables: [var result], Value: Call call }
            || call.Callee != function.Variable || answer == result)
        {
            return null;
        }

        Let? cell = null;
        for (var i = position + 1; i < statements.Count; i++)
        {
            var let = (Let)statements[i];
            var uses = Array.FindAll(Walk.Operands(let.Value), operand => operand == result).Length;
            if (cell is null ? uses > (let.Value is Construct ? 1 : 0) : uses > 0 || let.Value is Select or Project)
            {
                return null;
            }

            cell = uses == 1 ? let : cell;
        }

        return cell is not null && NumberHole(cell, result) is > 0 and var number
            ? new Site(position, call, cell, number)
            : null;
    }

    /// <summary>Gives 0 unless the cell is an object of its own, of the same shape as the other cells.</summary>
    private int NumberHole(Let cell, Var result)
    {
        var construct = (Construct)cell.Value;
        if (cell.Variables[0].Type is not Shape { Root: { Kind: ShapeKind.Data } shape }
            || (holes.Count > 0 && holes[0].Shape != shape)
            || (construct.Fields.Length == 1 && (result.Type as Shape)?.Root != shape))
        {
            return 0;
        }

        var found = new Hole(shape, construct.Constructor, Array.IndexOf(construct.Fields, result));
        if (!holes.Contains(found))
        {
            holes.Add(found);
        }

        return holes.IndexOf(found) + 1;
    }

    private Jump Extend(Block leaf, Site site, Join loop, Join? shared)
    {
        leaf.Statements.RemoveAt(site.Position);
        var cell = (Construct)site.Cell.Value;
        cell.Fields = [.. cell.Fields];
        cell.Fields[holes[site.Hole - 1].Index] = Undefined.Instance;
        var answer = ((Values)leaf.Result).Atoms[0];
        Atom[] arguments = [answer, site.Cell.Variables[0], new IntConstant(site.Hole), .. site.Call.Arguments];
        return shared is null ? LinkAndLoop(leaf.Statements, arguments, loop) : new Jump(shared, arguments);
    }

    private Join SharedLink(Join loop)
    {
        var shared = new Join(Array.ConvertAll(loop.Parameters, parameter => new Var("", Shape.Annotation(parameter))));
        shared.Body.Result = LinkAndLoop(shared.Body.Statements, shared.Parameters, loop);
        return shared;
    }

    /// <summary>The arguments are the loop's, but that the first is the value to link and not yet the head.</summary>
    private Jump LinkAndLoop(List<Statement> statements, Atom[] arguments, Join loop)
    {
        var first = new Var("");
        statements.Add(new Let(first, Link(arguments[0])));
        return new Jump(loop, [first, .. arguments.Skip(1)]);
    }

    private Operation Leave(Operation leaf, Join loop, Join finish)
    {
        if (leaf is Handle handle)
        {
            // Nothing under a handler is a tail call, but what it gives ends the loop like any other result.
            var guarded = new Var("");
            handle.Body = new Block([new Let(guarded, new Joins([], handle.Body))], new Jump(finish, guarded));
            return handle;
        }

        if (leaf is not Call call)
        {
            return new Jump(finish, ((Values)leaf).Atoms);
        }

        if (call.Callee == function.Variable)
        {
            return new Jump(loop, [head, last, hole, .. call.Arguments]);
        }

        // Before the first cell it is still a tail call.
        var result = new Var("");
        var copy = new Call(call.Callee, call.Arguments) { Span = call.Span };
        var later = new Block([new Let(result, copy)], new Jump(finish, result));
        return new Switch(hole, null, [new Arm(0, new Block(call))], later);
    }

    private Switch Link(Atom value)
    {
        List<Arm> arms = [new Arm(0, new Block(new Values(value)))];
        foreach (var (_, constructor, index) in holes)
        {
            var fill = new Intrinsic(IntrinsicKind.Fill, last, value) { Constructor = constructor, Index = index };
            arms.Add(new Arm(arms.Count, new Block([new Let(new Var(""), fill)], new Values(head))));
        }

        return new Switch(hole, null, arms, null);
    }

    private sealed record Hole(Shape Shape, Constructor Constructor, int Index);

    private sealed record Site(int Position, Call Call, Let Cell, int Hole);
}
