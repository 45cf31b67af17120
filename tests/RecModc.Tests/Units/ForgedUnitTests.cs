using RecModc.Ir;
using RecModc.Runtime.Linking;
using RecModc.Semantics;
using RecModc.Units;
using RecModc.Units.Interfaces;

namespace RecModc.Tests.Units;

/// <summary>Units with a good checksum and well-formed entries, which say what no compiler would.</summary>
public sealed class ForgedUnitTests : IDisposable
{
    private readonly UnitWorkspace workspace = new();
    private readonly string unit;
    private readonly UnitContents genuine;

    public ForgedUnitTests()
    {
        unit = workspace.Unit("Forged", "type t = unit");
        genuine = UnitContents.FromFile(unit, File.ReadAllBytes(unit))!;
    }

    [Fact]
    public void ASoundForgeryIsAccepted()
    {
        var pair = new Let(new Var("pair"), new MakeRecord([IntConstant.Unit, IntConstant.Unit]));

        Link(DeclaringType(NewName("a", arity: 1).Apply(NewName("b").Type)), IrOf(pair)).Succeeded();
    }

    [Fact]
    public void ATypeThatIsDefinedAsItself()
    {
        var name = new TypeName("name", Kind.Plain, TypeRole.Abbreviation);
        name.Definition = name.AsFunction();

        AssertInterfaceRefused(new ArrowType(name.Type, name.Type));
    }

    [Fact]
    public void ADefinitionWithTheWrongNumberOfParameters()
    {
        var name = NewName("name", arity: 1);
        name.Definition = TypeFunction.Constant(new ArrowType(NewName("from").Type, NewName("to").Type));

        AssertInterfaceRefused(name.Apply(NewName("argument").Type));
    }

    [Fact]
    public void ATypeFunctionWhereATypeBelongs() =>
        AssertInterfaceRefused(new ArrowType(NewName("list", arity: 1).AsFunction(), NewName("result").Type));

    [Fact]
    public void ATypeWhereATypeFunctionBelongs()
    {
        var higher = new TypeName("higher", new Kind([Kind.OfArity(1)]), TypeRole.Abstract);

        AssertInterfaceRefused(higher.Apply(NewName("plain").Type));
    }

    [Fact]
    public void ARecordBoundToAScalar() => AssertCodeRefused(
        new Let(new Var("pair", IrType.Int), new MakeRecord([IntConstant.Unit, IntConstant.Unit])),
        "a structured value is bound to a scalar");

    [Fact]
    public void ARefBoundToAScalar() => AssertCodeRefused(
        new Let(new Var("cell", IrType.Real), new PrimitiveCall(Primitive.RefNew, [IntConstant.Unit])),
        "a structured value is bound to a scalar");

    [Fact]
    public void AFunctionBoundToAScalar()
    {
        var parameter = new Var("x");
        var identity = new Function(new Var("identity", IrType.Int), [parameter], new Block(new Values(parameter)));

        AssertCodeRefused(new Functions([identity]), "a function is bound to a scalar");
    }

    public void Dispose() => workspace.Dispose();

    private static TypeName NewName(string path, int arity = 0) => new(path, Kind.OfArity(arity), TypeRole.Abstract);

    private static byte[] IrOf(Statement statement) => IrWriter.Write(new IrProgram([statement]));

    private static byte[] DeclaringType(MlType type)
    {
        var env = new Env();
        env.Types["t"] = new TypeStructure(TypeFunction.Constant(type));
        return InterfaceWriter.Write("Forged", env, new Dictionary<TypeName, Overload>());
    }

    private static void AssertRefused(Outcome outcome, string complaint)
    {
        Assert.Equal(1, outcome.Status);
        Assert.Contains(complaint, outcome.Error);
        Assert.Contains("[bad-unit]", outcome.Error);
    }

    private void AssertInterfaceRefused(MlType type) =>
        AssertRefused(Link(DeclaringType(type), genuine.Ir), "the interface of `Forged` is damaged");

    private void AssertCodeRefused(Statement statement, string complaint) =>
        AssertRefused(Link(genuine.Interface, IrOf(statement)), complaint);

    private Outcome Link(byte[] declarations, byte[] ir)
    {
        var file = new UnitContents(genuine.Header, declarations, ir).ToBytes();
        UnitContents.Seal(file);
        File.WriteAllBytes(unit, file);
        return workspace.Link("val none : t list = []", "static", unit);
    }
}
