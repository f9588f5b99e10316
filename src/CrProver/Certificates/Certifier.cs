using CrProver.Checker;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search;
using Checked = CrProver.Checker.Saturations;

namespace CrProver.Certificates;

/// <summary>
/// Makes the certificate of a saturation, after its search has ended. Nothing in this folder is trusted: it only does
/// the searching that the checker is spared.
/// </summary>
internal static class Certifier
{
    /// <exception cref="UncertifiableException">It has found none.</exception>
    public static CertifiedSaturation Certify(DrySearch search, Budget budget, CancellationToken stop)
    {
        if (search.Signature.Uninterpreted.Any(symbol => LongTuples.IsLong(search.Signature[symbol])))
            throw new UncertifiableException(Obstacle.Limit, "the checker has no rule for its long tuples");
        try
        {
            return Certify(search, new TermBank(search.Terms), budget, stop);
        }
        catch (Exception limit) when (limit is Rejection { IsLimit: true } or TermLimitException)
        {
            throw new UncertifiableException(Obstacle.Limit, limit.Message);
        }
    }

    private static CertifiedSaturation Certify(DrySearch search, TermBank terms, Budget budget, CancellationToken stop)
    {
        var translation = new Translation(search, terms);
        var completion = new Completion(translation.Order, [.. translation.Objects], search.Selected is null, budget);
        foreach ((int i, Literal[] clause) in search.Clauses.Index())
        {
            _ = search.Selected is { } selected
                ? completion.Add(translation.Of(clause), selected[i])
                : completion.Add(translation.Of(clause));
        }
        var restoration = new Restoration(search.Form, translation, budget);
        restoration.Demand(completion);
        completion.Run();

        List<Checked.Clause> saturated = completion.Clauses;
        IEnumerable<string> selection = saturated.Where(clause => clause.Selected is not null)
            .Select(clause => $"{clause.Name}:{clause.Selected + 1}");
        Entry[] certificate =
        [
            new("order", "order", [.. translation.Describe(saturated), Entry.List("selection", selection)], []),
            .. completion.Reasons.Select((one, i) => new Entry($"r{i + 1}", "redundancy", one.Value, [one.Key.Name])),
            .. restoration.Undo(saturated),
            .. FormulaEntries.Of(search.Form, terms, stop),
        ];
        return new CertifiedSaturation(search.Signature, terms, saturated.ConvertAll(translation.Back), certificate);
    }
}
