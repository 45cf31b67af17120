using System.Diagnostics;

namespace RecModc.Tests.Backend;

/// <summary>How a program ends, and how deep it may go.</summary>
public sealed class LauncherTests : IDisposable
{
    private readonly Workspace workspace = new();

    [Theory]
    [InlineData("raise Fail \"caf\\195\\169\"", "Fail: caf\u00c3\u00a9")]
    [InlineData("ignore (valOf Int.maxInt + length (CommandLine.arguments ()) + 1)", "Overflow")]
    [InlineData("let exception A and B fun f 0 = raise B | f n = (f (n - 1) handle A => ()) in f 9 end", "B")]
    [InlineData("let exception Bad of int * string in raise Bad (1, \"why\") end", "Bad: why")]
    public void AnUncaughtExceptionIsNamedAfterTheOutputIsFlushed(string expression, string message)
    {
        var outcome = Run($"val () = TextIO.output (TextIO.stdOut, \"before\") val () = {expression}");

        Assert.Equal((1, "before"), (outcome.Status, outcome.Output));
        Assert.Equal($"unhandled exception: {message}", outcome.Error.TrimEnd());
    }

    [Theory]
    [InlineData]
    [InlineData("-O0")]
    public void ARecursionTenMillionFramesDeepWorks(params string[] flags) => Assert.Equal(
        "50000005000000",
        Recmodc.OutputOf("fun f 0 = 0 | f n = n + f (n - 1) val () = print (Int.toString (f 10000000))", flags));

    [Fact]
    public void TheJitOptimisesAClosedProgramFromItsFirstCall()
    {
        var start = new ProcessStartInfo("dotnet", [workspace.Compile("val () = print (Int.toString 1)")]);
        var log = start.Environment["DOTNET_JitStdOutFile"] = workspace.PathOf("jit.log");
        start.Environment["DOTNET_JitDisasmSummary"] = "1";

        Processes.Run(start).Succeeded();

        Assert.Contains("FullOpts", File.ReadLines(log).Single(line => line.Contains("TopLevel:Run(")));
    }

    [Fact]
    public void ARunawayRecursionEndsWithAMessage()
    {
        var outcome = Run("fun down n = 1 + down (n + 1) val () = print (Int.toString (down 0))");

        Assert.NotEqual(0, outcome.Status);
        Assert.Contains("stack overflow", outcome.Error, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void ARunawayConstructorLoopEndsWithAMessage()
    {
        var program = workspace.Compile("fun up n = n :: up (n + 1) val () = print (Int.toString (length (up 0)))");
        var start = new ProcessStartInfo("dotnet", [program]);
        start.Environment["DOTNET_GCHeapHardLimit"] = "0x4000000";

        var outcome = Processes.Run(start);

        Assert.Equal((1, "out of memory"), (outcome.Status, outcome.Error.TrimEnd()));
    }

    public void Dispose() => workspace.Dispose();

    private Outcome Run(string source) => Processes.RunAssembly(workspace.Compile(source));
}
