using System.Diagnostics;
using CrProver.Cli.Host;

namespace CrProver.Cli.Batch.Slurm;

/// <summary>A job that Slurm has taken.</summary>
/// <param name="Cluster">Null for the local one.</param>
internal sealed record SlurmJob(string Id, string? Cluster)
{
    public const string ScriptName = "job.sh";

    private const double PatienceSeconds = 60;

    private string[] ClusterOption => Cluster is null ? [] : [$"--clusters={Cluster}"];

    /// <summary>From the line of <c>sbatch --parsable</c>. Null for any other, such as a site's banner.</summary>
    public static SlurmJob? Parse(string line) =>
        line.Trim().Split(';') is [[_, ..] id, .. var cluster] && id.All(char.IsAsciiDigit)
            ? new SlurmJob(id, cluster.FirstOrDefault())
            : null;

    /// <summary>One of Slurm's programs. Only the batch is to hear Ctrl-C: it needs them to cancel the job.</summary>
    public static ProcessStartInfo Program(string name, IEnumerable<string> arguments)
    {
        ProcessStartInfo start = ChildProcess.Sheltered(name, arguments);

        // A user's defaults would hide the job from squeue and scancel, or list it after its end.
        foreach (string variable in start.Environment.Keys.Where(IsFilter).ToList())
            start.Environment.Remove(variable);

        // It fits this process's limits, not a node's.
        start.Environment.Remove(ResourceLimits.HeapAddressesVariable);
        return start;
    }

    /// <summary>Whether a task of it still waits or runs, or null if Slurm does not say.</summary>
    public bool? IsQueued()
    {
        // Asking for a job that Slurm has forgotten is an error. The script tells ours from a later one of that number.
        ChildProcess squeue = Ask("squeue", ["--me", "--all", "--noheader", "--format=%F %o"]);
        return squeue.ExitCode != 0 ? null : squeue.Output.Split('\n').Any(line =>
            line.StartsWith($"{Id} ", StringComparison.Ordinal) && line.EndsWith(ScriptName, StringComparison.Ordinal));
    }

    public bool Cancel() => Ask("scancel", [Id]).ExitCode == 0;

    public override string ToString() => Cluster is null ? Id : $"{Id};{Cluster}";

    private static bool IsFilter(string variable) => variable.Split('_')[0] is "SQUEUE" or "SCANCEL";

    private ChildProcess Ask(string program, string[] arguments) =>
        ChildProcess.Run(Program(program, [.. ClusterOption, .. arguments]), "", PatienceSeconds, default);
}
