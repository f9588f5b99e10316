using System.CommandLine;
using CrProver.Cli.Batch;
using CrProver.Cli.Batch.Slurm;
using CrProver.Cli.Host;
using CrProver.Cli.Proving;

namespace CrProver.Cli.Commands;

/// <summary><c>crprove batch PATH...</c></summary>
internal sealed class BatchCommand : Command
{
    private readonly Argument<string[]> paths = Inputs.Paths(
        "PATH", "A problem, a folder of them, or a list with a path a line; - reads a list from stdin",
        ArgumentArity.OneOrMore);

    private readonly Option<int?> jobs = Inputs.Whole(
        ["--jobs", "-j"], "N", "Problems at a time [default: what the cores allow; 1 a Slurm task]");

    private readonly Option<string?> output =
        new("--out") { HelpName = "DIR", Description = "Keep results and solutions there, and resume from them" };

    private readonly Option<bool> check = new("--check") { Description = "Check each refutation and finite model" };

    private readonly Option<string?> prover = new("--prover")
    {
        HelpName = "COMMAND",
        Description = "Run another prover, with {problem} and {limit} in its command, for report to compare",
    };

    private readonly Option<string?> axioms = new("--axioms")
    {
        HelpName = "FILE",
        Description = "Each problem is a goal for these axioms, which are read once; all run in one process",
    };

    private readonly Option<Shard?> shard = Inputs.Parsed(
        ["--shard"], "I/N", "Run only the Ith of N parts", "I/N with I from 1 to N, such as 2/8", Shard.Parse);

    private readonly Option<int?> slurm = Inputs.Whole(["--slurm"], "N", "Run N shards as a Slurm job array, and wait");

    private readonly Option<string[]> sbatch =
        new("--sbatch") { HelpName = "OPTION", Description = "Pass an option to sbatch; may be repeated" };

    private readonly SettingsOptions settingsOptions;

    public BatchCommand()
        : base("batch", "Run many problems, each in a process of its own")
    {
        Add(paths);
        Array.ForEach<Option>([jobs, output, check, axioms, prover, shard, slurm, sbatch], Add);
        settingsOptions = new SettingsOptions(this, defaultCores: 1);
        SetAction(Run);
    }

    /// <summary>Refuses the options that only crprove could obey, so that no comparison seems to have them.</summary>
    private static RunHeader ForOtherProver(RunHeader header, string command)
    {
        var plain = new ProverSettings(0, MemoryLimit: null, 1, "auto", ProofForm.Tptp, Seed: 0, IncludeDir: null);
        if (header.Arguments.Except(plain.ToArguments()).FirstOrDefault(own => !RunHeader.AppliesToAnyProver(own))
            is { } option)
        {
            throw new UsageException($"{option.Split('=')[0]} is for crprove itself, so it does not go with --prover");
        }
        _ = new ProverCommand(command, header.Options.TimeLimit);
        return header with { Format = RunHeader.OtherProverFormat, Prover = command };
    }

    private static RunHeader ForTheory(RunHeader header, string path) =>
        header.Prover is not null ? throw new UsageException("--axioms is for crprove itself, so it takes no --prover")
        : !File.Exists(path) ? throw new UsageException($"--axioms: there is no file '{path}'")
        : header with { Format = RunHeader.TheoryFormat, Axioms = Path.GetFullPath(path) };

    /// <summary>Without the file of the axioms, which may be in the folder of its goals.</summary>
    private static List<ProblemFile> GoalsAmong(List<ProblemFile> problems, string theory) =>
        problems.Select(problem => problem.FullPath).Append(theory).FirstOrDefault(TptpFile.HasScriptName) is { } script
            ? throw new UsageException($"--axioms is for TPTP files, and {script} is an SMT-LIB script")
            : problems.FindAll(problem => problem.FullPath != theory) is [_, ..] goals ? goals
            : throw new UsageException("found no goals beside the axioms");

    private static void WarnOfAxioms(List<ProblemFile> problems)
    {
        static bool IsAxioms(string path) => path.EndsWith(".ax", StringComparison.OrdinalIgnoreCase)
            || path.EndsWith(".ax.gz", StringComparison.OrdinalIgnoreCase);
        if (problems.Find(problem => IsAxioms(problem.FullPath)) is { } file
            && problems.Exists(problem => !IsAxioms(problem.FullPath)))
        {
            Terminal.Warn($"{file.Shown} is taken as a problem of its own, and the others do not get its axioms; "
                + $"for that, write --axioms {file.Shown}");
        }
    }

