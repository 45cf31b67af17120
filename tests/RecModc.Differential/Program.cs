using System.CommandLine;
using RecModc.Differential;
using RecModc.Differential.Generation;
using RecModc.Testing;

Option<int> count = new("--count") { Description = "How many programs.", DefaultValueFactory = _ => 10_000 };
Option<int> seed = new("--seed") { Description = "The first program's seed.", DefaultValueFactory = _ => 1 };
Option<int> batch = new("--batch") { Description = "How many to compile as one.", DefaultValueFactory = _ => 20 };
Option<bool> linkStatically = new("--static") { Description = "Also link each program's unit statically." };
Option<bool> skipPolyMl = new("--no-polyml") { Description = "Do not compare with Poly/ML." };
Option<bool> skipIrChecks = new("--no-check-ir") { Description = "Do not check the IR after every pass." };
Option<bool> skipReducing = new("--no-reduce") { Description = "Save the programs that fail as they are." };
Option<bool> print = new("--print") { Description = "Only print the programs." };
var command = new RootCommand("Checks that generated programs print the same however they are compiled.")
{
    count, seed, batch, linkStatically, skipPolyMl, skipIrChecks, skipReducing, print,
};

command.SetAction(parsed =>
{
    if (parsed.GetValue(count) < 1 || parsed.GetValue(batch) < 1 || parsed.GetValue(seed) < 0)
    {
        Console.Error.WriteLine("--count and --batch must be positive, and --seed not negative.");
        return 2;
    }

    var seeds = Enumerable.Range(parsed.GetValue(seed), parsed.GetValue(count));
    if (parsed.GetValue(print))
    {
        Console.Write(Judge.Prelude + string.Concat(seeds.Select(each => ProgramGenerator.Generate(each).Text)));
        return 0;
    }

    if (!parsed.GetValue(skipPolyMl) && Processes.Find("poly") is null)
    {
        Console.Error.WriteLine("Poly/ML is not on the PATH. Install it (Debian: polyml), or pass --no-polyml.");
        return 2;
    }

    List<Way> ways = [Way.Optimised, Way.Unoptimised, Way.Dynamic];
    ways.AddRange(parsed.GetValue(linkStatically) ? [Way.Static] : []);
    ways.AddRange(parsed.GetValue(skipPolyMl) ? [] : [Way.PolyMl]);
    var judge = new Judge(ways) { ChecksIr = !parsed.GetValue(skipIrChecks) };
    var campaign = new Campaign(judge, !parsed.GetValue(skipReducing), Console.Out);
    foreach (var round in seeds.Chunk(500).TakeWhile(_ => !campaign.HasGivenUp))
    {
        campaign.Run(round, parsed.GetValue(batch));
        Console.WriteLine($"{campaign.Passed} passed, {campaign.Failed} failed, {judge.Unjudged} without Poly/ML");
    }

    return campaign.Failed == 0 ? 0 : 1;
});

return command.Parse(args).Invoke();
