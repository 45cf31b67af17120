namespace RecModc.Tests.Cases;

public sealed class DeterminismTests
{
    [Theory]
    [InlineData("examples/Eval.sml")]
    [InlineData("examples/Eval.sml", "-c")]
    [InlineData("examples/BootstrappedHeap.sml", "-O0")]
    [InlineData("tests/cases/functors/first-class.sml", "-g")]
    [InlineData("tests/cases/evaluation/exception-slots.sml")]
    public void AnotherProcessWritesTheSameBytes(string name, params string[] flags)
    {
        // Hash codes differ between processes, and counters between the compilations of one.
        using var workspace = new Workspace();
        string[] arguments = [Repository.PathOf(name), .. flags, "-o", workspace.PathOf("Out.dll")];
        Recmodc.Run(arguments).Succeeded();
        var first = Directory.GetFiles(workspace.Root).ToDictionary(path => path, File.ReadAllBytes);
        Assert.Contains(workspace.PathOf("Out.dll"), first.Keys);
        Array.ForEach([.. first.Keys], File.Delete);

        Processes.RunAssembly(Recmodc.Assembly, arguments).Succeeded();

        Assert.All(first, file => Assert.Equal(file.Value, File.ReadAllBytes(file.Key)));
    }
}
