using System.Collections.Immutable;
using System.CommandLine;
using System.Diagnostics;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Mathematics.OutlierDetection;
using RecModc.Testing;

namespace RecModc.Benchmarks.Calls;

/// <summary>Measures, with BenchmarkDotNet, what a call costs across each kind of module boundary.</summary>
internal static class CallsBenchmark
{
    private const string Tiering = "DOTNET_TieredCompilation";
    private const int Rounds = 8;

    public static Command Command()
    {
        var command = new Command("calls", "Measure the cost of a call across each kind of module boundary.");
        command.SetAction(_ =>
            Environment.GetEnvironmentVariable(Tiering) == "0" ? Measure() : WithoutTiering(command));
        return command;
    }

    /// <summary>Starts again under the setting that compiled programs run with.</summary>
    private static int WithoutTiering(Command command)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(CallsBenchmark).Assembly.Location, command.Name]);
        start.Environment[Tiering] = "0";
        using var child = Process.Start(start)!;
        child.WaitForExit();
        return child.ExitCode;
    }

    private static int Measure()
    {
        using var workspace = new Workspace();
        var recursions = Enum.GetValues<Recursion>();

        // A dynamically linked program looks for its units in the application's folder.
        AppContext.SetData("APP_CONTEXT_BASE_DIRECTORY", workspace.Root);

        var reports = Enumerable.Range(0, Rounds)
            .SelectMany(round => Round(workspace, round))
            .ToLookup(report => (report.BenchmarkCase.Parameters["Recursion"], report.BenchmarkCase.Parameters["Row"]));
        Table.Start("Call", "Crossed (ns)", "Ratio", "Inlinable (ns)", "Ratio", "Bytes a run");
        foreach (var row in CallTimings.Rows)
        {
            var cells = recursions.SelectMany(recursion => (string[])
            [
                $"{Fastest(reports[(recursion, row)]) / CallTimings.CallCount:F2}",
                $"{Fastest(reports[(recursion, row)]) / Fastest(reports[(recursion, CallPrograms.Direct)]):F2}",
            ]);
            Table.Row([row, .. cells, $"{CallTimings.Allocated[row]}"]);
        }

        return 0;
    }

    /// <summary>
    /// Each round has new assemblies, as where the JIT happens to put a method changes its time by a tenth.
    /// </summary>
    private static ImmutableArray<BenchmarkReport> Round(Workspace workspace, int round)
    {
        foreach (var recursion in Enum.GetValues<Recursion>())
        {
            CallTimings.Programs[recursion] = new CallPrograms(workspace, recursion, round).CompileAll();
        }

        return BenchmarkRunner.Run<CallTimings>(Configuration(workspace)).Reports;
    }

    private static double Fastest(IEnumerable<BenchmarkReport> reports) => reports.Min(report =>
        report.ResultStatistics?.Min
        ?? throw new InvalidOperationException($"{report.BenchmarkCase.DisplayInfo} failed."));

    private static ManualConfig Configuration(Workspace workspace) => ManualConfig.CreateEmpty()
        .AddJob(Job.Default
            .WithToolchain(InProcessEmitToolchain.Instance)
            .WithWarmupCount(2)
            .WithIterationCount(30)
            .WithInvocationCount(1)
            .WithUnrollFactor(1)
            .WithEvaluateOverhead(false)
            .WithGcForce(false)
            .WithOutlierMode(OutlierMode.DontRemove))
        .AddLogger(NullLogger.Instance)
        .AddColumnProvider(DefaultColumnProviders.Instance)
        .WithArtifactsPath(workspace.PathOf("reports"))
        .WithOptions(ConfigOptions.DisableLogFile);
}
