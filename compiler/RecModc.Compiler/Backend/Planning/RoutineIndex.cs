using RecModc.Ir;
using RecModc.Passes.Representing;

namespace RecModc.Backend.Planning;

/// <summary>Cuts the top level into pieces, and finds every routine, binding and free variable.</summary>
internal sealed class RoutineIndex
{
    /// <summary>The size at which a piece of the top level ends: well below where the JIT stops optimising.</summary>
    private const int PieceSize = 300;

    private readonly Dictionary<Var, Binding> bindings = [];
    private readonly Dictionary<Shape, List<Routine>> members = [];
    private readonly List<Var> refs = [];
    private readonly HashSet<Join> enteredJoins = [];
    private readonly HashSet<Join> loops = [];

    public RoutineIndex(Block program, ShapeGraph graph)
    {
        Cut(program.Statements, graph);
        foreach (var piece in TopLevel)
        {
            Routines.Add(piece);
            Visit(piece.Function.Body, piece, isTail: false, isDeclared: true);
        }

        foreach (var routine in Routines.FindAll(routine => routine.Escapes))
        {
            members.TryAdd(routine.Shape, []);
            members[routine.Shape].Add(routine);
        }

        foreach (var variable in bindings.Keys)
        {
            Narrow(variable);
        }

        refs.ForEach(Dissolve);
    }

    public List<Routine> TopLevel { get; } = [];

    public List<Routine> Routines { get; } = [];

    /// <summary>The members of each declaration of functions, outer and earlier ones first.</summary>
    public List<List<Routine>> Groups { get; } = [];

    public Binding this[Var variable] => bindings[variable];

    public Binding? Find(Atom atom) => atom is Var variable ? bindings.GetValueOrDefault(variable) : null;

    /// <summary>The functions of this program that a value of some function shape may be.</summary>
    public List<Routine> Members(Shape shape) => members.GetValueOrDefault(shape) ?? [];

    /// <summary>The one function that a callee can be, if that is known.</summary>
    public Routine? Target(Atom callee) => Find(callee)?.Routine ?? OnlyMember(Shape.Of(callee));

    public Routine? OnlyMember(Shape shape) =>
        shape.Kind == ShapeKind.Function && Members(shape) is [var only] ? only : null;

    /// <summary>Whether the body of one of these joins jumps to one of them.</summary>
    public bool MayLoop(Joins joins) => joins.Members.Exists(loops.Contains);

    /// <summary>Casts a uniform function or slot before a closure captures it, rather than at each use.</summary>
    private void Narrow(Var variable)
    {
        var binding = this[variable];
        if (binding is { IsShared: true, Routine: null } && Shape.Of(variable).IsUniform
            && binding is { IsReadAsSlot: true } or { IsCalled: true, IsOnlyAccessed: true })
        {
            variable.Type = Shape.Fixed(binding.IsCalled ? ShapeKind.UniformFunction : ShapeKind.UniformSlot);
        }
    }

    /// <summary>A ref that is only read and written, and that no closure holds, is a local or a static field.</summary>
    private void Dissolve(Var cell)
    {
        // Only a forged unit binds a ref to a scalar variable.
        if (this[cell] is { IsOnlyAccessed: true } binding && (binding.IsGlobal || !binding.IsShared)
            && !Shape.Of(cell).IsFixed)
        {
            binding.Content = Array.ConvertAll(Shape.Of(cell).Elements.Parts, part => new Var(cell.Name, part));
            var content = new Binding(binding.Owner, binding.IsGlobal) { Uses = 1, IsShared = binding.IsShared };
            Array.ForEach(binding.Content, part => bindings.Add(part, content));
        }
    }

    private void Cut(List<Statement> statements, ShapeGraph graph)
    {
        var size = PieceSize;
        foreach (var statement in statements)
        {
            if (size >= PieceSize)
            {
                var variable = new Var("top level", graph.NewShape(ShapeKind.Function));
                TopLevel.Add(new Routine(new Function(variable, [], new Block([], new Values())), null));
                size = 0;
            }

            TopLevel[^1].Function.Body.Statements.Add(statement);
            Declare(statement, TopLevel[^1], isGlobal: true);
            size += statement is Let let ? Walk.Size(let.Value) : 0;
        }
    }

