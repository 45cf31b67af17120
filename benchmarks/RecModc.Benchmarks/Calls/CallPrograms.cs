using RecModc.Testing;

namespace RecModc.Benchmarks.Calls;

/// <summary>How the two functions call one another.</summary>
public enum Recursion
{
    /// <summary>Each calls the other and itself, so neither is inlined and every call in the source is made.</summary>
    Crossed,

    /// <summary>
    /// Each calls only the other, so a compiler that sees both can inline one, and save half the calls.
    /// </summary>
    Inlinable,
}

/// <summary>Writes and compiles programs that compute Fibonacci numbers with the same two functions.</summary>
internal sealed class CallPrograms(Workspace workspace, Recursion recursion)
{
    public const string Direct = "Inside one structure";

    private static readonly string Harness = $"""
        val size = _import "{typeof(CallTimings).FullName}.Size" : unit -> int;
        val report = _import "{typeof(CallTimings).FullName}.Report" : int -> unit;
        val () = report (fib (size ()))
        """;

    /// <summary>The path of each program, by its row in the table.</summary>
    public Dictionary<string, string> CompileAll()
    {
        var direct = $"structure Pair = struct fun {Clause("left", "right", "left")} "
            + $"and {Clause("right", "left", "right")} end val fib = Pair.left ";
        var programs = new Dictionary<string, string> { [Direct] = Compile("Direct", direct + Harness) };
        foreach (var depth in (int[])[1, 8])
        {
            foreach (var (row, program) in AtDepth(depth))
            {
                programs[$"{row}, depth {depth}"] = program;
            }
        }

        return programs;
    }

    private IEnumerable<(string Row, string Program)> AtDepth(int depth)
    {
        var inner = string.Concat(Enumerable.Repeat("In.", depth - 1));
        var (left, right) = ($"X.Left.{inner}fib", $"X.Right.{inner}fib");
        var leftBody = Nest($"fun {Clause("fib", right, left)}");
        var rightBody = Nest($"fun {Clause("fib", left, right)}");
        var half = Enumerable.Range(1, depth - 1).Aggregate(
            "sig val fib : int -> int end", (signature, _) => $"sig structure In : {signature} end");
        var pair = $"signature PAIR = sig structure Left : {half} structure Right : {half} end";
        string[] signatures = ["-r", Compile($"Sigs{depth}", pair)];
        string[] units =
        [
            .. signatures,
            "-r", Compile($"LeftFn{depth}", $"functor LeftFn (X : PAIR) = {leftBody}", signatures),
            "-r", Compile($"RightFn{depth}", $"functor RightFn (X : PAIR) = {rightBody}", signatures),
        ];

        // Both functions may be called before either slot is defined, so every call keeps its check.
        var early = $"fun left n = {Body(right, left)} fun right n = {Body(left, right)} "
            + "val () = app (fn f => ignore (f (length (CommandLine.arguments ()) mod 2))) [left, right]";
        var elided = Knot("", leftBody, rightBody);
        var guarded = Knot(early, Nest("val fib = left"), Nest("val fib = right"));
        var tied = Knot("", "LeftFn (X)", "RightFn (X)");
        yield return ("Check elided", Compile($"Elided{depth}", elided, ["--safe-rec", .. signatures]));
        yield return ("Checked", Compile($"Checked{depth}", guarded, signatures));
        yield return ("Functor units, static", Compile($"Static{depth}", tied, units));
        yield return ("Functor units, dynamic", Compile($"Dynamic{depth}", tied, ["--link", "dynamic", .. units]));

        string Nest(string declarations) => Enumerable.Range(1, depth - 1).Aggregate(
            $"struct {declarations} end", (structure, _) => $"struct structure In = {structure} end");

        string Knot(string first, string leftModule, string rightModule) =>
            $"structure Pair = rec (X : PAIR) struct {first} structure Left = {leftModule} "
            + $"structure Right = {rightModule} end val fib = Pair.Left.{inner}fib {Harness}";
    }

    private string Clause(string name, string other, string self) => $"{name} n = {Body(other, self)}";

    private string Body(string other, string self) =>
        $"if n < 2 then n else {other} (n - 1) + {(recursion == Recursion.Crossed ? self : other)} (n - 2)";

    private string Compile(string name, string source, params string[] flags)
    {
        var file = $"{recursion}{name}";
        var output = workspace.PathOf(file + ".dll");
        var imports = typeof(CallTimings).Assembly.Location;
        Recmodc.Run([workspace.Write(file + ".sml", source), "-o", output, "-r", imports, .. flags]).Succeeded();
        return output;
    }
}
