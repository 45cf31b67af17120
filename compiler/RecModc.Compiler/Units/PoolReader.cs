using System.Buffers.Binary;
using RecModc.Ir;
using RecModc.Text;

namespace RecModc.Units;

/// <summary>Decodes the entries that a <see cref="PoolWriter"/> wrote, each once and only on demand.</summary>
internal sealed class PoolReader
{
    private readonly byte[] bytes;
    private readonly int offsets;
    private readonly object?[] decoded;

    public PoolReader(byte[] bytes)
    {
        this.bytes = bytes;
        var cursor = new ByteCursor(bytes, 0);
        decoded = new object?[cursor.Count()];
        offsets = cursor.Skip((long)decoded.Length * sizeof(int));
    }

    public ByteCursor Root => Open(decoded.Length - 1);

    public ByteCursor Open(int number) => number >= 0 && number < decoded.Length
        ? new(bytes, BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(offsets + (number * sizeof(int)))))
        : throw ByteCursor.Malformed("a reference to no entry");

    public T Entry<T>(int number, Func<ByteCursor, T> decode)
        where T : class =>
        ((uint)number < decoded.Length ? decoded[number] : null) switch
        {
            T known => known,
            null => Remember(number, decode(Open(number))),
            _ => throw ByteCursor.Malformed("an entry of the wrong kind"),
        };

    public string Text(ByteCursor from) => Entry(from.Number(), static entry => entry.Text());

    /// <summary>The position, among the names, of the one that is referred to.</summary>
    public int NameAmong(string[] names, ByteCursor from)
    {
        var name = Text(from);
        var index = Array.IndexOf(names, name);
        return index >= 0 ? index : throw ByteCursor.Malformed($"the unknown name {name}");
    }

    public TypeKey Key(ByteCursor from) => Key(from.Number(), 0);

    public DataFamily Family(ByteCursor from) => Entry(from.Number(), static entry =>
    {
        var names = new string[entry.Count()];
        var haveArguments = new bool[names.Length];
        for (var tag = 0; tag < names.Length; tag++)
        {
            (names[tag], haveArguments[tag]) = (entry.Text(), entry.Flag());
        }

        return DataFamily.Of(names, haveArguments);
    });

    public ForeignMethod Method(ByteCursor from) => Entry(from.Number(), entry =>
    {
        var (assembly, type, name) = (AssemblyName(Text(entry)), Text(entry), Text(entry));
        var parameters = new ForeignType[entry.Count()];
        for (var i = 0; i < parameters.Length; i++)
        {
            parameters[i] = (ForeignType)NameAmong(IrFormat.ForeignTypeNames, entry);
        }

        var result = (ForeignType)NameAmong(IrFormat.ForeignTypeNames, entry);
        return new ForeignMethod(assembly, type, name, parameters, result, entry.Flag());
    });

    public SourceFile File(int number) => Entry(number, static entry =>
    {
        var path = entry.Text();
        var lineStarts = new int[entry.Count() + 1];
        for (var line = 1; line < lineStarts.Length; line++)
        {
            lineStarts[line] = lineStarts[line - 1] + entry.Below(int.MaxValue - lineStarts[line - 1]);
        }

        return new SourceFile(path, lineStarts);
    });

    // A key's arguments come before it, so no key contains itself.
    /// <summary>A full name that the back end can parse.</summary>
    private static string AssemblyName(string fullName)
    {
        try
        {
            _ = Mono.Cecil.AssemblyNameReference.Parse(fullName);
            return fullName;
        }
        catch (Exception exception) when (exception is ArgumentException or FormatException or OverflowException)
        {
            throw ByteCursor.Malformed("a malformed assembly name");
        }
    }

    private TypeKey Key(int number, int depth) => depth < IrFormat.MaxDepth
        ? Entry(number, entry => new TypeKey(Text(entry), entry.List(() => Key(entry.Below(number), depth + 1))))
        : throw ByteCursor.Malformed("a type that nests too deep");

    private T Remember<T>(int number, T value)
        where T : class
    {
        decoded[number] = value;
        return value;
    }
}
