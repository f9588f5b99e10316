using System.ComponentModel;
using System.Diagnostics;
using CrProver.Cli.Host;

namespace CrProver.Cli.Batch;

/// <summary>A batch as a Slurm job array, a shard a task. The nodes must see the same paths.</summary>
/// <param name="batchArguments">What each task gives to <c>crprove</c>, apart from its shard.</param>
/// <param name="siteOptions">For <c>sbatch</c>, after ours, so that they win.</param>
internal sealed class SlurmArray(
    RunFolder folder, int shardCount, int cpusPerTask, IEnumerable<string> batchArguments, string[] siteOptions)
{
    private readonly string home = Path.GetFullPath(folder.At("slurm"));

    /// <summary>Submits the shards that have problems left, waits, and names those that still have.</summary>
    public void Run(IReadOnlyList<ProblemFile> problems, CancellationToken stop)
    {
        if (Unfinished(problems) is not [_, ..] shards)
            return;
        Directory.CreateDirectory(home);
        string script = Path.Join(home, "job.sh");
        string command = string.Join(' ', Self.Command.Concat(batchArguments).Select(Quote));
        new WholeFile(script).Write(writer => writer.WriteLine($"""
            #!/bin/sh
            cd {Quote(Environment.CurrentDirectory)} || exit
            exec {command} --shard "$SLURM_ARRAY_TASK_ID/{shardCount}"
            """));
        SubmitAndWait(script, shards, stop);
        if (stop.IsCancellationRequested)
            return;
        foreach (Shard shard in Unfinished(problems))
        {
            Terminal.Complain(
                $"crprove: shard {shard} failed; see {Path.Join(home, $"shard-{shard.Index}.log")}, " +
                "and run this command again to finish it");
        }
    }

    /// <summary>In single quotes the shell takes everything as it stands.</summary>
    private static string Quote(string word) => $"'{word.Replace("'", @"'\''")}'";

    private static Process Start(string program, IEnumerable<string> arguments)
    {
        try
        {
            return Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        }
        catch (Win32Exception)
        {
            throw new UsageException($"--slurm needs Slurm's {program} on the PATH");
        }
    }

    /// <summary>Indices as ranges, such as <c>1-3,7</c>.</summary>
    private static string Ranges(List<Shard> shards) => string.Join(',', shards
        .Select((shard, position) => (shard.Index, Run: shard.Index - position))
        .GroupBy(task => task.Run, task => task.Index)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));

    /// <summary>The rows say which shards are done. Exit codes do not: a contradiction fails a task too.</summary>
    private List<Shard> Unfinished(IReadOnlyList<ProblemFile> problems)
    {
        HashSet<string> done = [.. folder.Merge().Select(result => result.Path)];
        return
        [
            .. Enumerable.Range(1, Math.Min(shardCount, problems.Count))
                .Select(index => new Shard(index, shardCount))
                .Where(shard => shard.Of(problems).Any(problem => !done.Contains(problem.FullPath))),
        ];
    }

    private void SubmitAndWait(string script, List<Shard> shards, CancellationToken stop)
    {
        using Process sbatch = Start("sbatch",
        [
            "--wait", "--parsable", "--job-name=crprove", $"--array={Ranges(shards)}", $"--cpus-per-task={cpusPerTask}",
            $"--output={Path.Join(home.Replace("%", "%%"), "shard-%a.log")}", .. siteOptions, script,
        ]);
        if (sbatch.StandardOutput.ReadLine()?.Split(';') is not [var job, .. var cluster])
        {
            sbatch.WaitForExit();
            throw new UsageException("sbatch refused the job");
        }
        try
        {
            Terminal.Say($"Waiting for Slurm job {job}: shards {Ranges(shards)} of {shardCount}.");
            using (stop.Register(sbatch.Kill))
                sbatch.WaitForExit();
        }
        finally
        {
            if (stop.IsCancellationRequested || !sbatch.HasExited)
            {
                using Process scancel = Start("scancel", [.. cluster.Select(name => $"--clusters={name}"), job]);
                scancel.WaitForExit();
                sbatch.Kill();
            }
        }
    }
}
