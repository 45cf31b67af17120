using System.Diagnostics;
using System.Runtime.InteropServices;

namespace RecModc.Testing;

/// <summary>Checks that IL is verifiable: by ILVerify where it is installed, or else by Mono's verifier.</summary>
public static class Verifier
{
    public const string Missing =
        "No IL verifier is installed. Install dotnet-ilverify, or Mono's pedump (Debian: mono-utils and mono-devel).";

    private static readonly string? IlVerify = Processes.Find("ilverify");
    private static readonly string? Pedump = Processes.Find("pedump");

    public static bool IsInstalled => (IlVerify ?? Pedump) is not null;

    /// <summary>Verifies an assembly, looking beside it for those that it uses. Status 0 means verifiable.</summary>
    public static Outcome Verify(string assembly)
    {
        var folder = Path.GetDirectoryName(assembly)!;
        if (IlVerify is not null)
        {
            var framework = RuntimeEnvironment.GetRuntimeDirectory();
            return Processes.Run(
                IlVerify, assembly, "-r", Path.Combine(framework, "*.dll"), "-r", Path.Combine(folder, "*.dll"));
        }

        var pedump = Pedump ?? throw new InvalidOperationException(Missing);
        var mono = Path.GetFullPath("../../lib/mono/4.5", pedump);
        var start = new ProcessStartInfo(pedump, ["--verify", "code,metadata", assembly]);
        start.Environment["MONO_PATH"] = string.Join(Path.PathSeparator, Path.Combine(mono, "Facades"), mono, folder);
        return Processes.Run(start);
    }
}
