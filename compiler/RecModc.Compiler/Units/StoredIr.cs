using RecModc.Ir;

namespace RecModc.Units;

/// <summary>
/// The IR of a unit, as <see cref="IrWriter"/> stored it. It decodes a top-level statement when something reaches one
/// of its variables. Anything malformed is an <see cref="InvalidDataException"/>.
/// </summary>
internal sealed class StoredIr
{
    private readonly PoolReader pool;
    private readonly int[] entries;
    private readonly Statement?[] statements;
    private readonly Dictionary<string, int> exports = [];
    private readonly Dictionary<Statement, int> positions = [];
    private readonly List<Global> reached = [];
    private int firstUnread;

    public StoredIr(byte[] bytes)
    {
        pool = new PoolReader(bytes);
        var root = pool.Root;
        entries = new int[root.Count()];
        statements = new Statement?[entries.Length];
        for (var i = 0; i < entries.Length; i++)
        {
            entries[i] = root.Number();
        }

        for (var count = root.Count(); count > 0; count--)
        {
            exports[root.Text()] = root.Number();
        }
    }

    public IEnumerable<string> ExportNames => exports.Keys;

    /// <summary>The slot exported under a name, if any. Its statement is then reached.</summary>
    public Var? FindExport(string name) => exports.TryGetValue(name, out var entry) ? Reach(entry).Variable : null;

    /// <summary>The statements that <see cref="FindExport"/> has reached, and those that they use, in order.</summary>
    public List<Statement> ReadReached()
    {
        for (; firstUnread < reached.Count; firstUnread++)
        {
            var global = reached[firstUnread];
            Read(global.Statement);
            if (!global.IsBound)
            {
                throw ByteCursor.Malformed("a variable that is never bound");
            }
        }

        return [.. statements.OfType<Statement>()];
    }

    public List<Statement> ReadAll()
    {
        for (var index = 0; index < statements.Length; index++)
        {
            Read(index);
        }

        foreach (var name in ExportNames)
        {
            FindExport(name);
        }

        return ReadReached();
    }

    /// <summary>The position, among all that are stored, of a statement that has been read.</summary>
    public int PositionOf(Statement statement) => positions[statement];

    private void Read(int index)
    {
        if (statements[index] is null)
        {
            var statement = new StatementReader(pool, pool.Open(entries[index]), index, Reach).ReadTopLevel();
            (statements[index], positions[statement]) = (statement, index);
        }
    }

    private Global Reach(int number) => pool.Entry(number, entry =>
    {
        var global = new Global(StatementReader.ReadVariable(pool, entry), entry.Below(statements.Length));
        reached.Add(global);
        return global;
    });

    /// <summary>A top-level variable, with the index of the statement that binds it.</summary>
    internal sealed class Global(Var variable, int statement)
    {
        public Var Variable { get; } = variable;

        public int Statement { get; } = statement;

        public bool IsBound { get; set; }
    }
}
