namespace RecModc.Driver;

/// <summary>One call of the compiler.</summary>
internal sealed class Compilation(CompilerOptions options)
{
    public static IReadOnlyList<string> PassNames => [];

    public static CompilerResult Run(CompilerOptions options, Action<Compilation> work)
    {
        work(new Compilation(options));
        return new();
    }

    public void Compile() => throw new NotImplementedException(options.Output);

    public void Check() => Compile();

    public void Show(string unit) => throw new NotImplementedException(unit + options.Output);

    public void BuildBasis() => Compile();
}
