namespace RecModc.Tests.Units;

public sealed class ShowTests : IDisposable
{
    private readonly UnitWorkspace workspace = new();

    [Fact]
    public void AnInterfaceNamesTheTypesOfANeighbourAndHidesWhatIsSealed()
    {
        var keys = workspace.Unit("Keys", "structure Key :> sig type t end = struct type t = real end");
        var locks = workspace.Unit("Locks", "fun opens (key : Key.t) = [key]", keys);

        Assert.Equal("val opens : Key.t -> Key.t list", Recmodc.Run("show", locks).Succeeded().Output.Trim());
        Assert.DoesNotContain("real", Recmodc.Run("show", keys).Succeeded().Output);
    }

    [Fact]
    public void SignaturesAndFunctorsAloneMakeAUnit()
    {
        workspace.Compile("Sigs", "signature S = sig type t end functor F (X : S) = X", []).Succeeded();

        Assert.Contains("signature S", Recmodc.Run("show", workspace.PathOf("Sigs.dll")).Succeeded().Output);
    }

    [Fact]
    public void ASignatureThatLooksAheadIsShownWithRec()
    {
        var unit = workspace.Unit("Pair", """
            signature PAIR = rec (X) sig
              structure A : sig type other = X.B.t end
              structure B : sig type t end
            end
            """);

        Assert.Equal(
            """
            signature PAIR = rec (Self) sig
              structure A : sig
                type other = Self.B.t
              end
              structure B : sig
                type t
              end
            end
            """.ReplaceLineEndings("\n"),
            Recmodc.Run("show", unit).Succeeded().Output.ReplaceLineEndings("\n").Trim());
    }

    public void Dispose() => workspace.Dispose();
}
