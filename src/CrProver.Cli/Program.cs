using CrProver.Cli.Commands;
using CrProver.Cli.Host;

Clock.Start();
Posix.PrepareProcess();
Self.EndWithParent();
return CommandLine.Run(args);
