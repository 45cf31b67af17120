using RecModc.Ir;

namespace RecModc.Passes.Linking;

/// <summary>
/// Copies IR that is not linked yet, and so may be polymorphic or refer forward, and rewrites its keys.
/// </summary>
/// <param name="aliases">What variables stand for whose bindings a pass has already removed.</param>
internal sealed class Copier(Func<TypeKey, TypeKey> rewriteKey, Aliases? aliases = null) : IrCloner
{
    /// <summary>How many statements and blocks it has copied.</summary>
    public int Size { get; private set; }

    public static IrProgram Copy(IrProgram program) => new(new Copier(key => key).Clone(program.Statements));

    public override Atom Map(Atom atom) => base.Map(aliases?.Resolve(atom) ?? atom);

    public override Block Clone(Block block) => new(Clone(block.Statements), Clone(block.Result));

    public List<Statement> Clone(List<Statement> statements)
    {
        Size += statements.Count + 1;

        // All are renamed first, as a statement may refer to a later one.
        foreach (var statement in statements)
        {
            Rename(statement.BoundVariables());
        }

        return statements.ConvertAll(Copy);
    }

    protected override Operation CloneUnlinked(Operation operation) => operation switch
    {
        Instantiate instantiate => new Instantiate(Map(instantiate.Value), rewriteKey(instantiate.Type)),
        Import import => new Import(import.Unit, import.Name),
        Export export => new Export(export.Name, Map(export.Slot)),
        _ => base.CloneUnlinked(operation),
    };

    private Statement Copy(Statement statement) => statement switch
    {
        Let let => new Let(Array.ConvertAll(let.Variables, Renamed), Clone(let.Value)),
        Functions functions => new Functions(functions.Members.ConvertAll(Copy)),
        _ => Copy((Generic)statement),
    };

    private Generic Copy(Generic generic) => new(
        generic.TypeVariables,
        Clone(generic.Body),
        generic.Exports.ConvertAll(export =>
            new GenericExport(Renamed(export.Outer), Map(export.Inner), rewriteKey(export.Type))));

    private Function Copy(Function function) =>
        new(Renamed(function.Variable), Rename(function.Parameters), Clone(function.Body), function.Span)
        {
            FunctorTypes = function.FunctorTypes,
        };

    private Var Renamed(Var variable) => (Var)base.Map(variable);
}
