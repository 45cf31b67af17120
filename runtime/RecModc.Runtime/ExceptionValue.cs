using System.Diagnostics.CodeAnalysis;

namespace RecModc.Runtime;

/// <summary>A value of type <c>exn</c>. It is far lighter than the <see cref="MlException"/> that throws it.</summary>
[SuppressMessage("Design", "CA1051", Justification = "Emitted code reads the fields directly.")]
public sealed class ExceptionValue(ExceptionTag tag, Value argument)
{
    public readonly ExceptionTag Tag = tag;
    public readonly Value Argument = argument;

    /// <summary>The constructor's name, then the string that is its argument or its argument's first field.</summary>
    public override string ToString() => Argument.Ref switch
    {
        string text => $"{Tag.Name}: {text}",
        Value[] and [{ Ref: string type }, { Ref: string text }] when Tag == ExceptionTag.DotNet =>
            $"{Tag.Name}: {type}: {text}",
        Value[] and [{ Ref: ExceptionValue cause }, { Ref: string function }, { Ref: string name }]
            when Tag.Name == "Io" => $"Io: {function} \"{name}\" failed with {cause}",
        Value[] and [{ Ref: string text }, ..] => $"{Tag.Name}: {text}",
        _ => Tag.Name,
    };
}
