namespace RecModc.Ir;

/// <summary>
/// Visits a program in the order of its text, and rewrites it in place: an operand becomes what <see cref="Use"/>
/// gives, and an operation what <see cref="Visit(Operation)"/> gives.
/// </summary>
internal abstract class IrWalker
{
    public virtual void Visit(List<Statement> statements)
    {
        foreach (var statement in statements)
        {
            Visit(statement);
        }
    }

    public virtual void Visit(Block block)
    {
        Visit(block.Statements);
        block.Result = Visit(block.Result);
    }

    public virtual void Visit(Statement statement)
    {
        switch (statement)
        {
            case Let let:
                let.Value = Visit(let.Value);
                BindAll(let.Variables);
                break;
            case Functions group:
                foreach (var function in group.Members)
                {
                    Bind(function.Variable);
                }

                foreach (var function in group.Members)
                {
                    Visit(function);
                }

                break;
            case Generic generic:
                Visit(generic.Body);
                for (var i = 0; i < generic.Exports.Count; i++)
                {
                    generic.Exports[i] = generic.Exports[i] with { Inner = Use(generic.Exports[i].Inner) };
                    Bind(generic.Exports[i].Outer);
                }

                break;
        }
    }

    public virtual void Visit(Function function)
    {
        BindAll(function.Parameters);
        Visit(function.Body);
    }

    public virtual void Visit(Join join)
    {
        BindAll(join.Parameters);
        Visit(join.Body);
    }

    public virtual Operation Visit(Operation operation)
    {
        VisitOperands(operation);
        switch (operation)
        {
            case Switch branch:
                foreach (var arm in branch.Arms)
                {
                    Visit(arm.Body);
                }

                if (branch.Default is not null)
                {
                    Visit(branch.Default);
                }

                break;
            case Joins joins:
                Visit(joins.Body);
                foreach (var join in joins.Members)
                {
                    Visit(join);
                }

                break;
            case Handle handle:
                Visit(handle.Body);
                Bind(handle.Exception);
                Visit(handle.Handler);
                break;
        }

        return operation;
    }

    /// <summary>Passes the operation's own operands, and not those of its blocks, through <see cref="Use"/>.</summary>
    public void VisitOperands(Operation operation)
    {
        switch (operation)
        {
            case Select select:
                select.Record = Use(select.Record);
                break;
            case PrimitiveCall call:
                call.Arguments = UseAll(call.Arguments);
                break;
            case Call call:
                call.Callee = UseAsCallee(call.Callee);
                call.Arguments = UseAll(call.Arguments);
                break;
            case Values values:
                values.Atoms = UseAll(values.Atoms);
                break;
            case MakeRecord record:
                record.Fields = UseAll(record.Fields);
                break;
            case Construct construct:
                construct.Fields = UseAll(construct.Fields);
                break;
            case Project project:
                project.Value = Use(project.Value);
                break;
            case Switch branch:
                branch.Subject = Use(branch.Subject);
                break;
            case Jump jump:
                jump.Arguments = UseAll(jump.Arguments);
                break;
            case Raise raise:
                raise.Exception = Use(raise.Exception);
                break;
            case ForeignCall call:
                call.Arguments = UseAll(call.Arguments);
                break;
            case Instantiate instantiate:
                instantiate.Value = Use(instantiate.Value);
                break;
            case Export export:
                export.Slot = Use(export.Slot);
                break;
        }
    }

    protected virtual Atom Use(Atom atom) => atom;

    protected virtual Atom UseAsCallee(Atom atom) => Use(atom);

    protected virtual void Bind(Var variable)
    {
    }

    protected void BindAll(Var[] variables)
    {
        foreach (var variable in variables)
        {
            Bind(variable);
        }
    }

    // An array may be shared with another operation or with a binder, so it is copied before it is changed.
    private Atom[] UseAll(Atom[] atoms)
    {
        var result = atoms;
        for (var i = 0; i < atoms.Length; i++)
        {
            var atom = Use(atoms[i]);
            if (atom != atoms[i])
            {
                if (result == atoms)
                {
                    result = new Atom[atoms.Length];
                    Array.Copy(atoms, result, atoms.Length);
                }

                result[i] = atom;
            }
        }

        return result;
    }
}
