using RecModc.Ir;

namespace RecModc.Passes.Linking;

/// <summary>Copies IR with fresh variables and joins, and with its keys rewritten.</summary>
/// <param name="aliases">What variables stand for whose bindings a pass has already removed.</param>
internal sealed class Copier(Func<TypeKey, TypeKey> rewriteKey, Aliases? aliases = null)
{
    private readonly Dictionary<Var, Atom> variables = [];
    private readonly Dictionary<Join, Join> joins = [];

    /// <summary>How many operations it has copied.</summary>
    public int Size { get; private set; }

    public static IrProgram Copy(IrProgram program) => new(new Copier(key => key).Copy(program.Statements));

    public void Substitute(Var variable, Atom value) => variables[variable] = value;

    public Atom Copy(Atom atom)
    {
        atom = aliases?.Resolve(atom) ?? atom;
        return atom is Var variable && variables.TryGetValue(variable, out var copy) ? copy : atom;
    }

    public Block Copy(Block block) => new(Copy(block.Statements), Copy(block.Result));

    public List<Statement> Copy(List<Statement> statements)
    {
        // All are bound first, as a statement may refer to a later one.
        foreach (var statement in statements)
        {
            Bind(statement.BoundVariables());
        }

        return statements.ConvertAll(Copy);
    }

    private Statement Copy(Statement statement) => statement switch
    {
        Let let => new Let(Array.ConvertAll(let.Variables, Bound), Copy(let.Value)),
        Functions functions => new Functions(functions.Members.ConvertAll(Copy)),
        Generic generic => new Generic(generic.TypeVariables, Copy(generic.Body), generic.Exports.ConvertAll(Copy)),
        _ => throw new ArgumentException("An unknown statement.", nameof(statement)),
    };

    private GenericExport Copy(GenericExport export) =>
        new(Bound(export.Outer), Copy(export.Inner), rewriteKey(export.Type));

    private Function Copy(Function function) =>
        new(Bound(function.Variable), Bind(function.Parameters), Copy(function.Body), function.Span)
        {
            FunctorTypes = function.FunctorTypes,
        };

    private Operation Copy(Operation operation)
    {
        Size++;
        Operation copy = operation switch
        {
            Values values => new Values(Copy(values.Atoms)),
            PrimitiveCall call => new PrimitiveCall(call.Primitive, Copy(call.Arguments)),
            ForeignCall call => new ForeignCall(call.Method, Copy(call.Arguments)),
            Call call => new Call(Copy(call.Callee), Copy(call.Arguments)),
            MakeRecord record => new MakeRecord(Copy(record.Fields)),
            Select select => new Select(Copy(select.Record), select.Index, select.Width),
            Construct construct => new Construct(construct.Constructor, Copy(construct.Fields)),
            Project project => new Project(Copy(project.Value), project.Constructor, project.Index),
            Switch branch => new Switch(
                Copy(branch.Subject),
                branch.Family,
                branch.Arms.ConvertAll(arm => new Arm(arm.Key, Copy(arm.Body))),
                branch.Default is null ? null : Copy(branch.Default)),
            Joins group => Copy(group),
            Jump jump => new Jump(joins[jump.Target], Copy(jump.Arguments)),
            Raise raise => new Raise(Copy(raise.Exception)),
            Handle handle => new Handle(Copy(handle.Body), Bind([handle.Exception])[0], Copy(handle.Handler)),
            Instantiate instantiate => new Instantiate(Copy(instantiate.Value), rewriteKey(instantiate.Type)),
            Import import => new Import(import.Unit, import.Name),
            Export export => new Export(export.Name, Copy(export.Slot)),
            _ => throw new ArgumentException("An unknown operation.", nameof(operation)),
        };
        copy.Span = operation.Span;
        return copy;
    }

    private Joins Copy(Joins group)
    {
        var members = group.Members.ConvertAll(join => joins[join] = new Join(Bind(join.Parameters)));
        group.Members.ForEach(join => joins[join].Body = Copy(join.Body));
        return new Joins(members, Copy(group.Body));
    }

    private Atom[] Copy(Atom[] atoms) => Array.ConvertAll(atoms, Copy);

    private Var[] Bind(Var[] bound) =>
        Array.ConvertAll(bound, variable => (Var)(variables[variable] = new Var(variable.Name, variable.Type)));

    private Var Bound(Var variable) => (Var)variables[variable];
}
