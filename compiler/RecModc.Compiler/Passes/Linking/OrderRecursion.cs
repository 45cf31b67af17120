using RecModc.Ir;

namespace RecModc.Passes.Linking;

/// <summary>
/// Removes the forward references that <see cref="Definedness"/> made, so that a recursive structure's functions are
/// as plain as those of <c>fun ... and ...</c>. A definition waits for those that it refers to, until something needs
/// it. What still points forward is left as it is at the top level, and goes through a ref elsewhere.
/// <code>
/// fun f(a) = g(a)                 n = read()
/// n = read()                 =>   fun f(a) = g(a) and g(a) = f(a + n)
/// fun g(a) = f(a + n)
/// </code>
/// </summary>
internal sealed class OrderRecursion : IrWalker
{
    private readonly HashSet<Atom> used = [];
    private bool refersForward;

    public static void Run(IrProgram program)
    {
        var pass = new OrderRecursion();
        pass.Visit(program.Statements);
        if (pass.refersForward)
        {
            DefinitionScheduler.Order(program.Statements);
        }
    }

    public override void Visit(Block block)
    {
        var outer = refersForward;
        refersForward = false;
        base.Visit(block);
        if (refersForward && DefinitionScheduler.Order(block.Statements) is { Count: > 0 } late)
        {
            new RefIntroducer(late).Rewrite(block);
        }

        refersForward = outer;
    }

    protected override void Bind(Var variable) => refersForward |= used.Contains(variable);

    protected override Atom Use(Atom atom)
    {
        used.Add(atom);
        return atom;
    }

    /// <summary>Gives each late variable a ref, which the uses that precede its binding read.</summary>
    private sealed class RefIntroducer(List<Var> late) : Rebuilder
    {
        private readonly Dictionary<Atom, Var> unbound = [];
        private List<Statement>? scope;

        public void Rewrite(Block block)
        {
            scope = block.Statements;
            var refs = late.ConvertAll(variable => new Let(
                unbound[variable] = new Var(variable.Name), new PrimitiveCall(Primitive.RefNew, Undefined.Instance)));
            Visit(scope);
            scope.InsertRange(0, refs);
        }

        protected override void Emit(Statement statement)
        {
            var patches = new List<Statement>();
            if (statement is Let)
            {
                base.Emit(statement);
            }

            foreach (var variable in Output == scope ? statement.BoundVariables() : [])
            {
                if (unbound.Remove(variable, out var cell))
                {
                    patches.Add(new Let(new Var(""), new PrimitiveCall(Primitive.RefSet, cell, variable)));
                }
            }

            if (statement is Functions)
            {
                base.Emit(statement);
            }

            Output.AddRange(patches);
        }

        protected override Atom Use(Atom atom)
        {
            if (!unbound.TryGetValue(atom, out var cell))
            {
                return atom;
            }

            var content = new Var("", atom.Type);
            Output.Add(new Let(content, new PrimitiveCall(Primitive.RefGet, cell)));
            return content;
        }
    }
}
