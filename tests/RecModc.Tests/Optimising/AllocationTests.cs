using System.Globalization;

namespace RecModc.Tests.Optimising;

/// <summary>Counts the bytes that optimised code allocates, which does not depend on the machine's speed.</summary>
public sealed class AllocationTests
{
    private const int Elements = 10_000;

    [Fact]
    public void AListThatNothingElseReadsIsRearrangedInPlace()
    {
        var bytes = Allocated(
            "upto (1, n)",
            "rev (upto (1, n))",
            "map (fn x => x * x) (upto (1, n))",
            "List.filter (fn x => x mod 3 > 0) (upto (1, n)) @ [0]",
            "op @ (List.partition (fn x => x mod 2 = 0) (upto (1, n)))",
            "let val xs = upto (1, n) in rev xs @ xs end");

        var oneList = bytes[0];
        Assert.True(oneList >= Elements * 24, $"one list took only {oneList} bytes");
        Assert.All(bytes[1..^1], measured => Assert.InRange(measured, oneList, oneList + 1000));
        Assert.InRange(bytes[^1], 2 * oneList, (2 * oneList) + 1000);
    }

    [Fact]
    public void ALargeLiteralIsBuiltOnce()
    {
        var bytes = Allocated(
            "upto (1, n)", "List.filter (fn x => IntInf.fromInt x < 18446744073709551616) (upto (1, n))");

        Assert.InRange(bytes[1], bytes[0], bytes[0] + 1000);
    }

    // Each expression has its own copy of `upto`, so that what one does with its list cannot affect the others.
    private static long[] Allocated(params string[] expressions)
    {
        var measurements = expressions.Select(expression => $"""
            val () = measure (fn n =>
              let fun upto (lo, hi) = if lo > hi then [] else lo :: upto (lo + 1, hi) in {expression} end)
            """);
        var output = Recmodc.OutputOf($"""
            val allocated = _import "System.GC.GetAllocatedBytesForCurrentThread" : unit -> int;
            fun measure (f : int -> int list) =
              let
                val f = Vector.sub (Vector.fromList [f], 0)
                val start = (f 10; allocated ())
              in
                f {Elements}; print (Int.toString (allocated () - start) ^ " ")
              end
            {string.Join('\n', measurements)}
            """);
        return [.. output.TrimEnd().Split(' ').Select(word => long.Parse(word, CultureInfo.InvariantCulture))];
    }
}
