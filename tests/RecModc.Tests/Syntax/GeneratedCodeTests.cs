using RecModc.Syntax;

namespace RecModc.Tests.Syntax;

/// <summary>Programs of the sizes that generators write, and sources that are past the limits.</summary>
public sealed class GeneratedCodeTests
{
    private const int Depth = 2_000;

    [Fact]
    public void AListOf100000Elements() => AssertPrints(
        4_999_950_000, $"val n = foldl op + 0 [{Each(100_000, i => $"{i}", ", ")}]");

    [Fact]
    public void AProgramOf50000Declarations() => AssertPrints(
        50_000,
        $"val x0 = length (CommandLine.arguments ())\n{Each(50_000, i => $"val x{i + 1} = x{i} + 1\n")}val n = x50000");

    [Fact]
    public void ADatatypeOf2000Constructors() => AssertPrints(
        2_001_000,
        $"""
        datatype t = {Each(2_000, i => $"C{i} of int", " | ")}
        fun {Each(2_000, i => $"value (C{i} k) = k + {i}", "\n | ")}
        val n = foldl (fn (c, sum) => value c + sum) 0 [{Each(2_000, i => $"C{i} 1", ", ")}]
        """);

    [Fact]
    public void ARecordOf9000Fields() => AssertPrints(
        776, $"val rows = Array.array (2, ({Each(9_000, i => $"{i}", ", ")}))\nval n = #777 (Array.sub (rows, 1))");

    [Theory]
    [InlineData("(1 + ", ")")]
    [InlineData("let val y = ", " in y + 1 end")]
    [InlineData("if zero = 1 then 0 else 1 + (", ")")]
    [InlineData("(fn y => y + ", ") 1")]
    [InlineData("(case zero of 1 => 0 | _ => 1 + ", ")")]
    [InlineData("(1 + ", " handle Div => 0)")]
    public void AnExpressionNested2000Deep(string before, string after) => AssertPrints(
        Depth, $"val zero = length (CommandLine.arguments ())\nval n = {Nest(before, "zero", after, Depth)}");

    [Fact]
    public void AStructureNested2000Deep() => AssertPrints(
        7, $"{Nest("structure A = struct ", "val x = 7", " end", Depth)}\nval n = {Nest("A.", "x", "", Depth)}");

    [Theory]
    [InlineData("val x = ", "(")]
    [InlineData("val x = ", "[")]
    [InlineData("val x = ", "fn _ => ")]
    [InlineData("val x = ", "let val x = ")]
    [InlineData("val ", "{a = ")]
    [InlineData("val ", "x as ")]
    [InlineData("type t = ", "(")]
    [InlineData("type t = ", "a -> ")]
    [InlineData("", "local ")]
    [InlineData("", "abstype t = A with ")]
    [InlineData("structure A = ", "(")]
    [InlineData("signature S = ", "sig include ")]
    public void NestingPastTheLimitIsRefusedAtItsPlace(string start, string opener) =>
        AssertRefused(start + Nest(opener, "", "", opener.Length == 1 ? 2_000_000 : Limits.Nesting * 2));

    [Theory]
    [InlineData("val x = 1", "+1")]
    [InlineData("val x = a", " orelse a")]
    [InlineData("type t = a", " b")]
    [InlineData("val x = 1", "0")]
    public void AChainPastTheLimitIsRefusedAtItsPlace(string start, string link) =>
        AssertRefused(Nest("", start, link, Limits.Chain + 1));

    [Fact]
    public void ATypeThatDoublesAtEachLetIsRefusedAtItsPlace() => AssertRefused(
        $"val x = let fun f0 x = (x, x) in {Each(30, i => $"let fun f{i + 1} x = f{i} (f{i} x) in ")}"
        + Nest("", "f30 1", " end", 31));

    private static string Each(int count, Func<int, string> item, string separator = "") =>
        string.Join(separator, Enumerable.Range(0, count).Select(item));

    private static string Nest(string before, string core, string after, int depth) =>
        Each(depth, _ => before) + core + Each(depth, _ => after);

    private static void AssertPrints(long n, string program) =>
        Assert.Equal($"{n}", Recmodc.OutputOf(program + "\nval () = print (Int.toString n)"));

    private static void AssertRefused(string program)
    {
        using var workspace = new Workspace();

        var outcome = Recmodc.Run("check", workspace.Write("a.sml", program));

        Assert.Equal(1, outcome.Status);
        Assert.Matches(@"^.*a\.sml\(1,\d+\): error RM0003: ", outcome.Error);
    }
}
