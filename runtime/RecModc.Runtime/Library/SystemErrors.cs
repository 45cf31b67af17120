using System.Globalization;
using System.Runtime.InteropServices;
using RecModc.Runtime.Library.Host;

namespace RecModc.Runtime.Library;

/// <summary>The messages and names of OS.syserror.</summary>
public static class SystemErrors
{
    private const string UnnamedPrefix = "error";

    public static string Message(int code) => Utf8.Encode(Marshal.GetPInvokeErrorMessage(code));

    public static string Name(int code) =>
        Array.Find(ErrorCodes.Named(), error => error.Code == code).Name
        ?? UnnamedPrefix + code.ToString(CultureInfo.InvariantCulture);

    /// <summary>The inverse of <see cref="Name"/>, or 0.</summary>
    public static int CodeOfName(string name) =>
        name.StartsWith(UnnamedPrefix, StringComparison.Ordinal)
        && int.TryParse(name.AsSpan(UnnamedPrefix.Length), NumberStyles.None, null, out var code) && Name(code) == name
            ? code
            : Array.Find(ErrorCodes.Named(), error => error.Name == name).Code;
}
