using System.Text;

namespace RecModc.Runtime.Library.Host;

/// <summary>The three standard channels. Only Windows uses System.Console, which is slow to start.</summary>
internal static class StandardStreams
{
    private static InputChannel? input;
    private static OutputChannel? output;
    private static OutputChannel? error;

    public static InputChannel Input => input ??= new InputChannel("<stdin>", Open(0), 0);

    public static OutputChannel Output => output ??= new OutputChannel("<stdout>", Open(1), 1);

    public static OutputChannel Error => error ??= new OutputChannel("<stderr>", Open(2), 2);

    /// <summary>Called before whatever a user would expect to come after the output so far.</summary>
    public static void FlushOutput() => output?.FlushQuietly();

    public static bool IsWindowsConsole(int number) =>
        number == 0 ? !Console.IsInputRedirected : number == 1 ? !Console.IsOutputRedirected
        : number == 2 && !Console.IsErrorRedirected;

    private static Stream Open(int number) =>
        OperatingSystem.IsWindows() ? OpenOnWindows(number) : new DescriptorStream(number);

    private static CrLfStream OpenOnWindows(int number)
    {
        if (number == 0 && IsWindowsConsole(number))
        {
            Console.InputEncoding = new UTF8Encoding();
        }
        else if (IsWindowsConsole(number))
        {
            Console.OutputEncoding = new UTF8Encoding();
        }

        return new CrLfStream(
            number == 0 ? Console.OpenStandardInput()
            : number == 1 ? Console.OpenStandardOutput()
            : Console.OpenStandardError());
    }
}
