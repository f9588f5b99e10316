namespace CrProver.Search.FiniteModels.Enumeration;

/// <summary>
/// Lists the models of some sizes, smallest first, and one of each isomorphism class. A model's size is that of its
/// largest domain.
/// </summary>
internal sealed class Census(CensusJob job, int least, int most)
{
    /// <summary>Hears of each size as the search turns to it. All sizes before it are then done.</summary>
    public Action<int>? OnSize { get; init; }

    /// <summary>Models of the clauses, for <see cref="ModelCompletion"/> to finish, each on demand.</summary>
    /// <exception cref="OperationCanceledException">The budget is exhausted.</exception>
    /// <exception cref="InsufficientMemoryException">The size at hand does not fit.</exception>
    public IEnumerable<FiniteModel> Models()
    {
        bool noneIsSmaller = least <= LeastPossible();
        for (long size = Math.Max(least, LeastPossible()); size <= (job.Types.Length == 0 ? 1 : most); size++)
        {
            OnSize?.Invoke((int)size);
            if (FindOne((int)size, noneIsSmaller, out bool mayBeLarger) is not { } first)
            {
                if (mayBeLarger)
                    continue;
                yield break;
            }
            noneIsSmaller = false;
            yield return first;
            foreach (FiniteModel other in FindOthers((int)size, first))
                yield return other;
        }
    }

    private int LeastPossible() => FiniteModel.DistinctObjects(job.Form.Signature)
        .Select(symbol => job.Form.Signature[symbol].ResultType()).Where(job.Types.Contains)
        .CountBy(type => type).Select(objects => objects.Value).Append(1).Max();

    /// <summary>
    /// Whether there is a model at all is settled with the usual symmetry breaking, which permutes each inferred sort
    /// on its own, and does not insist on the least copy.
    /// </summary>
    private FiniteModel? FindOne(int size, bool noneIsSmaller, out bool mayBeLarger)
    {
        var search = new FixedSizeSearch(job, size, wantsAll: false);
        FiniteModel? model = search.Next(pruner: null);
        mayBeLarger =
            model is not null || !((noneIsSmaller && size >= search.SmallestIsWithin) || search.RulesOutLargerSizes());
        return model;
    }

    private IEnumerable<FiniteModel> FindOthers(int size, FiniteModel first)
    {
        var search = new FixedSizeSearch(job, size, wantsAll: true);
        var row = new CellRow(job, search.Problem, search.Solver);
        var pruner = new CopyPruner(job, row, search.Solver);
        HashSet<int[]> seen = new(TupleComparer.Instance) { CanonicalForm.Of(first, job) };
        while (search.Next(pruner) is { } model)
        {
            bool isNew = seen.Add(CanonicalForm.Of(model, job));
            if (isNew)
                yield return model;
            pruner.Exclude(wasCopy: !isNew);
        }
    }
}
