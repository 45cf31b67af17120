namespace RecModc.Ir;

/// <summary>
/// Copies linked code, which has no <see cref="Generic"/>. What the code binds gets fresh variables and joins; what
/// is free in it is kept. Use a new cloner for each copy.
/// </summary>
internal class IrCloner
{
    private readonly Dictionary<Var, Var> variables = [];
    private readonly Dictionary<Join, Join> joins = [];

    /// <summary>Fresh variables, which stand for these in all that is copied from now on.</summary>
    public Var[] Rename(Var[] originals)
    {
        var copies = new Var[originals.Length];
        for (var i = 0; i < copies.Length; i++)
        {
            copies[i] = Rename(originals[i]);
        }

        return copies;
    }

    public Var Rename(Var original) => variables[original] = new Var(original.Name, original.Type);

    public virtual Block Clone(Block block)
    {
        var statements = new List<Statement>(block.Statements.Count);
        foreach (var statement in block.Statements)
        {
            statements.Add(Clone(statement));
        }

        return new Block(statements, Clone(block.Result));
    }

    private Statement Clone(Statement statement)
    {
        if (statement is Let let)
        {
            var value = Clone(let.Value);
            return new Let(Rename(let.Variables), value);
        }

        var members = ((Functions)statement).Members;
        var names = members.ConvertAll(function => Rename(function.Variable));
        var copies = new List<Function>(members.Count);
        for (var i = 0; i < members.Count; i++)
        {
            copies.Add(new Function(names[i], Rename(members[i].Parameters), Clone(members[i].Body), members[i].Span));
        }

        return new Functions(copies);
    }

    protected virtual Operation CloneUnlinked(Operation operation) =>
        throw new InvalidOperationException($"{operation.GetType().Name} is not linked code.");

    protected Operation Clone(Operation operation)
    {
        Operation copy = operation switch
        {
            Select select => new Select(Map(select.Record), select.Index, select.Width),
            PrimitiveCall call => new PrimitiveCall(call.Primitive, Map(call.Arguments)),
            Call call => new Call(Map(call.Callee), Map(call.Arguments)),
            Values values => new Values(Map(values.Atoms)),
            MakeRecord record => new MakeRecord(Map(record.Fields)),
            Construct construct => new Construct(construct.Constructor, Map(construct.Fields)),
            Project project => new Project(Map(project.Value), project.Constructor, project.Index),
            Switch branch => Clone(branch),
            Joins group => Clone(group),
            Jump jump => new Jump(joins.GetValueOrDefault(jump.Target, jump.Target), Map(jump.Arguments)),
            Raise raise => new Raise(Map(raise.Exception)),
            Handle handle => new Handle(Clone(handle.Body), Rename(handle.Exception), Clone(handle.Handler)),
            ForeignCall call => new ForeignCall(call.Method, Map(call.Arguments)),
            _ => CloneUnlinked(operation),
        };
        copy.Span = operation.Span;
        return copy;
    }

    private Switch Clone(Switch branch) => new(
        Map(branch.Subject),
        branch.Family,
        branch.Arms.ConvertAll(arm => new Arm(arm.Key, Clone(arm.Body))),
        branch.Default is null ? null : Clone(branch.Default));

    private Joins Clone(Joins group)
    {
        var copies = group.Members.ConvertAll(join => joins[join] = new Join(Rename(join.Parameters)));
        for (var i = 0; i < copies.Count; i++)
        {
            copies[i].Body = Clone(group.Members[i].Body);
        }

        return new Joins(copies, Clone(group.Body));
    }

    public virtual Atom Map(Atom atom) =>
        atom is Var variable && variables.TryGetValue(variable, out var copy) ? copy : atom;

    private Atom[] Map(Atom[] atoms)
    {
        var copies = new Atom[atoms.Length];
        for (var i = 0; i < copies.Length; i++)
        {
            copies[i] = Map(atoms[i]);
        }

        return copies;
    }
}
