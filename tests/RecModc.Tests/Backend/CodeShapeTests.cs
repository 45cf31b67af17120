using System.Globalization;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace RecModc.Tests.Backend;

/// <summary>What the emitted code does without: allocations, exception regions and <c>tail.</c> prefixes.</summary>
public sealed class CodeShapeTests : IDisposable
{
    private readonly Workspace workspace = new();

    [Theory]
    [InlineData("val fs = vector [fn (a, b) => (b, a), fn (a, b) => (a + 1, b)]", "#1 (Vector.sub (fs, i mod 2) (i, i))")]
    [InlineData("val fs = vector [fn i => SOME (i, 2.0), fn _ => NONE]", "#1 (getOpt (Vector.sub (fs, i mod 2) i, (0, 0.0)))")]
    [InlineData("val a = Array.array (9, (0, 0.0))", "(Array.update (a, i mod 9, (i, real i)); #1 (Array.sub (a, 0)))")]
    [InlineData("exception E fun f 0 = raise E | f n = 1 + f (n - 1)", "f 3 handle E => 1")]
    [InlineData("val a = Array.array (3, 1) fun f n = Array.sub (a, n) + f (n + 1)", "f 0 handle Subscript => 1")]
    public void ALoopAllocatesNothing(string declarations, string step)
    {
        var allocated = Recmodc.OutputOf($"""
            val allocated = _import "System.GC.GetAllocatedBytesForCurrentThread" : unit -> int;
            {declarations}
            fun loop (0, sum) = sum | loop (i, sum) = loop (i - 1, sum + ({step}))
            val start = allocated ()
            val sum = loop (100000, 0)
            val () = print (Int.toString (if sum < 0 then sum else allocated () - start))
            """);

        Assert.InRange(int.Parse(allocated, CultureInfo.InvariantCulture), 0, 50_000);
    }

    [Theory]
    [InlineData("E", false)]
    [InlineData("Overflow", true)]
    [InlineData("_", true)]
    public void OnlyAHandlerOfWhatTheClrThrowsHasATry(string pattern, bool hasTry)
    {
        var attempt = Method("attempt", $"""
            exception E
            fun risky 0 = raise E | risky n = n * risky (n - 1)
            fun attempt 0 = 0 | attempt n = (risky n handle {pattern} => 1) + attempt (n - 1)
            val () = print (Int.toString (attempt 3))
            """);

        Assert.Equal(hasTry, attempt.HasExceptionHandlers);
    }

    [Theory]
    [InlineData("other (n - 1)", true)]
    [InlineData("1 + other (n - 1)", false)]
    public void OnlyATailCallInACycleHasThePrefix(string call, bool hasPrefix)
    {
        var source = $"fun one 0 = 0 | one n = {call} and other n = one n val () = print (Int.toString (other 3))";

        Assert.Equal(hasPrefix, Method("other", source, "-O0").Instructions.Any(i => i.OpCode == OpCodes.Tail));
    }

    [Theory]
    [InlineData]
    [InlineData("-O0")]
    public void AFunctionMayHaveMoreLiveValuesThanAMethodHasLocals(params string[] flags)
    {
        var elements = string.Join(", ", Enumerable.Range(0, 9000).Select(i => $"f {i}"));
        var source = $"""
            fun all f = [{elements}]
            val () = app (fn f => print (Int.toString (foldl op+ 0 (all f)) ^ " ")) [fn n => n, fn n => 2 * n]
            """;

        Assert.Equal("40495500 80991000 ", Recmodc.OutputOf(source, flags));
    }

    [Fact]
    public void AHugeFunctionIsSplitIntoMethodsThatTheJitOptimises()
    {
        var arms = Enumerable.Range(0, 600).Select(i => $"{i} => f (f (x * {i}) + f (x - {i}) * f (x + {i})) + act (x, 600, f)");
        var program = workspace.Compile($"""
            fun act (x, n, f) = case n of {string.Join(" | ", arms)} | _ => x
            val () = app (fn f => print (Int.toString (act (2, f 7, f)) ^ " ")) [fn n => n, fn n => n + 1]
            """);
        using var module = ModuleDefinition.ReadModule(program);

        Assert.Equal("~29 ~35 ", Processes.RunAssembly(program).Succeeded().Output);
        Assert.All(
            module.Types.SelectMany(type => type.Methods).Where(method => method.HasBody),
            method => Assert.InRange(method.Body.Variables.Count, 0, 1000));
    }

    public void Dispose() => workspace.Dispose();

    private MethodBody Method(string name, string source, params string[] flags)
    {
        var image = new MemoryStream(File.ReadAllBytes(workspace.Compile(source, flags)));
        return ModuleDefinition.ReadModule(image).Types.SelectMany(type => type.Methods).Single(m => m.Name == name).Body;
    }
}