    private int Run(ParseResult line)
    {
        RunHeader header = HeaderOf(line);
        List<ProblemFile> problems = ProblemList.Of(line.GetRequiredValue(paths));
        if (header.Axioms is { } theory)
            problems = GoalsAmong(problems, theory);
        WarnOfAxioms(problems);
        if (line.GetValue(shard) is { } part)
            problems = [.. part.Of(problems)];

        CancellationToken stop = Signals.AnyStop();
        List<Result> results = line.GetValue(slurm) is { } shardCount
            ? RunOnSlurm(line, header, problems, shardCount, stop)
            : RunHere(line, header, problems, stop);
        return Summary.Print(results, problems.Count);
    }

    private RunHeader HeaderOf(ParseResult line)
    {
        ProverSettings settings = settingsOptions.Read(line);
        bool onSlurm = line.GetValue(slurm) is not null;
        if (line.GetValue(check) && !ProofForm.IsCheckable(settings.Proof))
            throw new UsageException("--check needs --proof tptp");
        if (onSlurm && line.GetValue(output) is null)
            throw new UsageException("--slurm needs --out, a folder that the nodes can write to");
        if (onSlurm && line.GetValue(shard) is not null)
            throw new UsageException("--slurm makes its own shards, so it takes no --shard");
        if (!onSlurm && line.GetValue(sbatch) is [_, ..])
            throw new UsageException("--sbatch needs --slurm");
        if (settings.IncludeDir is { } folder)
            settings = settings with { IncludeDir = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)) };
        var header = new RunHeader(RunHeader.OwnFormat, Self.Version, settings, line.GetValue(check));
        if (line.GetValue(prover) is { } command)
            header = ForOtherProver(header, command);
        return line.GetValue(axioms) is { } path ? ForTheory(header, path) : header;
    }

    private List<Result> RunHere(ParseResult line, RunHeader header, List<ProblemFile> problems, CancellationToken stop)
    {
        ProverCommand? other = header.Prover is null ? null : new(header.Prover, header.Options.TimeLimit);
        other?.RequireProgram();
        using RunFolder? folder = (line.GetValue(output), line.GetValue(shard)) switch
        {
            (null, _) => null,
            (var path, null) => RunFolder.OpenAlone(path, header),
            (var path, { } part) => RunFolder.OpenForShard(path, header, part),
        };
        IReadOnlyList<Result> stored = folder?.Merge() ?? [];
        var fingerprints = new Fingerprints();
        var backlog = new Backlog(problems, stored, fingerprints);
        backlog.Announce();
        List<Result> results = backlog.Current(stored);
        var progress = new Progress(Terminal.Out, Terminal.Out.IsInteractive, problems.Count, results.Count);
        progress.Begin();
        int width = line.GetValue(jobs) ?? Math.Max(1, Environment.ProcessorCount / header.Options.Cores);
        try
        {
            if (header.Axioms is null)
                LocalRunner.Run([.. backlog.Open], width, Solve, Record, stop);
            else
                new TheoryRunner(header, folder, fingerprints, Record).Run([.. backlog.Open], width, stop);
        }
        finally
        {
            folder?.Merge();
            progress.End();
        }
        return results;

        Result? Solve(ProblemFile problem, CancellationToken token) => other is null
            ? new Job(problem, header, folder, fingerprints, token).Run()
            : new OtherProverJob(problem, other, header.Options, folder, fingerprints).Run(token);

        void Record(Result result)
        {
            folder?.Add(result with { Attempt = backlog.NextAttempt(result.Path) });
            results.Add(result);
            progress.Add(result);
        }
    }

    private List<Result> RunOnSlurm(
        ParseResult line, RunHeader header, List<ProblemFile> problems, int shardCount, CancellationToken stop)
    {
        var site = new SiteOptions(line.GetValue(sbatch) ?? []);
        using var folder = RunFolder.OpenForSlurm(line.GetValue(output)!, header);
        return new SlurmArray(folder, header, shardCount, line.GetValue(jobs) ?? 1, site).Run(problems, stop);
    }
}
