namespace RecModc.Runtime;

/// <summary>An ML exception, thrown as a .NET one.</summary>
public sealed class MlException(ExceptionValue value, Exception? origin) : Exception(null, origin)
{
    [ThreadStatic]
    private static Exception? lastCaught;

    [ThreadStatic]
    private static ExceptionValue? lastCaughtValue;

    public MlException(ExceptionValue value)
        : this(value, null)
    {
    }

    public ExceptionValue Value { get; } = value;

    /// <summary>The name of the exception's constructor.</summary>
    public string Name => Value.Tag.Name;

    public override string Message => Utf8.Decode(Value.ToString());

    public static MlException Overflow() => new(ExceptionTag.Overflow.Constant);

    public static MlException Size() => new(ExceptionTag.Size.Constant);

    public static MlException Subscript() => new(ExceptionTag.Subscript.Constant);

    public static MlException Div() => new(ExceptionTag.Div.Constant);

    /// <param name="path">The path of the slot that was read too early.</param>
    public static MlException Undefined(string path) =>
        new(new ExceptionValue(ExceptionTag.Undefined, Runtime.Value.OfObject(path)));

    /// <param name="message">An ML string: one byte in each char.</param>
    /// <param name="code">The system's number for the error.</param>
    public static MlException SystemError(string message, long code) =>
        new(new ExceptionValue(
            ExceptionTag.SystemError, Uniform.Pair(Runtime.Value.OfObject(message), Runtime.Value.OfInt(code))));

    /// <summary>The ML exception that a .NET one stands for.</summary>
    public static ExceptionValue ValueOf(Exception exception) => exception switch
    {
        MlException ml => ml.Value,
        DivideByZeroException => ExceptionTag.Div.Constant,
        OverflowException => ExceptionTag.Overflow.Constant,
        IndexOutOfRangeException => ExceptionTag.Subscript.Constant,
        _ => new ExceptionValue(
            ExceptionTag.DotNet, Uniform.Pair(Text(exception.GetType().FullName!), Text(exception.Message))),
    };

    /// <summary>What a handler receives. It remembers the exception, for <see cref="Again"/>.</summary>
    public static ExceptionValue Catch(Exception exception)
    {
        lastCaught = exception is MlException { InnerException: { } origin } ? origin : exception;
        return lastCaughtValue = ValueOf(exception);
    }

    /// <summary>What a handler throws to pass its exception on. The first throw's stack trace is kept inside.</summary>
    public static MlException Again(ExceptionValue value) => new(value, value == lastCaughtValue ? lastCaught : null);

    private static Value Text(string text) => Runtime.Value.OfObject(Utf8.Encode(text));
}
