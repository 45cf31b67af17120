using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace RecModc.Runtime;

/// <summary>A value of type <c>exn</c>. It is far lighter than the <see cref="MlException"/> that throws it.</summary>
[SuppressMessage("Design", "CA1051", Justification = "Emitted code reads the fields directly.")]
public sealed class ExceptionValue(ExceptionTag tag, Value argument)
{
    public readonly ExceptionTag Tag = tag;
    public readonly Value Argument = argument;

    /// <summary>The constructor's name, then the strings that are its argument or its argument's fields.</summary>
    public override string ToString() => Fields() switch
    {
        [ExceptionValue cause, string function, string name] when Tag.Name == "Io" =>
            $"Io: {function} \"{name}\" failed with {cause}",
        var fields => string.Join(": ", fields.OfType<string>().Prepend(Tag.Name)),
    };

    /// <summary>A record that is not uniform is an object of a class that the compiler made for it.</summary>
    private object?[] Fields() => Argument.Ref switch
    {
        Value[] uniform => Array.ConvertAll(uniform, field => field.Ref),
        { } record when record.GetType().Name.StartsWith("Record", StringComparison.Ordinal) => Array.ConvertAll(
            record.GetType().GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic),
            field => field.GetValue(record)),
        var other => [other],
    };
}
