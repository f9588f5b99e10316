using System.Runtime;
using CrProver.Cli.Commands;
using CrProver.Cli.Host;

Clock.Start();
GCSettings.LatencyMode = GCLatencyMode.Batch;
Platform.Current.SurviveFileSizeLimit();
Self.EndWithParent();
return CommandLine.Run(args);
