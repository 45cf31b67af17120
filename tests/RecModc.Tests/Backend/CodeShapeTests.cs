using System.Globalization;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace RecModc.Tests.Backend;

/// <summary>What the emitted code does without: allocations, exception regions and <c>tail.</c> prefixes.</summary>
public sealed class CodeShapeTests : IDisposable
{
    /// <summary>The most bytes of IL that the JIT optimises in one method.</summary>
    private const int LargestOptimised = 60_000;

    private readonly Workspace workspace = new();

    [Theory]
    [InlineData(
        "val fs = vector [fn (a, b) => (b, a), fn (a, b) => (a + 1, b)]",
        "#1 (Vector.sub (fs, i mod 2) (i, i))")]
    [InlineData(
        "datatype v = N of int | F of v list fun f 0 = F [] | f n = case f (n - 1) of N m => N (m + n) | _ => N n",
        "case f 3 of N n => n | F _ => 0")]
    [InlineData(
        "val fs = vector [fn i => SOME (i, 2.0), fn _ => NONE]",
        "#1 (getOpt (Vector.sub (fs, i mod 2) i, (0, 0.0)))")]
    [InlineData("val a = Array.array (9, (0, 0.0))", "(Array.update (a, i mod 9, (i, real i)); #1 (Array.sub (a, 0)))")]
    [InlineData("exception E fun f 0 = raise E | f n = 1 + f (n - 1)", "f 3 handle E => 1")]
    [InlineData("val a = Array.array (3, 1) fun f n = Array.sub (a, n) + f (n + 1)", "f 0 handle Subscript => 1")]
    [InlineData("fun f n = 100 div n + f (n - 1)", "f 3 handle _ => 1")]
    [InlineData("fun f 0 = 1 | f n = n * f (n - 1)", "f 25 handle Overflow => 1")]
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
    [InlineData("Overflow", false)]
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
        var arms = Enumerable.Range(0, 600)
            .Select(i => $"{i} => f (f (x * {i}) + f (x - {i}) * f (x + {i})) + act (x, 600, f)");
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

    [Fact]
    public void AHugeLoopIsSplitThoughItsArmsJump()
    {
        var arms = Enumerable.Range(0, 400).Select(i =>
            $"({i}, SOME a :: b :: rest) => "
            + $"if a = get b then (a * {i}, x) else step (n + 1, x + a * {i}, stack @ rest)");
        var program = workspace.Compile($"""
            fun get b = getOpt (b, 0)
            fun step (n, x, stack) =
              case (n, stack) of {string.Join(" | ", arms)} | _ => (n, x)
            fun show (a, b) = print (Int.toString a ^ "," ^ Int.toString b ^ " ")
            val () = app (show o step) [(0, 0, [SOME 2, NONE]), (7, 1, [SOME 3, SOME 3]), (5, 6, [NONE])]
            """);

        Assert.Equal("400,159600 21,1 5,6 ", Processes.RunAssembly(program).Succeeded().Output);
        Assert.InRange(MethodSizes(program).Sum(), LargestOptimised, int.MaxValue);
        Assert.InRange(MethodSizes(program).Max(), 0, LargestOptimised);
    }

    [Fact]
    public void ALoopThatBuildsManyConstructorsHasCodeOfLinearSize()
    {
        var numbers = Enumerable.Range(1, 100).ToList();
        var program = workspace.Compile($"""
            datatype t = Z | {string.Join(" | ", numbers.Select(i => $"C{i} of t * int"))}
            fun make n =
              case n of {string.Join(" | ", numbers.Select(i => $"{i} => C{i} (make (n - 1), n)"))} | _ => Z
            fun sum Z = 0 | {string.Join(" | ", numbers.Select(i => $"sum (C{i} (t, n)) = sum t + n * {i}"))}
            val () = print (Int.toString (sum (make (100 + length (CommandLine.arguments ())))))
            """);

        Assert.Equal("338350", Processes.RunAssembly(program).Succeeded().Output);
        Assert.InRange(MethodSizes(program).Sum(), 0, LargestOptimised);
    }

    [Fact]
    public void AHigherOrderFunctionIsNotCopiedToCallsThatRunOnce()
    {
        var checks = Enumerable.Range(0, 20).Select(i => $"val () = check (fn () => {i} div n = 1)");
        var check = Method("check", $"""
            val n = length (CommandLine.arguments ())
            fun check f = print (if f () handle Div => false then "yes" else "no")
            {string.Join("\n", checks)}
            """);

        Assert.Contains(check.Instructions, instruction => instruction.OpCode == OpCodes.Callvirt);
    }

    public void Dispose() => workspace.Dispose();

    private static List<int> MethodSizes(string program)
    {
        using var module = ModuleDefinition.ReadModule(program);
        return [.. module.Types.SelectMany(type => type.Methods).Select(method => method.Body?.CodeSize ?? 0)];
    }

    private MethodBody Method(string name, string source, params string[] flags)
    {
        var image = new MemoryStream(File.ReadAllBytes(workspace.Compile(source, flags)));
        var methods = ModuleDefinition.ReadModule(image).Types.SelectMany(type => type.Methods);
        return methods.Single(method => method.Name == name).Body;
    }
}
