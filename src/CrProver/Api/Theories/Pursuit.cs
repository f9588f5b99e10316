using System.Diagnostics;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Portfolio;
using CrProver.Portfolio.Layers;
using CrProver.Search.FiniteModels;

namespace CrProver.Api.Theories;

/// <summary>
/// The search for one goal, a round at a time. Between rounds it keeps no search, so any number of goals can wait. The
/// trial rounds each have ten times the work of the one before, and the last round is a usual run.
/// </summary>
internal sealed class Pursuit(Goal goal, ProverOptions options)
{
    /// <summary>Enough for the first few slices of a schedule.</summary>
    public const long FirstWork = Budget.UnitsPerSecond / 25;

    /// <summary>Of the trials' work. No trial after the first has more than a tenth of a limit, too.</summary>
    private const int Growth = 10, MostTrials = 6;

    private readonly Basis basis = goal.Basis;
    private readonly Statistics counts = new();
    private TimeSpan spent;
    private int modelsTried, slicesTried;

    public Goal Goal => goal;

    /// <summary>Whether no goal waits for this one, so that trials serve only to spare a large theory's cost.</summary>
    public bool IsAlone { get; init; }

    /// <summary>How many it has had.</summary>
    public int Rounds { get; private set; }

    public bool HasUntriedModels => UsesModels && modelsTried < basis.Models!.Count;

    /// <summary>Whether the next round is the last.</summary>
    public bool IsDue => Asks || Rounds >= MostTrials || (IsAlone && !HasSlices) || (Rounds > 0
        && (TrialWork > options.WorkLimit / Growth
            || TrialWork > options.TimeLimit?.TotalSeconds * Budget.UnitsPerSecond / Growth));

    private long TrialWork => FirstWork * (long)Math.Pow(Growth, Rounds);

    /// <summary>The search for answers needs all the problem's clauses, and goes on after the first proof.</summary>
    private bool Asks => goal.IsQuestion || options.ConjecturesAreQuestions;

    private bool UsesModels => basis.Models is not null && !Asks && options.Strategy is "auto" or "models";

    private bool HasSlices => options.Strategy == "auto" && slicesTried < basis.Large?.Slices.Count;

    private TimeSpan? TimeLeft => options.TimeLimit - spent;

    /// <summary>Null if the goal needs another round.</summary>
    public ProverResult? NextRound(int cores, CancellationToken cancellation)
    {
        long? work = IsDue ? null : Math.Min(TrialWork, options.WorkLimit ?? long.MaxValue);
        bool isBrief = Rounds++ == 0 && work is not null && basis.Problem.Inputs.Count is > 0 and < 100;
        return Timed(stop => Search(work, cores, stop), isBrief, cancellation);
    }

    /// <summary>Null unless one of the models that other goals have found meanwhile refutes this one.</summary>
    public ProverResult? TryModels(CancellationToken cancellation) =>
        Timed(stop => TryModels(basis.ProblemOf(goal, sharesClauses: true, stop), stop), isBrief: false, cancellation);

    /// <param name="isBrief">Whether all its steps are short, so that it needs no thread of its own.</param>
    private ProverResult? Timed(
        Func<CancellationToken, ProverResult?> work, bool isBrief, CancellationToken cancellation)
    {
        long start = Stopwatch.GetTimestamp();
        ProverResult? result;
        try
        {
            result = isBrief
                ? Worker.RunBriefly(work, TimeLeft, cancellation)
                : Worker.Run(work, TimeLeft, cancellation);
        }
        catch (Exception limit) when (limit is TimeUpException or OutOfMemoryException or TermLimitException)
        {
            result = Without(limit);
        }
        spent += Stopwatch.GetElapsedTime(start);
        result?.Statistics = new(counts);
        result?.Time = spent;
        return result;
    }

    /// <summary>Its problem has no statement, since to make the whole could take long, or fail again.</summary>
    private ProverResult Without(Exception limit) => new(
        basis.ProblemOf(goal, new(new(), new(), []), places: []),
        limit switch { TimeUpException => Status.Timeout, TermLimitException => Status.GaveUp, _ => Status.MemoryOut },
        ProverStatistics.None)
    {
        Reason = (limit as TermLimitException)?.Message,
    };

    /// <param name="work">Null in the last round.</param>
    private ProverResult? Search(long? work, int cores, CancellationToken stop)
    {
        if (work is { } trial && HasSlices && basis.ReadAlone(goal.Read, new(), stop).Problem is var alone)
        {
            if (basis.Large!.Fits(alone) && alone.Formulas.Any(input => input.IsGoal))
                return TryChosenAxioms(alone, trial, stop);
            slicesTried = int.MaxValue;
        }
        Problem problem = basis.ProblemOf(goal, sharesClauses: !Asks, stop);
        if (HasUntriedModels && TryModels(problem, stop) is { } refuted)
            return refuted;
        Logic.Problem own = problem.Layer?.Problem
            ?? problem.ForOneRun() with { ConjecturesAreQuestions = options.ConjecturesAreQuestions };
        return Call(problem, own, Solve, stop);

        Outcome? Solve(Portfolio.ProverOptions limits)
        {
            limits = limits with { Cores = cores, WorkLimit = work ?? limits.WorkLimit };
            Outcome outcome = problem.Layer is { } layer
                ? Portfolio.Prover.Solve(layer, limits, stop)
                : Portfolio.Prover.Solve(own, limits, stop);
            if (outcome.Solution is FiniteModel model && UsesModels)
                basis.Models!.Add(model);
            bool mayDoBetter = outcome is { Verdict: Verdict.WorkOut } or { WhyUncertified: not null };
            return work is not null && mayDoBetter ? null : outcome;
        }
    }

    private ProverResult? TryChosenAxioms(Logic.Problem alone, long work, CancellationToken stop)
    {
        (LargeTheory theory, long end) = (basis.Large!, counts.Work + work);
        Focus focus = theory.FocusOn(alone);
        while (HasSlices && counts.Work < end)
        {
            Slice slice = theory.Slices[slicesTried++];
            if (theory.Choose(alone, focus, slice) is not var (part, places))
                continue;
            Problem problem = basis.ProblemOf(goal, part, places);
            Logic.Problem own = problem.ForOneRun();
            if (Call(problem, own, limits => LargeTheory.Try(own, slice, limits, stop), stop) is { } result
                && result.Status is Status.Theorem or Status.Unsatisfiable)
            {
                return result;
            }
        }
        return null;
    }

    private ProverResult? TryModels(Problem problem, CancellationToken stop)
    {
        (int first, modelsTried) = (modelsTried, basis.Models!.Count);
        Logic.Problem own = problem.Layer!.Problem;
        if (basis.Models.Find(own, first, stop) is not { } model)
            return null;
        var found = new Outcome(Verdict.Satisfiable, model, "models");
        return Call(problem, own, limits => limits.Accepts!(found) ? found : null, stop);
    }

    private ProverResult? Call(
        Problem problem, Logic.Problem own, Func<Portfolio.ProverOptions, Outcome?> solve, CancellationToken stop)
    {
        TimeSpan? left = TimeLeft < TimeSpan.Zero ? TimeSpan.Zero : TimeLeft;
        return new ProverCall(problem, options with { TimeLimit = left }).Run(own, solve, counts, stop);
    }
}
