using System.Collections;

namespace RecModc.Runtime.Interop;

/// <summary>An ML value of an abstract type or a datatype. Only a unit's facade makes one.</summary>
public abstract class MlValue
{
    internal Value Content { get; set; }
}

/// <summary>A value of an equality type, which compares as it does in ML.</summary>
public abstract class EquatableMlValue : MlValue
{
    public override bool Equals(object? obj) =>
        obj is MlValue other && other.GetType() == GetType() && Uniform.Equal(Content, other.Content);

    public override int GetHashCode() => Hash(Content, depth: 3);

    private static int Hash(Value value, int depth) => value switch
    {
        { Ref: string text } => HashCode.Combine(value.Bits, text),
        { Ref: Value[] parts, Bits: >= 0 } when depth > 0 => parts.Take(4).Aggregate(
            value.Bits.GetHashCode(), (hash, part) => HashCode.Combine(hash, Hash(part, depth - 1))),
        _ => value.Bits.GetHashCode(),
    };
}

/// <summary>An ML <c>ref</c>. ML code sees each change.</summary>
public sealed class MlRef<T> : EquatableMlValue
{
    public MlRef(T value) => Content = Uniform.NewRef(Facade.ToMl(value));

    public T Value
    {
        get => Facade.FromMl<T>(Uniform.GetRef(Content));
        set => Uniform.SetRef(Content, Facade.ToMl(value));
    }
}

/// <summary>An ML <c>array</c>. ML code sees each change.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1710", Justification = "It is named after the ML type.")]
public sealed class MlArray<T> : EquatableMlValue, IReadOnlyList<T>
{
    public MlArray(IEnumerable<T> elements)
    {
        Value[] converted = [.. elements.Select(Facade.ToMl)];
        Content = Uniform.NewArray(converted.Length);
        converted.CopyTo(Uniform.Elements(Content), 0);
    }

    public int Count => Uniform.Elements(Content).Length;

    public T this[int index]
    {
        get => Facade.FromMl<T>(Uniform.Elements(Content)[index]);
        set => Uniform.Elements(Content)[index] = Facade.ToMl(value);
    }

    public IEnumerator<T> GetEnumerator() => Uniform.Elements(Content).Select(Facade.FromMl<T>).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
