using System.ComponentModel;

namespace RecModc.Runtime.Library.Host;

/// <summary>The host's codes for errors (errno, or Windows's system error codes), and their POSIX names.</summary>
internal static class ErrorCodes
{
    private const int WindowsFacility = unchecked((int)0x80070000);

    public static int NoEntry => Pick(2, 2, 2);

    public static int InputOutput => Pick(5, 5, 1117);

    public static int BadDescriptor => Pick(9, 9, 6);

    public static int WouldBlock => Pick(11, 35, 232);

    public static int AccessDenied => Pick(13, 13, 5);

    public static int Exists => Pick(17, 17, 183);

    public static int NotDirectory => Pick(20, 20, 267);

    public static int IsDirectory => Pick(21, 21, 336);

    public static int Invalid => Pick(22, 22, 87);

    public static int NameTooLong => Pick(36, 63, 206);

    public static int LinkLoop => Pick(40, 62, 1921);

    public static (string Name, int Code)[] Named() =>
    [
        ("acces", AccessDenied), ("again", WouldBlock), ("badf", BadDescriptor), ("busy", Pick(16, 16, 32)),
        ("exist", Exists), ("fbig", Pick(27, 27, 223)), ("intr", Pick(4, 4, 995)), ("inval", Invalid),
        ("io", InputOutput), ("isdir", IsDirectory), ("loop", LinkLoop), ("mfile", Pick(24, 24, 4)),
        ("nametoolong", NameTooLong), ("noent", NoEntry), ("nomem", Pick(12, 12, 8)), ("nospc", Pick(28, 28, 112)),
        ("notdir", NotDirectory), ("notempty", Pick(39, 66, 145)), ("perm", Pick(1, 1, 1314)),
        ("pipe", Pick(32, 32, 109)), ("rofs", Pick(30, 30, 19)), ("spipe", Pick(29, 29, 132)),
        ("xdev", Pick(18, 18, 17)),
    ];

    /// <summary>An exception that <see cref="Of"/> turns back into this code.</summary>
    public static IOException Failure(int code) => new(null, code);

    /// <summary>The code of a failed system call, or 0 if the exception reports something else.</summary>
    public static int Of(Exception exception) => exception switch
    {
        FileNotFoundException or DirectoryNotFoundException or DriveNotFoundException => NoEntry,
        PathTooLongException => NameTooLong,
        UnauthorizedAccessException { InnerException: IOException cause } => Of(cause),
        UnauthorizedAccessException => AccessDenied,
        IOException { HResult: > 0 } => exception.HResult,
        IOException => (exception.HResult & ~0xFFFF) == WindowsFacility ? exception.HResult & 0xFFFF : InputOutput,
        Win32Exception native => native.NativeErrorCode,
        ArgumentException or NotSupportedException => Invalid,
        ObjectDisposedException => BadDescriptor,
        _ => 0,
    };

    /// <summary>Runs an operation, whose failure is raised in ML as the primitive SystemError.</summary>
    public static T Guard<T>(Func<T> operation)
    {
        try
        {
            return operation();
        }
        catch (Exception exception) when (Of(exception) is var code and not 0)
        {
            throw MlException.SystemError(SystemErrors.Message(code), code);
        }
    }

    public static void Guard(Action operation) => Guard(() =>
    {
        operation();
        return "";
    });

    private static int Pick(int linux, int bsd, int windows) =>
        OperatingSystem.IsWindows() ? windows : OperatingSystem.IsLinux() ? linux : bsd;
}
