using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using CrProver.Benchmarks;

if (args is ["library", string crprove])
    return ManyProblems.Run(crprove) & Cancellation.Run() ? 0 : 1;

IConfig config = DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessNoEmitToolchain.Instance));
BenchmarkRunner.Run<HotOperations>(config, args);
return 0;
