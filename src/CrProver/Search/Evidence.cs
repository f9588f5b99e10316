using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search.Clauses;
using CrProver.Search.ConflictResolution;
using CrProver.Search.FiniteModels;
using CrProver.Search.Simplification;

namespace CrProver.Search;

/// <summary>Decides what a search that has run dry has shown.</summary>
internal sealed class Evidence(SearchJob job, Budget budget)
{
    private const long EvaluationWork = 10 * Budget.UnitsPerSecond;

    private ClauseForm Form => job.Form;

    /// <summary>A model that the trail describes, else a saturation if the search was complete.</summary>
    public SearchResult Of(
        Workspace space, ClauseStore store, SymbolCensus census, HerbrandUniverse universe, Completeness completeness)
    {
        bool hasLemmas = job.Strategy.Method == Method.Superposition;
        Literal[][] clauses = [.. store.Clauses.Select(clause => clause.Literals)];
        if (!hasLemmas && census.IsFunctionFree && !completeness.Gaps.HasFlag(Gap.DroppedAxioms)
            && Form.Signature is { IsPolymorphic: false, HasTheories: false })
        {
            Budget evaluation = budget.Part(EvaluationWork);
            IEnumerable<Literal> units = clauses.Where(clause => clause is [{ IsPositive: true }])
                .Select(unit => universe.WithoutFreshConstants(unit[0]));
            if (TrailModel.Build(Form, space.Terms, [.. units], evaluation) is FiniteModel model)
                return Finished(model);
            if (completeness.Holds && !evaluation.IsExhausted && !census.HasEquations)
                throw new InvalidOperationException("the trail of a complete search is not a model");
        }
        if (!completeness.Holds)
            return new SearchResult.GaveUp(completeness.Gaps.HasFlag(Gap.DiscardedClauses) ? Lack.Work : Lack.Method);
        return new SearchResult.Saturated(new DrySearch(Form, space.Signature, space.Terms, clauses)
        {
            Order = space.Order,
            PredicatesFirst = job.Strategy.Inferences.PredicatesFirst,
            Selected = hasLemmas ? [.. store.Clauses.Select(clause => clause.Selected)] : null,
        });
    }

    /// <summary>Of ground units that satisfy the clauses. With functions, they stand as a saturation.</summary>
    public SearchResult Of(Literal[] units)
    {
        HashSet<Literal> values = [.. units];
        if (!Form.Clauses.All(clause => clause.Literals.Any(values.Contains)))
            throw new InvalidOperationException("the trail of a ground search is not a model");
        Literal[] positives = [.. units.Where(unit => unit.IsPositive)];
        Literal[][] clauses = [.. units.Select(unit => new[] { unit })];
        return new SymbolCensus(Form.Signature, Form.Terms, Form.Clauses).IsFunctionFree
            && TrailModel.Build(Form, new TermBank(Form.Terms), positives, budget.Part(EvaluationWork)) is { } model
            ? Finished(model)
            : new SearchResult.Saturated(new DrySearch(Form, Form.Signature, Form.Terms, clauses));
    }

    /// <summary>A trail gives each constant an element of its own, and most types can do with far fewer.</summary>
    private SearchResult.Model Finished(FiniteModel model) =>
        (Form.Signature.IsTyped ? job.SeekSmallModel?.Invoke() as SearchResult.Model : null)
            ?? new(ModelCompletion.Finish(model, Form, budget.Stop));
}