    private void Declare(Statement statement, Routine owner, bool isGlobal)
    {
        if (statement is Let let)
        {
            Declare(let.Variables, owner, isGlobal);
            refs.AddRange(let.Value is PrimitiveCall { Primitive: Primitive.RefNew } ? let.Variables : []);
            return;
        }

        foreach (var function in ((Functions)statement).Members)
        {
            bindings.Add(function.Variable, new Binding(owner, isGlobal) { Routine = new Routine(function, owner) });
        }
    }

    private void Declare(Var[] variables, Routine owner, bool isGlobal = false)
    {
        owner.Size += Math.Max(variables.Length - 1, 0);
        Array.ForEach(variables, variable => bindings.Add(variable, new Binding(owner, isGlobal)));
    }

    private void Visit(Block block, Routine routine, bool isTail, bool isDeclared = false)
    {
        foreach (var statement in block.Statements)
        {
            if (!isDeclared)
            {
                Declare(statement, routine, isGlobal: false);
            }

            if (statement is Let let)
            {
                Visit(let.Value, routine, isTail: false);
                continue;
            }

            var group = ((Functions)statement).Members.ConvertAll(function => this[function.Variable].Routine!);
            Groups.Add(group);
            routine.Size += group.Count;
            foreach (var member in group)
            {
                Routines.Add(member);
                Declare(member.Function.Parameters, member);
                Visit(member.Function.Body, member, isTail: true);
            }
        }

        Visit(block.Result, routine, isTail);
    }

    private void Visit(Operation operation, Routine routine, bool isTail)
    {
        routine.Size++;
        var operands = Walk.Operands(operation);
        for (var i = 0; i < operands.Length; i++)
        {
            if (operands[i] is Var variable && Use(variable, routine).Routine is { } function)
            {
                var isCallee = i == 0 && operation is Call;
                function.Escapes |= !isCallee;
                function.Loops |= isCallee && isTail && function == routine;
                function.IsCalled |= isCallee && !(isTail && function == routine);
            }
        }

        switch (operation)
        {
            case Select select when Find(select.Record) is { } record:
                (record.Accesses, record.Width) = (record.Accesses + 1, select.Width);
                break;
            case Call call when Find(call.Callee) is { } callee:
                (callee.Accesses, callee.IsCalled) = (callee.Accesses + 1, true);
                break;
            case PrimitiveCall { Primitive: Primitive.RefGet or Primitive.RefSet } when Find(operands[0]) is { } cell:
                cell.Accesses++;
                break;
            case PrimitiveCall { Primitive: Primitive.SlotRead or Primitive.SlotReadFunction }:
                Find(operands[0])?.IsReadAsSlot = true;
                break;
            case Project project when Find(project.Value) is { } value:
                (value.Projected ??= []).Add(project.Constructor);
                break;
            case Joins joins:
                joins.Members.ForEach(join => Declare(join.Parameters, routine));
                Visit(joins.Body, routine, isTail);
                enteredJoins.UnionWith(joins.Members);
                joins.Members.ForEach(join => Visit(join.Body, routine, isTail));
                return;
            case Jump jump when enteredJoins.Contains(jump.Target):
                loops.Add(jump.Target);
                break;
            case Handle handle:
                Declare([handle.Exception], routine);
                break;
        }

        foreach (var block in Walk.Blocks(operation))
        {
            Visit(block, routine, isTail && block != (operation as Handle)?.Body);
        }
    }

    private Binding Use(Var variable, Routine user)
    {
        var binding = Find(variable) ?? throw new InvalidOperationException($"The variable '{variable}' is not bound.");
        binding.Uses++;
        binding.IsShared |= binding.Owner != user;
        while (!binding.IsGlobal && user != binding.Owner && user.AddFree(variable))
        {
            user = user.Parent ?? throw new InvalidOperationException($"The variable '{variable}' is out of scope.");
        }

        return binding;
    }
}
