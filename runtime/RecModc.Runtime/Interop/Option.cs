namespace RecModc.Runtime.Interop;

/// <summary>An ML <c>option</c> where null cannot stand for <c>NONE</c>. The default value is <c>NONE</c>.</summary>
public readonly record struct Option<T>
{
    private readonly T value;

    public Option(T value) => (this.value, HasValue) = (value, true);

    public bool HasValue { get; }

    public T Value => HasValue ? value : throw new InvalidOperationException("The option is NONE.");

    public static implicit operator Option<T>(T? value) => value is null ? default : new(value);

    public T? GetValueOrDefault() => value;

    public override string ToString() => HasValue ? $"SOME {value}" : "NONE";
}

/// <summary>ML's <c>order</c>, with the values that <see cref="IComparer{T}"/> gives.</summary>
public enum Order
{
    Less = -1,
    Equal = 0,
    Greater = 1,
}
