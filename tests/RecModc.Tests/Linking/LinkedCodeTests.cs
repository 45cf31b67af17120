using System.Text.RegularExpressions;
using RecModc.Tests.Units;

namespace RecModc.Tests.Linking;

/// <summary>What the linking passes leave for the optimiser.</summary>
public sealed class LinkedCodeTests : IDisposable
{
    private const string Parity = "sig val even : int -> bool val odd : int -> bool end";

    private readonly UnitWorkspace workspace = new();

    [Theory]
    [InlineData("{0}")]
    [InlineData("fun local' () = let {0} in S.even 2 end")]
    public void FunctorUnitsTiedInAKnotAreOneGroupOfFunctions(string context)
    {
        var unit = workspace.Unit("Halves", $"""
            functor Even (X : {Parity}) = struct fun even 0 = true | even n = X.odd (n - 1) end
            functor Odd (X : {Parity}) = struct fun odd 0 = false | odd n = X.even (n - 1) end
            """);
        var knot = $"structure S = rec (X : {Parity}) struct structure E = Even (X) structure O = Odd (X) open E O end";

        var ir = Linked(context.Replace("{0}", knot), unit);

        Assert.Matches(@"(?s)fun even%.*call odd%.*and odd%.*call even%", ir);
        Assert.DoesNotMatch("Slot|Ref", ir);
    }

    [Fact]
    public void ACheckThatStaysIsAFlagBeforeADirectCall()
    {
        var ir = Linked($"""
            structure S = rec (X : {Parity}) struct
              fun even 0 = true | even n = X.odd (n - 1)
              val early = even 0
              fun odd 0 = false | odd n = X.even (n - 1)
            end
            """);

        Assert.Matches(@"(?s)RefGet\(X.odd%.*call odd%", ir);
        Assert.DoesNotMatch(@"Slot|RefGet\(X.even", ir);
    }

    [Fact]
    public void EachTypeGetsOneCopyAndAnUnusedBindingNone()
    {
        var ir = Linked("fun used x = x fun unused x = x val all = (used 1, used 2, used \"a\", used [1], used [2])");

        Assert.Equal((3, 0), (Copies(ir, "used"), Copies(ir, "unused")));
    }

    [Fact]
    public void EachApplicationOfAFunctorHasItsOwnTypes()
    {
        var ir = Linked("""
            fun same x = x
            functor F (X : sig type t val x : t end) = struct val y = same X.x end
            structure A = F (type t = int val x = 1)
            structure B = F (type t = string val x = "b")
            """);

        Assert.Equal(2, Copies(ir, "same"));
    }

    [Fact]
    public void RecursionBetweenSealedStructuresIsCopiedOnceForEachType()
    {
        var ir = Linked("""
            structure rec Tree :> sig type 'a t val leaf : 'a -> 'a t val size : 'a t -> int end = struct
              datatype 'a t = Node of 'a * 'a Forest.t
              fun leaf x = Node (x, Forest.empty)
              fun size (Node (_, children)) = 1 + Forest.total children
            end
            and Forest :> sig type 'a t val empty : 'a t val total : 'a t -> int end = struct
              datatype 'a t = None | More of 'a Tree.t * 'a t
              val empty = None
              fun total None = 0 | total (More (tree, rest)) = Tree.size tree + total rest
            end
            val n = Tree.size (Tree.leaf 1) + Tree.size (Tree.leaf "a")
            """);

        Assert.Equal((2, 2), (Copies(ir, "size"), Copies(ir, "total")));
    }

    [Fact]
    public void AFunctionThatIsReadEarlyIsStillCopiedForEachType()
    {
        var ir = Linked("""
            structure S = rec (X : sig val same : 'a -> 'a end) struct val early = X.same fun same x = x end
            val pair = (S.early 1, S.early "a")
            """);

        Assert.Equal(2, Copies(ir, "same"));
        Assert.DoesNotMatch("Slot|Ref", ir);
    }

    [Fact]
    public void AProgramTakesOnlyWhatItReachesOfTheBasis()
    {
        var ir = Linked("fun next (n : Int32.int) = n + 1");

        Assert.Equal((1, 0, 0), (Copies(ir, "[+]"), Copies(ir, "[*]"), Copies(ir, "toString")));
    }

    [Fact]
    public void FunctorsThatDoubleAtEachStepStopAtTheBudget()
    {
        var steps = Enumerable.Range(1, 40).Select(i => $"functor F{i} (X : N) = F{i - 1} (F{i - 1} (X))");
        var source = "signature N = sig val n : int end functor F0 (X : N) = struct val n = X.n + 1 end "
            + $"{string.Join(' ', steps)} fun never () = let structure R = F40 (val n = 0) in R.n end";

        Assert.Contains("call F", Linked(source));
    }

    public void Dispose() => workspace.Dispose();

    private static int Copies(string ir, string name) => Regex.Count(ir, $@"\b(fun|and) {name}%");

    private string Linked(string source, params string[] units) =>
        workspace.Compile("Main", source, ["--dump", "order-recursion"], units).Succeeded().Output;
}
