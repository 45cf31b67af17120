namespace RecModc.Ir;

/// <summary>The exception constructors that the runtime library can raise, for <c>ExceptionTagBuiltin</c>.</summary>
internal static class BuiltinExceptions
{
    public const string Bind = "Bind";
    public const string Match = "Match";
    public const string Div = "Div";
    public const string Overflow = "Overflow";
    public const string Size = "Size";
    public const string Subscript = "Subscript";

    /// <summary>Carries a string: the path of a slot.</summary>
    public const string Undefined = "Undefined";

    /// <summary>Carries a string and an int: the message and code of a failed system call.</summary>
    public const string SystemError = "SystemError";

    /// <summary>Carries two strings: the type name and message of any other .NET exception.</summary>
    public const string DotNet = "DotNet";
}
