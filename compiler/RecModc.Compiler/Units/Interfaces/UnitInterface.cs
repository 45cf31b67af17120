using RecModc.Semantics;

namespace RecModc.Units.Interfaces;

/// <summary>
/// What a unit declares, as bytes. It is immutable, so compilations may share it: each reads its own environment.
/// </summary>
internal sealed class UnitInterface
{
    private readonly byte[] bytes;

    private UnitInterface(string name, byte[] bytes, Func<string, UnitInterface> findUnit) =>
        (Name, this.bytes, FindUnit) = (name, bytes, findUnit);

    public string Name { get; }

    /// <summary>Equal for two builds of a unit that differ only in what their clients cannot see.</summary>
    public string Fingerprint =>
        Convert.ToHexStringLower(bytes, 0, Math.Min(bytes.Length, InterfaceFormat.FingerprintLength));

    /// <summary>Gives the units whose types this one mentions.</summary>
    public Func<string, UnitInterface> FindUnit { get; }

    /// <summary>
    /// Nothing is decoded yet: damaged bytes throw <see cref="InvalidDataException"/> when they are used.
    /// </summary>
    public static UnitInterface Read(string name, byte[] bytes, Func<string, UnitInterface> findUnit) =>
        new(name, bytes, findUnit);

    public byte[] ToBytes() => bytes;

    /// <summary>The declarations, over these primitives. Each value's access is the import that gives it.</summary>
    public Env Load(Primitives primitives) => new InterfaceLoader(primitives).Load(this);

    public string ToSml() => InterfacePrinter.Print(Name, Load(new Primitives()));
}
