using System.CommandLine;
using RecModc.Benchmarks;
using RecModc.Benchmarks.Calls;

Command[] benchmarks =
    [ProgramsBenchmark.Command(), CallsBenchmark.Command(), CompilerBenchmark.Command(), CheckerBenchmark.Command()];

var all = new Command("all", "Run each benchmark in turn.");
all.SetAction(parsed => benchmarks.Max(benchmark => parsed.RootCommandResult.Command
    .Parse([benchmark.Name, .. parsed.Tokens.Select(token => token.Value).Where(word => word != all.Name)])
    .Invoke(parsed.InvocationConfiguration)));

var root = new RootCommand("Measures recmodc, and prints Markdown tables.") { all };
Array.ForEach(benchmarks, root.Add);
Array.ForEach(Bench.Options, root.Add);

try
{
    return root.Parse(args).Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception failure) when (failure is InvalidOperationException or IOException or TimeoutException)
{
    Console.Error.WriteLine(failure.Message);
    return 1;
}
