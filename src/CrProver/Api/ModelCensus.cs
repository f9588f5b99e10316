using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search.FiniteModels;
using CrProver.Search.FiniteModels.Enumeration;

namespace CrProver.Api;

/// <summary>
/// The finite models of a problem, smallest first and no two of them isomorphic. Each is sought when the loop asks for
/// it, and a second loop goes on where the first was left. One thread at a time may loop, and any may read the
/// properties.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "Its token source has no timer, and the work may outlive it.")]
[SuppressMessage("Naming", "CA1710", Justification = "It is a search, and holds no models.")]
public sealed class ModelCensus : IEnumerable<Model>
{
    private readonly Problem problem;
    private readonly Logic.Problem own;
    private readonly SizeRange? sizes;
    private readonly ProverOptions options;
    private readonly CancellationToken cancellation;
    private readonly CancellationTokenSource end = new();
    private readonly Statistics statistics = new();
    private readonly Stopwatch clock = new();
    private readonly Listeners listeners;
    private readonly Budget budget;
    private IEnumerator<ProverResult>? results;
    private bool hasEnded, hasFoundAny, hasDroppedAny;

    internal ModelCensus(Problem problem, SizeRange? sizes, ProverOptions options, CancellationToken cancellation)
    {
        own = problem.ForOneRun();
        if (problem.Sources[0].Language == InputLanguage.SmtLib)
            throw new NotSupportedException($"{problem.Name} is an SMT-LIB script, and only TPTP's models are listed");
        if (ObstacleIn(own.Signature) is { } obstacle)
            throw new NotSupportedException($"{problem.Name} has {obstacle}, and only plain sorts can be given a size");
        (this.problem, this.sizes, this.options, this.cancellation) = (problem, sizes, options, cancellation);
        (listeners, budget) = (new(options, statistics), new(options.WorkLimit ?? long.MaxValue, end.Token));
    }

    /// <summary>Whether the loop has had all the models. That is the search's claim, and not the checker's.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>Timeout, ResourceOut or MemoryOut if that limit has ended the search, else null.</summary>
    public Status? CutShortBy { get; private set; }

    /// <summary>
    /// The sizes, from the least that was asked for, that have turned out to have no model. That too is only the
    /// search's claim.
    /// </summary>
    public SizeRange? SizesWithoutModel { get; private set; }

    /// <summary>The result that has the latest model, with the status and the checker's word. Null at first.</summary>
    public ProverResult? Latest { get; private set; }

    /// <summary>What the search has done so far.</summary>
    public ProverStatistics Statistics => new(Counts());

    /// <summary>Goes on with the search, until it has had all models or reaches a limit.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    /// <exception cref="TermLimitException">A term of a clause would be too large.</exception>
    public IEnumerator<Model> GetEnumerator()
    {
        while (!hasEnded && Next() is { } result)
            yield return (Latest = result).Model!;
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static string? ObstacleIn(Signature signature) =>
        signature.Numbers is not null ? "arithmetic"
        : signature.HasStructures ? "datatypes or arrays"
        : signature.IsPolymorphic ? "type variables, type constructors or tuples"
        : null;

    private ProverResult? Next()
    {
        ProverResult? result = null;
        clock.Start();
        try
        {
            result = Worker.Run(Step, options.TimeLimit - clock.Elapsed, cancellation);
            IsComplete = result is null && !hasDroppedAny;
        }
        catch (TimeUpException)
        {
            CutShortBy = Status.Timeout;
        }
        catch (OperationCanceledException) when (budget.Spent >= budget.Limit && !cancellation.IsCancellationRequested)
        {
            CutShortBy = Status.ResourceOut;
        }
        catch (InsufficientMemoryException)
        {
            CutShortBy = Status.MemoryOut;
        }
        finally
        {
            clock.Stop();
            if (hasEnded = result is null)
                listeners.Close();
        }
        return result;
    }

    private ProverResult? Step(CancellationToken stop)
    {
        // Each step has a token of its own, and the search keeps one for all.
        using CancellationTokenRegistration link = stop.Register(end.Cancel);
        results ??= Search().GetEnumerator();
        return results.MoveNext() ? results.Current : null;
    }

    private IEnumerable<ProverResult> Search()
    {
        ClauseForm form = Clausifier.Clausify(own, end.Token);
        var job = new CensusJob(form, budget, statistics) { Seed = options.Seed, MemoryBytes = options.MemoryBudget };
        (int least, int atHand) = (sizes?.Least ?? 1, 1);
        var census = new Census(job, least, sizes?.Most ?? int.MaxValue) { OnSize = TurnTo };
        Referee? referee = options.ChecksSolution ? new(listeners.Warn, end.Token) : null;
        Status status = own.HasConjecture ? Status.CounterSatisfiable : Status.Satisfiable;
        foreach (FiniteModel model in census.Models())
        {
            hasFoundAny = true;
            var found = new ProverResult(problem, status, Statistics)
            {
                Strategy = "models",
                Solution = Solution.Of(ModelCompletion.Finish(model, form, end.Token), problem, own),
            };
            if ((referee is null ? found : referee.Rule(found)) is { } accepted)
                yield return accepted;
            else
                hasDroppedAny = true;
        }
        RuleOutUpTo(sizes?.Most ?? atHand);

        void TurnTo(int size)
        {
            RuleOutUpTo((atHand = size) - 1);
            Counts();
            listeners.ReportSize(size, SizesWithoutModel);
        }

        void RuleOutUpTo(int size) =>
            SizesWithoutModel = hasFoundAny ? SizesWithoutModel : SizeRange.OrNone(least, size);
    }

    private Statistics Counts()
    {
        statistics.Work = budget.Spent;
        return statistics;
    }
}
