using RecModc.Ir;

namespace RecModc.Passes.Optimising.Simplifying;

/// <summary>
/// Narrows the parameters of a join whose jumps are all known: one that is unused or always the same goes, and one
/// that is always built the same way is passed in parts and built inside, where the building usually dies.
/// </summary>
internal sealed class JoinParameters
{
    private const int WidestRecord = 12;

    private readonly List<JumpSite> sites;
    private readonly Method method;
    private readonly List<Var> kept = [];
    private readonly List<Atom[]> keptArguments = [];
    private readonly List<Statement> prologue = [];

    private JoinParameters(OpenJoin open) => (sites, method) = (open.Sites, open.Group.Scope.Method);

    public static void Narrow(OpenJoin open)
    {
        var narrowing = new JoinParameters(open);
        var parameters = open.Join.Parameters;
        for (var i = 0; i < parameters.Length; i++)
        {
            var constructor = open.Sites[0].Constructors[i];
            narrowing.Pass(
                parameters[i],
                [.. open.Sites.ConvertAll(site => Usage.Resolve(site.Jump.Arguments[i]))],
                open.Sites.TrueForAll(site => site.Constructors[i] == constructor) ? constructor : null,
                isPart: false);
        }

        open.Join.Parameters = [.. narrowing.kept];
        for (var i = 0; i < open.Sites.Count; i++)
        {
            open.Sites[i].Jump.Arguments = [.. narrowing.keptArguments.ConvertAll(arguments => arguments[i])];
        }

        if (narrowing.prologue.Count > 0)
        {
            var prologue = new Block(narrowing.prologue, new Values());
            open.Body = open.Body with { Block = prologue, Index = 0, Next = new Then([], open.Body) };
        }
    }

    private static bool IsFresh(Atom atom) =>
        atom is Var variable
        && Usage.Of(variable) is { Uses: 1, Definition: MakeRecord or Construct, Scope.IsOpen: false };

    /// <summary>Decides about one parameter, given its argument at each site.</summary>
    private void Pass(Var parameter, Atom[] arguments, Constructor? constructor, bool isPart)
    {
        var usage = Usage.Of(parameter);
        var isWorthOpening = (isPart || usage.Reads > 0) && Array.TrueForAll(arguments, IsFresh);
        var isConstant = IsInScope(arguments[0]) && Array.TrueForAll(arguments, a => Facts.Same(a, arguments[0]));
        if (usage.Uses == 0 || isConstant)
        {
            Counts.Substitute(parameter, usage.Uses == 0 ? Undefined.Instance : Counts.Retain(arguments[0]));
            Array.ForEach(arguments, Counts.Release);
        }
        else if (constructor is not null && (!constructor.HasArgument || isWorthOpening || usage.Reads == usage.Uses))
        {
            var count = constructor.HasArgument ? 1 : 0;
            var parts = Split(arguments, count, (whole, _) => new Project(whole, constructor));
            prologue.Add(new Let(parameter, new Construct(constructor, parts)));
        }
        else if (isWorthOpening && CommonWidth(arguments) is > 0 and <= WidestRecord and var width)
        {
            var parts = Split(arguments, width, (whole, i) => new Select(whole, i, width));
            prologue.Add(new Let(parameter, new MakeRecord(parts)));
        }
        else
        {
            kept.Add(parameter);
            keptArguments.Add(arguments);
        }
    }

    private static int CommonWidth(Atom[] arguments)
    {
        static int Width(Atom atom) => (Usage.DefinitionOf(atom) as MakeRecord)?.Fields.Length ?? 0;
        var width = Width(arguments[0]);
        return Array.TrueForAll(arguments, argument => Width(argument) == width) ? width : 0;
    }

    private bool IsInScope(Atom atom) =>
        atom is not Var variable || Usage.Of(variable).Scope is not { IsOpen: false } bound || bound.Method != method;

    /// <summary>Passes each part of the arguments to a new parameter, and gives those parameters.</summary>
    private Atom[] Split(Atom[] arguments, int count, Func<Atom, int, Operation> read)
    {
        var parts = new Atom[count][];
        for (var part = 0; part < count; part++)
        {
            parts[part] = new Atom[arguments.Length];
            for (var i = 0; i < arguments.Length; i++)
            {
                parts[part][i] = Counts.Retain(Read(read(arguments[i], part), sites[i].Scope));
            }
        }

        Array.ForEach(arguments, Counts.Release);
        return Array.ConvertAll(parts, part =>
        {
            var parameter = new Var("");
            Counts.Retain(parameter);
            Pass(parameter, part, null, isPart: true);
            return (Atom)parameter;
        });
    }

    private static Atom Read(Operation read, Scope site)
    {
        if (Folding.Fold(read, site) is Values known)
        {
            return known.Atoms[0];
        }

        var part = new Var("");
        Counts.Retain(read);
        Usage.Of(part).Scope = site;
        site.Output.Statements.Add(new Let(part, read));
        return part;
    }
}
