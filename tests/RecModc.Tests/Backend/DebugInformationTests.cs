using Mono.Cecil;

namespace RecModc.Tests.Backend;

public sealed class DebugInformationTests : IDisposable
{
    private const string Source = """
        fun check total =
          if total > 2 then raise Fail "too many"
          else total
        fun count [] = 0
          | count (_ :: rest) =
              let val below = count rest
                  val checked = check (below + 1)
              in checked + 0 * below end
        val () = print (Int.toString (count [1, 2, 3]))
        """;

    private readonly Workspace workspace = new();

    [Theory]
    [InlineData]
    [InlineData("-O0")]
    public void AStackTraceShowsNamesFilesAndLines(params string[] flags)
    {
        var outcome = Processes.RunAssembly(workspace.Compile(Source, ["-g", .. flags]));

        var lines = outcome.Error.ReplaceLineEndings("\n").Split('\n');
        var file = workspace.PathOf("Program.sml");
        Assert.Equal(
            ["unhandled exception: Fail: too many", $"   at check in {file}:line 2", $"   at count in {file}:line 7"],
            lines[..3]);
    }

    [Fact]
    public void LocalsHaveTheirSourceNames()
    {
        var program = workspace.Compile(Source, "-g", "-O0");
        using var module = ModuleDefinition.ReadModule(program, new ReaderParameters { ReadSymbols = true });

        var count = module.Types.SelectMany(type => type.Methods).Single(method => method.Name == "count");
        Assert.Superset(
            new HashSet<string> { "below", "checked" },
            count.DebugInformation.Scope.Variables.Select(variable => variable.Name).ToHashSet());
    }

    public void Dispose() => workspace.Dispose();
}
