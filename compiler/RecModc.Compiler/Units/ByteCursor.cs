using System.Text;

namespace RecModc.Units;

/// <summary>Reads what a <see cref="BinaryWriter"/> wrote, trusting none of it.</summary>
internal sealed class ByteCursor(byte[] bytes, int position)
{
    public int Position => position;

    public static InvalidDataException Malformed(string what) => new($"its IR has {what}");

    public long Long()
    {
        long value = 0;
        for (var shift = 0; shift < 64; shift += 7)
        {
            var next = bytes[Skip(1)];
            value |= (long)(next & 0x7F) << shift;
            if (next < 0x80)
            {
                return value;
            }
        }

        throw Malformed("a number that never ends");
    }

    /// <summary>A number from zero up to, but not including, the limit.</summary>
    public int Below(int limit)
    {
        var value = Long();
        return value >= 0 && value < limit ? (int)value : throw Malformed("a number out of range");
    }

    public int Number() => Below(int.MaxValue);

    public bool Flag() => Below(2) == 1;

    /// <summary>A list's length. Each element takes a byte at least, which bounds what is allocated.</summary>
    public int Count() => Below(bytes.Length - position);

    public T[] List<T>(Func<T> element)
        where T : class
    {
        var elements = new T[Count()];
        for (var i = 0; i < elements.Length; i++)
        {
            elements[i] = element();
        }

        return elements;
    }

    public string Text()
    {
        var length = Count();
        return Encoding.UTF8.GetString(bytes, Skip(length), length);
    }

    /// <summary>Moves on, and gives the position that it left.</summary>
    public int Skip(long length)
    {
        if (position < 0 || length > bytes.Length - position)
        {
            throw Malformed("an entry that is cut short");
        }

        position += (int)length;
        return position - (int)length;
    }
}
