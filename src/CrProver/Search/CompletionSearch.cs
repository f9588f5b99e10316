using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search.Extensions;

namespace CrProver.Search;

/// <summary>
/// Seeks a model of a few unit equations, which may be infinite. It runs Knuth and Bendix's completion on thousands of
/// random extensions of them, each for a moment, until one saturates. Janota, Rawson and Schulz describe such
/// saturations as models.
/// </summary>
internal sealed class CompletionSearch(SearchJob job, Budget budget, Statistics statistics) : ISearch
{
    /// <summary>Clauses with more symbols than this have too many ways to diverge.</summary>
    private const int LargestProblem = 60;

    // What it costs to set up an engine, and what the engine needs to find its first few rules.
    private const long SetUpWork = 500, GlanceWork = 1500;

    // One trial in so many gets twice the work, and one of those in so many twice that, up to a bound.
    private const int OddsAgainstDoubling = 3, MostDoublings = 7;

    private static readonly Strategy SmallestFirst = new(Method.Superposition)
    {
        Split = SplitTime.Off,
        Passive = new() { SizeTurns = 8, CostTurns = 0 },
    };

    private readonly CompletionSettings settings = job.Strategy.Completion;
    private readonly Random random = new((job.Seed * 1009) + job.Strategy.Variant);
    private readonly SymbolCensus census = new(job.Form.Signature, job.Form.Terms, job.Form.Clauses);

    public static bool AppliesTo(ClauseForm form) =>
        form is { Signature.IsTyped: false, Question: null, Clauses.Count: > 0 }
        && form.Clauses.All(clause => clause.Literals is [var unit] && form.Terms.IsEquality(unit))
        && form.Clauses.Sum(clause => (long)form.Terms.Size(clause.Literals[0].Atom)) <= LargestProblem
        && form.Signature.Uninterpreted.All(symbol => form.Signature[symbol].Kind != SymbolKind.DistinctObject);

    public SearchResult Run(SearchTurn turn)
    {
        while (!budget.IsExhausted && !turn.IsOver(budget))
        {
            var extension = new Extension(job.Form, census.Functions, random);
            SearchResult result = Try(extension);
            if (result is SearchResult.Saturated)
                return result;

            // Definitions alone change nothing, so the problem has no model. Other searches will find the proof.
            if (result is SearchResult.Refuted && extension.IsConservative)
                return new SearchResult.GaveUp(Lack.Method);
        }
        return new SearchResult.Paused(job.Form.Terms.Bytes);
    }

    /// <summary>Extends it step by step, with a glance at its rules before each step, and then completes it.</summary>
    private SearchResult Try(Extension extension)
    {
        var extender = new Extender(extension, random, settings);
        while (!extender.IsDone)
        {
            (SearchResult result, Engine engine) = Complete(extension, GlanceWork);
            if (result is not SearchResult.GaveUp)
                return result;
            extender.Step(engine.Terms, engine.Clauses.Select(clause => clause[0]));
        }
        long work = settings.TrialWork * Budget.UnitsPerSecond / 1_000_000;
        for (int i = 0; i < MostDoublings && random.Next(OddsAgainstDoubling) == 0; i++)
            work *= 2;
        return Complete(extension, work).Result;
    }

    private (SearchResult Result, Engine Engine) Complete(Extension extension, long work)
    {
        ClauseForm form = job.Form with { Signature = extension.Signature, Terms = extension.Terms };
        var trial = new SearchJob(form, SmallestFirst)
        {
            Clauses = extension.Clauses,
            Order = extension.OrderOn,
            KeepsLog = false,
            MemoryBytes = job.MemoryBytes,
        };
        Budget part = budget.Part(work);
        Engine engine = EngineFactory.Build(trial, part, statistics);
        try
        {
            return (engine.Run(SearchTurn.Endless), engine);
        }
        catch (TermLimitException)
        {
            return (new SearchResult.GaveUp(Lack.Memory), engine);
        }
        finally
        {
            budget.Charge(SetUpWork + part.Spent);
        }
    }
}
