namespace RecModc.Fuzz;

/// <summary>A part of the compiler that reads input. Whatever it throws is a fault.</summary>
internal abstract class Target
{
    private const int MaxSeedLength = 6_000;

    public static IReadOnlyList<string> Names { get; } = ["lexer", "parser", "mlb", "unit", "checker", "compiler"];

    /// <param name="name">One of <see cref="Names"/>.</param>
    /// <param name="scratch">An empty folder for the target's own files.</param>
    public static Target Named(string name, string scratch) => name switch
    {
        "lexer" => new LexerTarget(),
        "parser" => new ParserTarget(),
        "mlb" => new MlbTarget(scratch),
        "unit" => new UnitTarget(scratch),
        _ => new ProgramTarget(scratch, emits: name == "compiler"),
    };

    public virtual IEnumerable<byte[]> Seeds() => TestFiles("*.sml");

    public virtual byte[] Mutate(byte[] input, byte[] other, Random random) => Mutations.OfText(input, other, random);

    public abstract void Run(byte[] input);

    protected static IEnumerable<byte[]> TestFiles(string pattern) =>
        Directory.GetFiles(Repository.PathOf("tests/cases"), pattern, SearchOption.AllDirectories)
            .Concat(Directory.GetFiles(Repository.PathOf("examples"), pattern))
            .Order(StringComparer.Ordinal)
            .Select(File.ReadAllBytes)
            .Where(bytes => bytes.Length <= MaxSeedLength);
}
