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
    private const int Rounds = 5;

    public static Command Command()
    {
        var command = new Command("calls", "Measure the cost of a call across each kind of module boundary.");
        command.SetAction(_ => Environment.GetEnvironmentVariable(Tiering) == "0" ? Measure() : WithoutTiering(command));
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
        foreach (var recursion in recursions)
        {
            CallTimings.Programs[recursion] = new CallPrograms(workspace, recursion).CompileAll();
        }

        // A dynamically linked program looks for its units in the application's folder.
        AppContext.SetData("APP_CONTEXT_BASE_DIRECTORY", workspace.Root);

        // The rows take turns, so that a slow spell hits them alike.
        var reports = Enumerable.Range(0, Rounds)
            .SelectMany(_ => BenchmarkRunner.Run<CallTimings>(Configuration(workspace)).Reports)
            .ToLookup(report => (report.BenchmarkCase.Parameters["Recursion"], report.BenchmarkCase.Parameters["Row"]));
        Table.Start("Call", "Crossed (ns)", "Ratio", "Inlinable (ns)", "Ratio", "Bytes a call");
        foreach (var row in CallTimings.Rows)
        {
            var cells = recursions.SelectMany(recursion => (string[])
            [
                $"{Fastest(reports[(recursion, row)]) / CallTimings.CallCount:F2}",
                $"{Fastest(reports[(recursion, row)]) / Fastest(reports[(recursion, CallPrograms.Direct)]):F2}",
            ]);
            var bytes = recursions.SelectMany(recursion => reports[(recursion, row)])
                .Max(report => report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase));
            Table.Row([row, .. cells, $"{(double?)bytes / CallTimings.CallCount:F2}"]);
        }

        return 0;
    }

    private static double Fastest(IEnumerable<BenchmarkReport> reports) => reports.Min(report =>
        report.ResultStatistics?.Min ?? throw new InvalidOperationException($"{report.BenchmarkCase.DisplayInfo} failed."));

    private static ManualConfig Configuration(Workspace workspace) => ManualConfig.CreateEmpty()
        .AddJob(Job.Default
            .WithToolchain(InProcessEmitToolchain.Instance)
            .WithWarmupCount(2)
            .WithIterationCount(50)
            .WithInvocationCount(1)
            .WithUnrollFactor(1)
            .WithOutlierMode(OutlierMode.DontRemove))
        .AddLogger(NullLogger.Instance)
        .AddColumnProvider(DefaultColumnProviders.Instance)
        .WithArtifactsPath(workspace.PathOf("reports"))
        .WithOptions(ConfigOptions.DisableLogFile);
}
