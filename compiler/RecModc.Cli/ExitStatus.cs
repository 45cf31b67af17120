namespace RecModc.Cli;

internal static class ExitStatus
{
    public const int Success = 0;
    public const int BadInput = 1;
    public const int BadCall = 2;

    /// <summary>EX_SOFTWARE of sysexits.h.</summary>
    public const int Fault = 70;
}
