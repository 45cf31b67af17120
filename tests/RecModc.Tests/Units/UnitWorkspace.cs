namespace RecModc.Tests.Units;

/// <summary>A folder in which units and programs are built through the command line.</summary>
internal sealed class UnitWorkspace : IDisposable
{
    private readonly Workspace workspace = new();

    public string PathOf(string name) => workspace.PathOf(name);

    /// <summary>Builds <c>NAME.dll</c>, which may be in a subfolder, and gives its path.</summary>
    public string Unit(string name, string source, params string[] references)
    {
        Compile(name, source, ["-c"], references).Succeeded();
        return PathOf(name + ".dll");
    }

    /// <summary>Tries to build <c>out/Main.dll</c>.</summary>
    public Outcome Link(string source, string mode, params string[] references) =>
        Compile("out/Main", source, ["--link", mode], references);

    public Outcome RunMain() => Processes.RunAssembly(PathOf("out/Main.dll"));

    public Outcome Compile(string name, string source, string[] flags, params string[] references) => Recmodc.Run(
    [
        workspace.Write(name + ".sml", source), "--check-ir", "-o", PathOf(name + ".dll"), .. flags,
        .. references.SelectMany(reference => new[] { "-r", reference }),
    ]);

    public void Dispose() => workspace.Dispose();
}
