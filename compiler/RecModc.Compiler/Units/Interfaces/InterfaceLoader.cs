using RecModc.Semantics;

namespace RecModc.Units.Interfaces;

/// <summary>
/// Reads the interfaces of one compilation, each once, so that a type is the same through every unit.
/// </summary>
internal sealed class InterfaceLoader(Primitives primitives)
{
    private readonly Dictionary<string, InterfaceReader> readers = [];

    public Primitives Primitives { get; } = primitives;

    public Env Load(UnitInterface unit) => ReaderOf(unit).Env;

    /// <summary>The name that a client mentions. The primitives have no unit.</summary>
    public TypeName Find(UnitInterface client, TypeOrigin origin) =>
        (origin.Unit.Length == 0
            ? Primitives.Find(origin.Key)
            : (readers.GetValueOrDefault(origin.Unit) ?? ReaderOf(client.FindUnit(origin.Unit))).Find(origin.Key))
        ?? throw new InvalidDataException(
            $"`{client.Name}` needs the type `{origin.Key}`, which `{origin.Unit}` lacks");

    private InterfaceReader ReaderOf(UnitInterface unit)
    {
        if (!readers.TryGetValue(unit.Name, out var reader))
        {
            readers[unit.Name] = reader = new InterfaceReader(unit, this);
            reader.ReadRoot();
        }

        return reader;
    }
}
