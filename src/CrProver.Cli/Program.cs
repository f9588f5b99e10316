using System.Runtime;
using CrProver.Cli.Commands;
using CrProver.Cli.Host;

Clock.Start();
GCSettings.LatencyMode = GCLatencyMode.Batch;
Posix.IgnoreFileSizeSignal();
Self.EndWithParent();
return CommandLine.Run(args);
