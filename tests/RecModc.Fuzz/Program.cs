using System.CommandLine;
using RecModc.Fuzz;

var targets = new Argument<string[]>("targets") { Description = "What to fuzz, in turn. By default, everything." };
targets.AcceptOnlyFromAmong([.. Target.Names]);
var seconds = new Option<int>("--seconds") { Description = "How long to fuzz each.", DefaultValueFactory = _ => 60 };
var seed = new Option<int>("--seed") { Description = "The first random seed.", DefaultValueFactory = _ => 1 };
var replay = new Option<FileInfo>("--replay") { Description = "Run one saved input, and nothing else." };
var scratch = new Option<string>("--worker") { Hidden = true };
var command = new RootCommand("Fuzzes the compiler. Exits with 1 if an input crashes it or hangs it.")
{
    targets, seconds, seed, replay, scratch,
};

command.SetAction(call =>
{
    var names = call.GetValue(targets) is [_, ..] named ? named : Target.Names;
    var duration = TimeSpan.FromSeconds(call.GetValue(seconds));
    if (call.GetValue(scratch) is { } folder)
    {
        new Worker(names[0], folder, call.GetValue(seed)).Run(duration);
        return 0;
    }

    if (call.GetValue(replay) is { } input)
    {
        using var workspace = new Workspace();
        var fault = Worker.FaultOf(Target.Named(names[0], workspace.Root), File.ReadAllBytes(input.FullName));
        Console.WriteLine(fault?.ToString() ?? "No fault.");
        return fault is null ? 0 : 1;
    }

    using var supervisor = new Supervisor();
    return names.Sum(name => supervisor.Fuzz(name, duration, call.GetValue(seed))) == 0 ? 0 : 1;
});

// The compiler's parts expect the stack that its own thread has.
var status = 0;
var thread = new Thread(() => status = command.Parse(args).Invoke(), maxStackSize: 1 << 30);
thread.Start();
thread.Join();
return status;
