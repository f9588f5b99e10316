using CrProver.Certificates;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search;

namespace CrProver.Portfolio;

/// <summary>Runs a schedule until it has found a solution that the caller accepts.</summary>
internal sealed class Campaign(PreparedForms forms, ProblemKind kind, ProverOptions options, CancellationToken stop)
{
    private const string BriefModelSearch = "models:preprocess=pbe,slice=25";

    // A certificate may cost so much and so many times the search. So may the further searches, and their certificates.
    private const long LeastEffort = 2 * Budget.UnitsPerSecond, EffortPerWork = 4;

    public Outcome Run(string strategy)
    {
        var schedule = Plan.For(strategy).Schedule(new Traits(kind, ShapeOfClauses, DecodedKind), options.Seed);
        while (true)
        {
            if (Settled(RunRace(schedule, options, stop)) is { } outcome)
                return outcome;
        }
    }

    /// <summary>Runs just these slices, on this thread. Null unless one has an answer that is accepted.</summary>
    public Outcome? Try(ReadOnlySpan<Slice> slices)
    {
        var runner = new SliceRunner(forms, options, stop);
        foreach (Slice slice in slices)
        {
            long work = Math.Min(slice.Work, options.WorkLimit - options.Statistics.Work);
            if (work > 0 && runner.Run(slice with { Work = work }).Answer is { } found && Settled(found) is { } outcome)
                return outcome;
        }
        return null;
    }

    private Outcome? Settled(Outcome found)
    {
        try
        {
            return found.Solution is DrySearch && options.BuildProof ? Checkable(found) : Accepted(found);
        }
        catch (Exception fault) when (fault is not (OperationCanceledException or OutOfMemoryException))
        {
            // A solution that cannot be written or checked is dropped, as one that is refused.
            if (options.Excuses?.Invoke(found.Strategy!, fault) != true)
                throw;
            return null;
        }
    }

    private ClauseShape ShapeOfClauses()
    {
        ClauseShape shape = ClauseShapes.Of(forms, kind, stop);
        options.Progress?.Invoke($"the clauses have the shape {shape}");
        return shape;
    }

    private ProblemKind? DecodedKind()
    {
        ClauseForm decoded = forms.For(new Strategy(Method.Cr) { Preprocessing = Preprocessing.DecodeHorn }, stop);
        if (decoded == forms.Whole(stop))
            return null;
        ProblemKind hornKind = ProblemKinds.Of(decoded);
        options.Progress?.Invoke($"the equations encode clauses of the kind {hornKind}");
        return hornKind;
    }

    private Outcome RunRace(Schedule schedule, ProverOptions limits, CancellationToken end)
    {
        Outcome found = Race.Run(forms, schedule, limits, end);
        forms.ForgetPreprocessing();
        return found;
    }

    private Outcome? Accepted(Outcome found) =>
        found.Solution is null || options.Accepts?.Invoke(found) != false ? found : null;

    /// <summary>
    /// A small model, which is easier to read; or the saturation with a certificate; or another answer that can be
    /// checked; or at last the saturation without one. Null if it turns out to be wrong.
    /// </summary>
    private Outcome? Checkable(Outcome dry)
    {
        if (options.Plan.PrefersSmallModels && Run(BriefModelSearch) is { Solution: not null } model)
            return model;
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(stop);
        options.LimitPatience?.Invoke(patience);
        long effort = Math.Min(LeastEffort + (EffortPerWork * options.Statistics.Work), options.WorkLimit);
        Outcome uncertified = dry with { WhyUncertified = "the time ran out before it had a certificate" };
        try
        {
            if (Certify(dry, new Budget(effort, patience.Token), out Outcome? certified) is not { } failure)
                return certified;
            patience.Token.ThrowIfCancellationRequested();
            uncertified = dry with { WhyUncertified = failure.Message };
            return SearchAgain(uncertified, failure.Obstacle, effort, patience.Token);
        }
        catch (OperationCanceledException) when (!stop.IsCancellationRequested)
        {
            return uncertified;
        }
    }

    private Outcome? SearchAgain(Outcome uncertified, Obstacle obstacle, long effort, CancellationToken end)
    {
        // The same strategy would only repeat itself, unless its preprocessing changes.
        var schedule = Schedule.ForCertificate(obstacle == Obstacle.Preprocessing ? uncertified.Strategy : null, kind);
        ProverOptions limits = options with
        {
            WorkLimit = Math.Min(options.WorkLimit, options.Statistics.Work + effort),
            IsReversible = true,
        };
        var budget = new Budget(effort, end);
        while (!budget.IsExhausted && RunRace(schedule, limits, end) is { Solution: not null } other)
        {
            if (other.Solution is DrySearch && Certify(other, budget, out Outcome? certified) is null)
                return certified;
            if (other.Solution is DrySearch || Accepted(other) is null)
                continue;
            if (other.Verdict == Verdict.Unsatisfiable)
                options.Warn?.Invoke($"{uncertified.Strategy} has saturated clauses that {other.Strategy} refutes");
            return other;
        }
        return uncertified;
    }

    /// <summary>Why the saturation has no certificate, if nothing speaks against it either.</summary>
    /// <param name="certified">Null too if the saturation is wrong, or the caller refuses its certificate.</param>
    private UncertifiableException? Certify(Outcome dry, Budget budget, out Outcome? certified)
    {
        options.Progress?.Invoke("seeking a certificate for the saturation");
        certified = null;
        try
        {
            CertifiedSaturation saturation = Certifier.Certify((DrySearch)dry.Solution!, budget, budget.Stop);
            certified = Accepted(dry with { Solution = saturation });
        }
        catch (UncertifiableException failure) when (failure.Obstacle == Obstacle.Contradiction)
        {
            options.Warn?.Invoke($"what {dry.Strategy} found is no saturation: {failure.Message}");
        }
        catch (UncertifiableException failure)
        {
            options.Progress?.Invoke($"there is none: {failure.Message}");
            return failure;
        }
        return null;
    }
}
