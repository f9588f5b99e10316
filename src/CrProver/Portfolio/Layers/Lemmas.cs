using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search;

namespace CrProver.Portfolio.Layers;

/// <summary>
/// The learned clauses that follow from the layers up to one. A clause is kept at the lowest layer that has all the
/// clauses and symbols of its derivation, and goes with that layer. So a goal gets only consequences of its own
/// statements.
/// </summary>
internal sealed class Lemmas(ClauseForm form, Lemmas? below)
{
    /// <summary>Of one search's derivations. That bounds how long its answer has to wait.</summary>
    private const int MostSteps = 5000;

    private readonly int clauseCount = form.Clauses.Count, symbolCount = form.Signature.Count;
    private readonly Lemmas? below = below;
    private readonly Lock gate = new();
    private Shelf? shelf;

    /// <summary>How many are kept at this layer and those below.</summary>
    public int Count => Downwards().Sum(layer => layer.shelf?.Count ?? 0);

    /// <summary>This layer's form, with the lemmas of all its layers.</summary>
    public ClauseForm Lend(ClauseForm form)
    {
        List<InputClause>? lent = null;
        for (Lemmas? layer = this; layer is not null && (lent?.Count ?? 0) < Shelf.MostLemmas; layer = layer.below)
        {
            if (layer.shelf is not { Count: > 0 } own)
                continue;
            if (lent is null)
                (form, lent) = (form with { Signature = new(form.Signature), Terms = new(form.Terms) }, []);
            own.Lend(form.Signature, form.Terms, lent);
        }
        return lent is null ? form : form with { Lemmas = lent };
    }

    /// <param name="form">This layer's. The search began with copies of its signature and its bank.</param>
    public void Keep(ILearner search, ClauseForm form)
    {
        try
        {
            if (search.Learned(MostSteps) is { } bequest)
                Keep(bequest, form);
        }
        catch (TermLimitException)
        {
            // The answer stands without its lemmas.
        }
    }

    private void Keep(Bequest bequest, ClauseForm form)
    {
        var support = new Support(form.Clauses, bequest.Signature, bequest.Terms);
        Dictionary<Lemmas, List<ClauseStep>> byLayer = [];
        Conditions? conditions = below is null ? null : new(step => below.Has(support.Of(step)));
        foreach (ClauseStep learned in bequest.Clauses.Take(Shelf.MostLemmas))
        {
            ClauseStep clause = conditions?.Free(learned) ?? learned;
            Lemmas? lowest = Downwards().TakeWhile(layer => layer.Has(support.Of(clause))).LastOrDefault();
            if (lowest is not null && support.Stated(clause) is null)
                (CollectionsMarshal.GetValueRefOrAddDefault(byLayer, lowest, out _) ??= []).Add(clause);
        }
        foreach ((Lemmas layer, List<ClauseStep> clauses) in byLayer)
        {
            lock (layer.gate)
            {
                layer.shelf = layer.shelf?.WithRoom() ?? new Shelf(layer.symbolCount);
                layer.shelf.Add(clauses, bequest.Signature, bequest.Terms, support.Stated);
            }
        }
    }

    private bool Has((int Clauses, int Symbols) needed) =>
        clauseCount >= needed.Clauses && symbolCount >= needed.Symbols;

    private IEnumerable<Lemmas> Downwards()
    {
        for (Lemmas? layer = this; layer is not null; layer = layer.below)
            yield return layer;
    }
}
