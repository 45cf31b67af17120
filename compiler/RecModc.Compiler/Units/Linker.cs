using RecModc.Ir;
using RecModc.Passes.Linking;
using RecModc.Runtime.Linking;

namespace RecModc.Units;

/// <summary>
/// Joins the IR of some sources with that of the units and of the part of the Basis that they reach. An import of
/// joined code becomes the slot itself; any other goes through the runtime's registry.
/// </summary>
internal sealed class Linker
{
    private readonly References references;
    private readonly StoredIr basis;
    private readonly Dictionary<string, StoredIr> joined = [];
    private readonly List<Statement> statements = [];

    private Linker(References references)
    {
        this.references = references;
        joined[StoredUnit.BasisName] = basis = references.Basis.Read(() => new StoredIr(references.Basis.Contents.Ir));
    }

    private string CodeStamp => references.Basis.Header.CodeStamp;

    /// <summary>One closed program, which the passes may specialise freely. Its own exports stay as they are.</summary>
    public static IrProgram LinkStatically(IrProgram own, References references)
    {
        var linker = new Linker(references);
        references.Units.ForEach(unit => linker.Join(unit));
        linker.Add(own.Statements, null);
        return new IrProgram([.. linker.ReachedBasis(), .. linker.statements]);
    }

    /// <summary>
    /// A program that checks all its units, then runs each one's IL. A unit from another version of the compiler, whose
    /// IL cannot be used, is joined to the program, which offers its slots in its place.
    /// </summary>
    public static IrProgram LinkDynamically(IrProgram own, References references)
    {
        var linker = new Linker(references);
        var checks = references.Units.ConvertAll(unit => Discard(new ForeignCall(
            CanRun(unit, references) ? RuntimeMethods.Require : RuntimeMethods.Provide,
            Texts(unit.Name, unit.Header.Fingerprint, linker.CodeStamp))));
        foreach (var unit in references.Units)
        {
            if (CanRun(unit, references))
            {
                linker.statements.Add(Discard(new ForeignCall(RuntimeMethods.Initialise, Texts(unit.Name))));
                continue;
            }

            var ir = linker.Join(unit);
            linker.statements.AddRange(
                ir.ExportNames.Select(name => Discard(Offer(unit.Name, name, ir.FindExport(name)!))));
        }

        linker.Add(own.Statements, null);
        return new IrProgram([.. checks, .. linker.SharedBasis(), .. linker.statements]);
    }

    /// <summary>The code of a unit, to be run after that of the units that it uses.</summary>
    public static IrProgram LinkUnit(IrProgram own, string name, References references)
    {
        var linker = new Linker(references);
        linker.Add(own.Statements, null);
        foreach (var let in own.Statements.OfType<Let>())
        {
            let.Value = let.Value is Export export ? Offer(name, export.Name, export.Slot) : let.Value;
        }

        return new IrProgram([.. linker.SharedBasis(), .. linker.statements]);
    }

    /// <summary>Whether a unit's own IL can run with what this compiler emits.</summary>
    public static bool CanRun(StoredUnit unit, References references) =>
        unit.Header.CodeStamp == references.Basis.Header.CodeStamp;

    private static ForeignCall Offer(string unit, string name, Atom slot) =>
        new(RuntimeMethods.Export, [.. Texts(unit, name), slot]);

    private static Let Discard(Operation operation) => new Let(new Var(""), operation);

    private static Atom[] Texts(params string[] texts) =>
        Array.ConvertAll<string, Atom>(texts, text => new StringConstant(text));

    private StoredIr Join(StoredUnit unit) => joined[unit.Name] = unit.Read(() =>
    {
        var ir = new StoredIr(unit.Contents.Ir);
        var program = new IrProgram(ir.ReadAll());
        IrChecker.Check(program);
        Add(program.Statements, unit);
        return ir;
    });

    /// <param name="origin">The unit that the statements come from, or null for the sources.</param>
    private void Add(List<Statement> added, StoredUnit? origin)
    {
        foreach (var statement in added)
        {
            if (statement is Let { Value: Import import } let)
            {
                let.Value = Resolve(import, origin);
            }

            statements.Add(statement);
        }
    }

    private Operation Resolve(Import import, StoredUnit? client)
    {
        var provider = references.Find(import.Unit);
        if (provider is not null && !joined.ContainsKey(import.Unit))
        {
            return new ForeignCall(RuntimeMethods.Import, Texts(import.Unit, import.Name));
        }

        if (provider?.Read(() => joined[import.Unit].FindExport(import.Name)!) is { } slot)
        {
            return new Values(slot);
        }

        throw client is null
            ? BadUnitException.Damaged(provider?.Path ?? import.Unit, $"it does not export {import.Name}")
            : new BadUnitException(
                $"{client.Path} uses {import.Name}, which {import.Unit} does not have; rebuild it with `recmodc -c`");
    }

    private List<Statement> ReachedBasis() => references.Basis.Read(basis.ReadReached);

    private List<Statement> SharedBasis()
    {
        var reached = ReachedBasis();
        ShareBasisState.Run(reached, basis.PositionOf);
        return reached;
    }
}
