using System.Diagnostics.CodeAnalysis;

namespace RecModc.Runtime;

/// <summary>
/// The exception that a statically linked program is raising by early returns. Such a program has one thread; units,
/// which a host may call from many, never use this.
/// </summary>
public static class PendingException
{
    [SuppressMessage("Usage", "CA2211", Justification = "Emitted code tests the field after calls.")]
    public static ExceptionValue? Current;

    /// <summary>Clears the pending exception, and gives it in the form to throw.</summary>
    public static MlException Take()
    {
        var exception = new MlException(Current!);
        Current = null;
        return exception;
    }
}
