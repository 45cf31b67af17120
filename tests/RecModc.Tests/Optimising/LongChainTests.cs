namespace RecModc.Tests.Optimising;

/// <summary>Chains in which each link gives the simplifier a chance that it must not pass all the way along.</summary>
public sealed class LongChainTests
{
    private const int Links = 3000;
    private const string Zero = "val zero = length (CommandLine.arguments ())\n";

    [Fact]
    public void ALongDisjunction()
    {
        var tests = string.Join(" orelse ", Enumerable.Range(1, Links).Select(i => $"x = {i * i} andalso zero < {i}"));

        Assert.Equal("truefalse", Recmodc.OutputOf($"""
            {Zero}fun isSquare x = {tests}
            val () = app (fn n => print (Bool.toString (isSquare (n + zero)))) [{Links * Links}, 5]
            """));
    }

    [Fact]
    public void FunctionsThatEachCallTheLastTwice()
    {
        var functions = Enumerable.Range(1, Links)
            .Select(i => $"fun f{i} g x = if x mod 2 = 0 then f{i - 1} g (x + 1) else f{i - 1} (g o g) (x + 2)\n");

        Assert.Equal($"{(2 * Links) - 1}", Recmodc.OutputOf($"""
            {Zero}fun f0 g x = if x < 0 then g x else x
            {string.Concat(functions)}val () = print (Int.toString (f{Links} (fn x => x + 1) zero))
            """));
    }
}
