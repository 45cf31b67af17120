using System.Diagnostics.CodeAnalysis;

namespace RecModc.Runtime;

/// <summary>An exception constructor, compared by identity.</summary>
[SuppressMessage("Design", "CA1051", Justification = "Emitted code reads the fields directly.")]
public sealed class ExceptionTag
{
    // Emitted code finds these by name.
    public static readonly ExceptionTag Bind = new(nameof(Bind));
    public static readonly ExceptionTag Match = new(nameof(Match));
    public static readonly ExceptionTag Div = new(nameof(Div));
    public static readonly ExceptionTag Overflow = new(nameof(Overflow));
    public static readonly ExceptionTag Size = new(nameof(Size));
    public static readonly ExceptionTag Subscript = new(nameof(Subscript));
    public static readonly ExceptionTag Undefined = new(nameof(Undefined));
    public static readonly ExceptionTag SystemError = new(nameof(SystemError));
    public static readonly ExceptionTag DotNet = new(nameof(DotNet));

    public readonly string Name;

    /// <summary>The one exception of a constructor that has no argument.</summary>
    public readonly ExceptionValue Constant;

    public ExceptionTag(string name)
    {
        Name = name;
        Constant = new ExceptionValue(this, default);
    }
}
