using RecModc.Cli;

return CommandLine.Run(args, Terminal.OfProcess());
