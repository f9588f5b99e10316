using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>The rows of a definition, as the evaluator writes values.</summary>
internal sealed class SparseTable(IEnumerable<(Affine?[] Arguments, Affine Value)> given)
{
    private readonly Dictionary<Affine?[], Affine> rows = given.ToDictionary(SameArguments);

    public static IEqualityComparer<Affine?[]> SameArguments { get; } = EqualityComparer<Affine?[]>.Create(
        (a, b) => a!.SequenceEqual(b!), row => row.Aggregate(0, (hash, each) => (hash * 1009) + each.GetHashCode()));

    /// <summary>Whether a row may have these arguments. Its value is null unless it certainly does.</summary>
    public bool TryFind(Affine?[] arguments, Budget budget, out Affine? value)
    {
        value = rows.TryGetValue(arguments, out Affine found) ? (Affine?)found : null;
        if (Array.TrueForAll(arguments, each => each?.Exact is not null))
            return value is not null;
        foreach (Affine?[] row in rows.Keys)
        {
            budget.Charge(row.Length);
            if (!row.Where((own, i) => Affine.Compare(arguments[i], own) is not (null or 0)).Any())
                return true;
        }
        return false;
    }
}
