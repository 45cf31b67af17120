using RecModc.Runtime.Linking;

namespace RecModc.Tests.Units;

/// <summary>What linking says of units that cannot be used.</summary>
public sealed class BadUnitTests : IDisposable
{
    private const string Main = "val () = print (Int.toString Twice.n)";

    private readonly UnitWorkspace workspace = new();
    private readonly string number;
    private readonly string twice;

    public BadUnitTests()
    {
        number = workspace.Unit("Number", "structure Number = struct val n = 21 end");
        twice = workspace.Unit("Twice", "structure Twice = struct val n = 2 * Number.n end", number);
    }

    [Theory]
    [InlineData("static")]
    [InlineData("dynamic")]
    public void UnitsMayBeGivenInAnyOrderAndRebuiltWithTheSameInterface(string mode)
    {
        workspace.Unit("Number", "(* Moved. *)\nstructure Number = struct val n = 2 + 2 end");

        workspace.Link(Main, mode, twice, number).Succeeded();

        Assert.Equal("8", workspace.RunMain().Succeeded().Output);
    }

    [Fact]
    public void AFileThatDoesNotExist() => AssertRefused($"{number}x does not exist", number + "x");

    [Fact]
    public void AFolder() => AssertRefused("is a folder", workspace.PathOf("."));

    [Fact]
    public void AUnitThatIsLeftOut() =>
        AssertRefused($"{twice} needs the unit Number, which is missing; add `-r Number.dll`", twice);

    [Fact]
    public void AStaleUnit()
    {
        workspace.Unit("Number", "structure Number = struct val n = \"21\" end");

        AssertRefused($"{twice} is stale: the interface of {number} has changed", number, twice);
    }

    [Fact]
    public void TwoUnitsOfOneName()
    {
        var other = workspace.Unit("other/Number", "val m = 1");

        AssertRefused($"the unit Number is given twice, as {number} and as {other}", number, other, twice);
    }

    [Fact]
    public void AProgram()
    {
        workspace.Compile("Program", "val x = 1", []).Succeeded();

        AssertRefused("Program.dll is a program, not a unit", workspace.PathOf("Program.dll"));
    }

    [Fact]
    public void APlainAssembly() =>
        AssertRefused("is a .NET assembly but not a unit", typeof(Assert).Assembly.Location);

    [Theory]
    [MemberData(nameof(Damage.Kinds), MemberType = typeof(Damage))]
    public void ADamagedUnit(string kind, string complaint)
    {
        Damage.Apply(kind, twice);

        AssertRefused($"{twice} {complaint}", number, twice);
        Assert.Contains($"{twice} {complaint}", Recmodc.Run("show", twice).Error);
    }

    [Fact]
    public void AnOutputNamedLikeOneOfItsUnits()
    {
        var before = File.ReadAllBytes(number);

        var outcome = workspace.Compile("Number", "val m = Twice.n", ["-c"], number, twice);

        Assert.Contains("an assembly named Number is given with -r", outcome.Error);
        Assert.Equal(before, File.ReadAllBytes(number));
    }

    [Fact]
    public void NoChangeOfOneStoredByteCrashesTheCompilerEvenWithAGoodChecksum()
    {
        var source = "functor F (X : sig val f : int -> int end) = struct fun g [] = 0 | g (n :: _) = X.f n end";
        var unit = workspace.Unit("Small", source);
        var main = workspace.PathOf("Use.sml");
        File.WriteAllText(main, "structure S = F (val f = ~) val n = S.g [1]");
        var original = File.ReadAllBytes(unit);
        var start = original.AsSpan().IndexOf("RecModcUnit"u8) + "RecModcUnit".Length;
        var refusals = 0;
        for (var i = 0; i < UnitContents.FromFile(unit, original)!.ToBytes().Length - "RecModcUnit".Length; i++)
        {
            var bytes = original.ToArray();
            bytes[start + i] ^= (byte)(1 << (i % 8));
            UnitContents.Seal(bytes);
            File.WriteAllBytes(unit, bytes);
            var outcome = Recmodc.Run(main, "-r", unit, "-o", workspace.PathOf("Use.dll"));
            Assert.True(outcome.Status is 0 or 1, $"byte {i}: {outcome}");
            refusals += outcome.Status;
        }

        Assert.InRange(refusals, 100, int.MaxValue);
    }

    [Fact]
    public void AMalformedAssemblyNameInAnImportIsRefused()
    {
        var unit = workspace.Unit("Twice", """
            structure Twice = struct val n = floor ((_import "System.Math.Cbrt" : real -> real) 8.0) end
            """);
        var bytes = File.ReadAllBytes(unit);
        var start = bytes.AsSpan().IndexOf("RecModcUnit"u8);
        bytes[start + bytes.AsSpan(start).IndexOf("Version="u8) + "Version".Length] = (byte)'?';
        UnitContents.Seal(bytes);
        File.WriteAllBytes(unit, bytes);

        AssertRefused("a malformed assembly name", unit);
    }

    public void Dispose() => workspace.Dispose();

    private void AssertRefused(string complaint, params string[] references)
    {
        var outcome = workspace.Link(Main, "static", references);
        Assert.Equal(1, outcome.Status);
        Assert.Contains(complaint, outcome.Error);
        Assert.Contains("[bad-unit]", outcome.Error);
        Assert.False(File.Exists(workspace.PathOf("out/Main.dll")));
    }
}
