using System.Globalization;
using CrProver.Cli.Host;

namespace CrProver.Cli.Batch.Slurm;

/// <summary>The user's options for <c>sbatch</c>. Those that would undo the batch's own are taken apart.</summary>
internal sealed class SiteOptions
{
    private static readonly string[] MemoryVariables =
        ["SBATCH_MEM_PER_NODE", "SBATCH_MEM_PER_CPU", "SBATCH_MEM_PER_GPU"];

    private readonly List<string> others = [];
    private List<(int First, int Last, int Step)> tasks = [];

    public SiteOptions(IEnumerable<string> options)
    {
        var words = new Queue<string>(options);
        while (words.TryDequeue(out string? word))
        {
            string[] parts = word.Split('=', 2);
            if (word == "-a" || (parts.Length == 1 && Abbreviates(word, "--array")))
                ReadArray(words.TryDequeue(out string? list) ? list : "");
            else if (word is ['-', 'a', .. var attached])
                ReadArray(attached);
            else if (Abbreviates(parts[0], "--array"))
                ReadArray(parts[1]);
            else if (word != "-Q" && !Abbreviates(word, "--quiet")) // It would hide the job's number.
                others.Add(word);
        }
    }

    /// <summary>Those that are passed on as they are.</summary>
    public IReadOnlyList<string> Others => others;

    /// <summary>The <c>%N</c> of <c>--array</c>, which limits the tasks that run at a time, or nothing.</summary>
    public string Throttle { get; private set; } = "";

    /// <summary>Slurm refuses a job that asks for memory in two ways.</summary>
    public bool AsksForMemory =>
        others.Exists(word => word.Split('=')[0] == "--mem" || word.StartsWith("--mem-p", StringComparison.Ordinal))
        || MemoryVariables.Any(name => Environment.GetEnvironmentVariable(name) is [_, ..]);

    public bool Allows(Shard shard) => tasks.Count == 0 || tasks.Exists(range =>
        shard.Index >= range.First && shard.Index <= range.Last && (shard.Index - range.First) % range.Step == 0);

    private static bool Abbreviates(string word, string option) =>
        word.Length >= "--ar".Length && option.StartsWith(word, StringComparison.Ordinal);

    /// <summary>Such as <c>1-9:2,12%4</c>. The tasks may be left out.</summary>
    private void ReadArray(string text)
    {
        UsageException Bad() => new($"--sbatch: --array takes tasks such as 1-40, 1,3 or 1-40%4, not '{text}'");
        int Number(string digits, int least = 0) =>
            int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number >= least
                ? number
                : throw Bad();
        (int, int, int) Range(string range) => range.Split('-', ':') switch
        {
            [var only] => (Number(only), Number(only), 1),
            [var first, var last] => (Number(first), Number(last), 1),
            [var first, var last, var step] => (Number(first), Number(last), Number(step, least: 1)),
            _ => throw Bad(),
        };

        string[] parts = text.Split('%', 2);
        tasks = parts is ["", _] ? [] : [.. parts[0].Trim('[', ']').Split(',').Select(Range)];
        Throttle = parts is [_, var most] ? $"%{Number(most)}" : "";
    }
}
