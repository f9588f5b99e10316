using System.Text;
using CrProver.Api;
using CrProver.Cli.Host;

namespace CrProver.Cli.Proving;

/// <summary>
/// Prints each goal's result as it comes, and however the run ends, a status for every goal. The library keeps the
/// time, since the limit is for each goal, and the watchdog sees to the memory and the signals.
/// </summary>
/// <param name="option"><see cref="Each"/> or <see cref="Independent"/>.</param>
/// <param name="output">Gets the solutions instead of stdout, at the end. The statuses go to both.</param>
internal sealed class GoalListing(
    string option, ProblemSource source, ProverSettings settings, Attempt attempt, MemoryLimit memory,
    WholeFile? output)
{
    public const string Each = "--each", Independent = "--independent";

    /// <summary>Stands for the joint status, which is not printed.</summary>
    private static readonly Status Answered = new("", ExitCodes.Success), Unanswered = new("", ExitCodes.NoAnswer);

    private readonly ResultStream stdout = new();
    private readonly StringBuilder forFile = new();
    private readonly HashSet<Goal> printed = [];
    private IReadOnlyList<Goal>? goals;
    private bool lacksAnswer, hasBlamedAxioms;

    public int Run() => new Watchdog(source.Name, seconds: 0, memory)
    {
        Conclude = Conclude,
        Announce = status =>
        {
            if (status.Name != "")
                status.WriteLine(Terminal.Out, source.Name);
        },
    }.Run(Work);

    private Ending Work(CancellationToken stop)
    {
        Theory theory = source.ReadTheory(settings.IncludeDir, stop);
        if (output is not null)
            source.KeepFrom(output, theory.Conjectures.Count + theory.Axioms.Count);
        theory.ProveEach(goals = GoalsOf(theory), Print, attempt.OptionsForEach(), stop);
        return new(Answered);
    }

    private IReadOnlyList<Goal> GoalsOf(Theory theory)
    {
        if (option == Independent && theory.Conjectures.Count > 0)
            Terminal.Warn($"{option} is about the axioms, and leaves out the conjectures");
        IReadOnlyList<Goal> all = option == Each ? theory.Conjectures : theory.AxiomsAsGoals();
        if (all.FirstOrDefault(goal => goal.IsQuestion) is { } question)
            throw new UsageException($"{question.Name} is a question; each gets its answers without {option}");
        string kind = option == Each ? "conjecture" : "axiom";
        return all.Count > 0 ? all : throw new UsageException($"{option} finds no {kind} in {source.Name}");
    }

    private void Print(Goal goal, ProverResult result)
    {
        using var head = new StringWriter { NewLine = "\n" };
        using var solution = new StringWriter();
        using var counts = new StringWriter { NewLine = "\n" };
        head.WriteLine(result);
        result.WriteRemarks(head);
        if (ProofForm.FormatOf(settings.Proof) is { } format)
            result.WriteSolutions(solution, format);
        attempt.Note(result);
        if (attempt.Counts)
            attempt.WriteStatistics(counts);
        if (result.Reason is { } reason)
            Terminal.Complain(Terminal.Printable($"crprove: {goal.Name}: {reason}"));
        if (!hasBlamedAxioms && (hasBlamedAxioms = result.Proof is { UsesConjecture: false }))
            Terminal.Warn($"the axioms are contradictory: the proof of {goal.Name} does not use it");
        stdout.Print($"{head}{(output is null ? solution : null)}{counts}", () =>
        {
            if (output is not null)
                forFile.Append(head.GetStringBuilder()).Append(solution.GetStringBuilder());
            printed.Add(goal);
            lacksAnswer |= Ending.Of(result, new()).Status!.ExitCode != ExitCodes.Success;
        });
        memory.CollectBetweenQueries();
    }

    /// <summary>The last words, from any thread. Null if stdout does not take the result at hand.</summary>
    private Ending? Conclude(Ending ending)
    {
        if (!stdout.TryClose())
            return null;
        if (goals is null || ending.Status!.ExitCode is not (ExitCodes.Success or ExitCodes.NoAnswer))
            return ending;
        using var rest = new StringWriter { NewLine = "\n" };
        foreach (Goal goal in goals.Where(goal => !printed.Contains(goal)))
            ending.Status.WriteLine(rest, $"{goal}");
        output?.Write(file => file.Write(forFile.Append(rest.GetStringBuilder())));
        Status status = lacksAnswer || printed.Count < goals.Count ? Unanswered : Answered;
        return new(status, rest.GetStringBuilder(), ending.Message);
    }
}
