using RecModc.Driver;
using RecModc.Tests.Units;

namespace RecModc.Tests.Linking;

/// <summary>Which definedness checks stay.</summary>
public sealed class VerdictTests : IDisposable
{
    private const string Prelude = """
        val saved = ref (fn () => 0)
        fun both f g = fn () => f () + g ()
        functor Eager (A : sig val n : int end) = struct val m = A.n end
        functor Lazy (A : sig val n : int end) = struct fun get () = A.n end
        """;

    private readonly UnitWorkspace workspace = new();

    [Theory]
    [InlineData("fun get () = X.n", false)]
    [InlineData("fun get () = X.n val () = print \"unrelated\"", false)]
    [InlineData("fun get () = X.n val held = ref [(1, get)]", false)]
    [InlineData("fun get () = X.n val sum = both get get val () = print \"unrelated\"", false)]
    [InlineData("fun get () = X.n val () = saved := get", false)]
    [InlineData("fun get () = X.n val pair = (\"a\", get) val () = print (#1 pair)", false)]
    [InlineData("structure L = Lazy (X)", false)]
    [InlineData("val package = [structure X as sig val n : int end]", false)]
    [InlineData("val early = X.f", false)]
    [InlineData("val m = X.n", true)]
    [InlineData("val m = if null [1] then X.n else 0", true)]
    [InlineData("fun get () = X.n val m = get ()", true)]
    [InlineData("fun get () = X.n val m = both get get ()", true)]
    [InlineData("fun get _ = X.n val m = map get [1]", true)]
    [InlineData("fun get () = X.n val () = saved := get val m = !saved ()", true)]
    [InlineData("fun get () = X.n val () = saved := get val m = 1 div 0", true)]
    [InlineData("exception E of unit -> int val () = raise E (fn () => X.n)", true)]
    [InlineData("structure E = Eager (X)", true)]
    [InlineData("structure L = Lazy (X) val m = L.get ()", true)]
    [InlineData("val packages = rev [[structure X as sig val n : int end]]", true)]
    [InlineData("val early = X.f val m = early 1", true)]
    public void AUseBeforeTheBindingIsCheckedOnlyIfItCanRun(string before, bool isChecked)
    {
        var source = $"{Prelude} structure S = rec (X : sig val n : int val f : int -> int end) "
            + $"struct {before} val n = 1 fun f x = x end";

        Assert.Equal(isChecked, Check(source, new()).SlotUses.Any(use => use.IsChecked));
        Assert.Equal(!isChecked, Check(source, new() { SafeRec = true }).Succeeded);
    }

    [Fact]
    public void EachUseIsListedOnceWithItsReason()
    {
        var source = """
            functor F (A : sig val n : int end) = struct fun get () = A.n end
            structure S = rec (X : sig val n : int val loop : int -> int end) struct
              structure Idle = F (X)
              structure Busy = F (X)
              fun later () = X.n
              val loop = X.loop
              val m = Busy.get ()
              val n = 1
              val after = X.n
            end
            """;

        var uses = Check(source, new()).SlotUses.Select(use => (use.Line, use.Slot, use.IsChecked, use.Reason));

        Assert.Collection(
            uses,
            use => Is(use, 1, "X.n", true, "may be called before"),
            use => Is(use, 5, "X.n", false, "nothing can call"),
            use => Is(use, 6, "X.loop", true, "forwarder"),
            use => Is(use, 9, "X.n", false, "follows"));

        static void Is((int, string, bool, string Reason) use, int line, string slot, bool isChecked, string reason)
        {
            Assert.Equal((line, slot, isChecked, use.Reason), use);
            Assert.Contains(reason, use.Reason);
        }
    }

    [Theory]
    [InlineData("val m = X.n + 1", true)]
    [InlineData("val m = X.n handle _ => 0", true)]
    [InlineData("structure E = Eager (X)", true)]
    [InlineData("val m = if null [1] then X.n else 0", false)]
    [InlineData("val m = (fn () => X.n) ()", false)]
    public void OnlyAReadThatMustFailIsPremature(string before, bool warns)
    {
        var source = $"{Prelude} fun f () = let structure S = rec (X : sig val n : int end) "
            + $"struct {before} val n = 1 end in () end";

        Assert.Equal(warns, Check(source, new()).Messages.Any(message => message.Name == "premature-use"));
    }

    [Theory]
    [InlineData("-O0")]
    [InlineData("--keep-checks")]
    [InlineData("--link", "dynamic")]
    [InlineData("-c")]
    public void VerdictsAcrossUnitsDoNotDependOnHowTheCodeIsMade(params string[] flags)
    {
        var unit = workspace.Unit("Functors", Prelude);
        var source = """
            structure S = rec (X : sig val n : int end) struct structure L = Lazy (X) val n = 1 end
            structure T = rec (Y : sig val n : int end) struct structure E = Eager (Y) val n = 1 end
            """;

        var plain = workspace.Compile("Main", source, ["--explain-rec"], unit).Succeeded();

        Assert.Matches(@"Functors.sml\(3,\d+\): Y.n: checked.*\n.*Functors.sml\(4,\d+\): X.n: elided", plain.Output);
        Assert.Equal(plain, workspace.Compile("Main", source, ["--explain-rec", .. flags], unit));
    }

    public void Dispose() => workspace.Dispose();

    private CompilerResult Check(string source, CompilerOptions options)
    {
        File.WriteAllText(workspace.PathOf("Main.sml"), source);
        return Compiler.Check(options with { Sources = [workspace.PathOf("Main.sml")], ExplainRec = true });
    }
}
