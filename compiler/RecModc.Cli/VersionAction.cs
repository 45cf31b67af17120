using System.CommandLine;
using System.CommandLine.Invocation;

namespace RecModc.Cli;

/// <summary>Prints this assembly's version, whichever program hosts it.</summary>
internal sealed class VersionAction : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var version = typeof(VersionAction).Assembly.GetName().Version!;
        parseResult.InvocationConfiguration.Output.WriteLine($"recmodc {version.ToString(3)}");
        return ExitStatus.Success;
    }
}
