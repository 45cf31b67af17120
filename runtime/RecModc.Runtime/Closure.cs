namespace RecModc.Runtime;

/// <summary>An ML function in the uniform representation.</summary>
/// <remarks>
/// The entries with several arguments mean the same as <see cref="Apply(Value)"/> on their tuple. A function that only
/// takes its tuple apart overrides the one of its width, and then no tuple is built. C# cannot ask for a tail call,
/// but the JIT makes the defaults jumps when it optimises. Where it is tiered, it does that from the start only for a
/// method with a loop, which is why the entries that are called in tail position have one.
/// </remarks>
public abstract class Closure
{
    public abstract Value Apply(Value argument);

    public virtual Value Apply(Value first, Value second)
    {
        var pair = new Value[2];
        for (var i = 0; i < pair.Length; i++)
        {
            pair[i] = i == 0 ? first : second;
        }

        return Apply(Uniform.Record(pair));
    }

    public virtual Value Apply(Value first, Value second, Value third) => Apply(Uniform.Record(first, second, third));

    public virtual Value Apply(Value first, Value second, Value third, Value fourth) =>
        Apply(Uniform.Record(first, second, third, fourth));

    /// <summary>Calls the function from .NET code: whatever it raises is thrown.</summary>
    public Value Invoke(Value argument)
    {
        var result = Apply(argument);
        if (PendingException.Current is not null)
        {
            throw PendingException.Take();
        }

        return result;
    }
}
