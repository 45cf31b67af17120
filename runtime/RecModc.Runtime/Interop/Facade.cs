using System.ComponentModel;
using System.Runtime.ExceptionServices;
using RecModc.Runtime.Linking;

namespace RecModc.Runtime.Interop;

/// <summary>What the methods of a unit's facade are made of.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Facade
{
    /// <summary>The value that a unit exports. The first use initialises the unit that holds the facade.</summary>
    public static Value Read(ref Slot? slot, RuntimeTypeHandle facade, string unit, string name)
    {
        if (slot is null)
        {
            try
            {
                UnitLoader.Initialise(Type.GetTypeFromHandle(facade)!.Assembly);
            }
            catch (Exception exception) when (ForHost(exception) is { } translated)
            {
                ExceptionDispatchInfo.Throw(translated);
            }

            slot = (Slot)Registry.Import(unit, name).Ref!;
        }

        return slot.Read();
    }

    public static Value Apply(Value function, Value argument)
    {
        try
        {
            return ((Closure)function.Ref!).Invoke(argument);
        }
        catch (Exception exception) when (ForHost(exception) is { } translated)
        {
            ExceptionDispatchInfo.Throw(translated);
            throw;
        }
    }

    public static Value ToMl<T>(T value) => Converter<T>.Instance.ToMl(value);

    public static T FromMl<T>(Value value) => Converter<T>.Instance.FromMl(value);

    /// <summary>Converts to an option, of which null is <c>NONE</c>.</summary>
    public static Value ToMlOption<T>(T? value) => ToMl<Option<T>>(value);

    public static T? FromMlOption<T>(Value value) => FromMl<Option<T>>(value).GetValueOrDefault();

    /// <summary>Whether a datatype's value has the constructor with this tag, or any for a negative tag.</summary>
    public static bool HasTag(MlValue value, int tag) => tag < 0 || value.Content.Bits == tag;

    /// <summary>The argument of that constructor.</summary>
    public static Value ArgumentOf(MlValue value, int tag, string constructor) =>
        tag < 0 ? value.Content
        : HasTag(value, tag) ? Uniform.Argument(value.Content)
        : throw new InvalidOperationException($"The value was not made by {constructor}.");

    public static Value NewException(Value tag, Value argument) =>
        Value.OfObject(new ExceptionValue((ExceptionTag)tag.Ref!, argument));

    public static bool IsException(Value tag, Exception exception) => MlException.ValueOf(exception).Tag == tag.Ref;

    public static Value ArgumentOf(Exception exception) => MlException.ValueOf(exception).Argument;

    /// <summary>
    /// What to throw in place of an exception, if anything: <c>Overflow</c>, <c>Div</c> and <c>Subscript</c> always
    /// arrive as <see cref="MlException"/>, and a .NET exception that passed through an ML handler as itself.
    /// </summary>
    private static Exception? ForHost(Exception exception) => exception switch
    {
        MlException ml => ml.Value.Tag == ExceptionTag.DotNet ? ml.InnerException : null,
        OverflowException or DivideByZeroException or IndexOutOfRangeException =>
            new MlException(MlException.ValueOf(exception), exception),
        _ => null,
    };
}
