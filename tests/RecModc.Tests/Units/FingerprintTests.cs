using RecModc.Runtime.Linking;

namespace RecModc.Tests.Units;

/// <summary>Which changes to a unit make its clients stale.</summary>
public sealed class FingerprintTests : IDisposable
{
    private const string Sealed = "structure S :> sig type t val x : t end = ";

    private readonly UnitWorkspace workspace = new();

    [Theory]
    [InlineData("val a = 1 datatype t = P | Q", "datatype t = Q | P val a = 2")]
    [InlineData("fun same x = x", "fun same (y : 'b) = y")]
    [InlineData("fun f n = n + 1", "val f = Int.abs")]
    [InlineData("val p = [(1, 2)]", "local type 'a pairs = ('a * 'a) list in val p : int pairs = [] end")]
    [InlineData("functor F (X : sig type t end) = X", "functor F (Y : sig type t end) = struct open Y end")]
    [InlineData(Sealed + "struct type t = int val x = 1 end", Sealed + "struct datatype t = T val x = T end")]
    public void AChangeThatNoClientCanSeeKeepsIt(string before, string after) =>
        Assert.Equal(Fingerprint(before), Fingerprint(after));

    [Theory]
    [InlineData("val a = 1", "val a = 0w1")]
    [InlineData("type t = int", "type t = string")]
    [InlineData("datatype t = P | Q", "datatype t = P | Q | R")]
    [InlineData("exception E", "val E = Div")]
    [InlineData("infix 5 ++", "infixr 5 ++")]
    [InlineData("fun f (x, y) = x", "fun f (x, y) = y")]
    [InlineData(
        "functor F (type a type b val x : a val y : b) = struct val z = x end",
        "functor F (type a type b val x : a val y : b) = struct val z = y end")]
    public void AnyOtherChangesIt(string before, string after) =>
        Assert.NotEqual(Fingerprint(before), Fingerprint(after));

    public void Dispose() => workspace.Dispose();

    private string Fingerprint(string source)
    {
        var unit = workspace.Unit("Unit", source);
        return UnitContents.FromFile(unit, File.ReadAllBytes(unit))!.Header.Fingerprint;
    }
}
