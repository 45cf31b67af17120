using RecModc.Ir;
using RecModc.Text;

namespace RecModc.Units;

/// <summary>
/// The numbered entries of stored IR. An entry refers to others by number, and is written once however often it is
/// used. <see cref="PoolReader"/> decodes only those that it is asked for.
/// </summary>
internal sealed class PoolWriter
{
    private readonly List<byte[]> entries = [];
    private readonly Dictionary<object, int> numbers = [];
    private readonly Dictionary<string, int> keys = [];

    public int Text(string text) => Shared(text, entry => entry.Write(text));

    public int Key(TypeKey key)
    {
        if (!numbers.TryGetValue(key, out var number))
        {
            int[] parts = [Text(key.Head), key.Arguments.Length, .. key.Arguments.Select(Key)];
            var spelling = string.Join(' ', parts);
            if (!keys.TryGetValue(spelling, out number))
            {
                keys[spelling] = number = Add(entry => Array.ForEach(parts, entry.Write7BitEncodedInt));
            }

            numbers[key] = number;
        }

        return number;
    }

    public int Family(DataFamily family) => Shared(family, entry =>
    {
        entry.Write7BitEncodedInt(family.Constructors.Length);
        foreach (var constructor in family.Constructors)
        {
            entry.Write(constructor.Name);
            entry.Write(constructor.HasArgument);
        }
    });

    public int Method(ForeignMethod method) => Shared(method, entry =>
    {
        entry.Write7BitEncodedInt(Text(method.Assembly));
        entry.Write7BitEncodedInt(Text(method.Type));
        entry.Write7BitEncodedInt(Text(method.Name));
        entry.Write7BitEncodedInt(method.Parameters.Length);
        foreach (var type in method.Parameters.Append(method.Result))
        {
            entry.Write7BitEncodedInt(Text(IrFormat.ForeignTypeNames[(int)type]));
        }

        entry.Write(method.IsPure);
    });

    public int File(SourceFile file) => Shared(file, entry =>
    {
        entry.Write(file.Path);
        entry.Write7BitEncodedInt(file.LineStarts.Length - 1);
        for (var line = 1; line < file.LineStarts.Length; line++)
        {
            entry.Write7BitEncodedInt(file.LineStarts[line] - file.LineStarts[line - 1]);
        }
    });

    public int Shared(object identity, Action<BinaryWriter> write) =>
        numbers.TryGetValue(identity, out var number) ? number : numbers[identity] = Add(write);

    public int Add(Action<BinaryWriter> write)
    {
        using var entry = new MemoryStream();
        using var writer = new BinaryWriter(entry);
        write(writer);
        entries.Add(entry.ToArray());
        return entries.Count - 1;
    }

    /// <summary>The count, the offset of each entry in four bytes, then the entries. The last is the root.</summary>
    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write7BitEncodedInt(entries.Count);
        var offset = (int)bytes.Length + (entries.Count * sizeof(int));
        foreach (var entry in entries)
        {
            writer.Write(offset);
            offset += entry.Length;
        }

        entries.ForEach(writer.Write);
        return bytes.ToArray();
    }
}
