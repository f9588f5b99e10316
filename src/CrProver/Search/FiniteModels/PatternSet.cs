using CrProver.Logic;

namespace CrProver.Search.FiniteModels;

/// <summary>What the values of one open variable mean to an atom.</summary>
internal enum Spread
{
    /// <summary>It is false for all values but those listed.</summary>
    OnlyListed,

    /// <summary>The values that are not listed all have the same effect.</summary>
    OthersAlike,

    /// <summary>Any two values may differ in effect.</summary>
    Any,
}

/// <summary>
/// A predicate that is true on the instances of some patterns. A pattern's entry is an element, or <c>~i</c> for the
/// variable that first stands at position i. In a query, <c>~v</c> stands for the open variable v.
/// </summary>
internal sealed class PatternSet : Interpretation
{
    private const int Yes = 1, No = 0;

    private readonly HashSet<int[]> members = new(TupleComparer.Instance);
    private readonly Index facts = new(), general = new();

    public IEnumerable<int[]> Patterns => general.All.Concat(facts.All);

    public int Count => members.Count;

    /// <summary>Whether no pattern has a variable.</summary>
    public bool HasOnlyFacts => general.All.Count == 0;

    /// <summary>The patterns without variables that have the element at the position.</summary>
    public List<int[]> FactsWith(int position, int element) => facts.Bucket(position, element);

    public void Add(int[] pattern)
    {
        if (members.Add(pattern))
            (IsGround(pattern) ? facts : general).Add(pattern);
    }

    /// <summary>1 or 0 if the atom is surely true or surely false, else an open variable that may settle it.</summary>
    public int Evaluate(ReadOnlySpan<int> query, Budget budget)
    {
        int result = No;
        foreach (List<int[]> bucket in general.Candidates(query))
        {
            budget.Charge(bucket.Count);
            foreach (int[] pattern in bucket)
            {
                int match = Match(pattern, query);
                if (match == Yes)
                    return Yes;
                result = result == No ? match : result;
            }
        }
        if (IsGround(query))
            return members.GetAlternateLookup<ReadOnlySpan<int>>().Contains(query) ? Yes : No;
        List<int[]> candidates = facts.Candidates(query)[0];
        for (int i = 0; i < candidates.Count && result == No; i++, budget.Charge(1))
            result = Match(candidates[i], query);
        return result;
    }

    /// <summary>A bound on how many patterns fit the query.</summary>
    public int Estimate(ReadOnlySpan<int> query) => facts.Candidates(query).Count + general.Candidates(query).Count;

    /// <summary>
    /// Lists, with repeats, the values that the patterns that fit the query ask of one of its variables.
    /// </summary>
    public Spread ListValues(ReadOnlySpan<int> query, int variable, List<int> values)
    {
        Spread spread = Spread.OnlyListed;
        Buckets patterns = general.Candidates(query);
        ReadOnlySpan<List<int[]>> buckets = [facts.Candidates(query)[0], patterns[0], patterns[1]];
        foreach (List<int[]> bucket in buckets)
        {
            foreach (int[] pattern in bucket)
            {
                if (Match(pattern, query) != No)
                    spread = (Spread)Math.Max((int)spread, (int)ListValue(pattern, query, ~variable, values));
            }
        }
        return spread;
    }

    private static Spread ListValue(int[] pattern, ReadOnlySpan<int> query, int open, List<int> values)
    {
        Spread spread = Spread.OthersAlike;
        for (int i = 0; i < pattern.Length; i++)
        {
            for (int j = 0; query[i] == open && j < pattern.Length; j++)
            {
                int asked = pattern[i] >= 0 ? pattern[i] : pattern[j] == pattern[i] ? query[j] : open;
                if (asked >= 0)
                {
                    values.Add(asked);
                    return Spread.OnlyListed;
                }
                spread = asked == open ? spread : Spread.Any;
            }
        }
        return spread;
    }

    private static int Match(int[] pattern, ReadOnlySpan<int> query)
    {
        int result = Yes;
        for (int i = 0; i < pattern.Length; i++)
        {
            int asked = pattern[i] >= 0 ? pattern[i] : query[~pattern[i]];
            if (asked == query[i])
                continue;
            if (asked >= 0 && query[i] >= 0)
                return No;
            result = result == Yes ? Math.Min(asked, query[i]) : result;
        }
        return result;
    }

    private static bool IsGround(ReadOnlySpan<int> tuple) => !tuple.ContainsAnyInRange(int.MinValue, -1);

    /// <summary>The patterns with a given element at some position, and those with a variable there.</summary>
    [InlineArray(2)]
    private struct Buckets
    {
        private List<int[]> first;

        public readonly int Count => this[0].Count + this[1].Count;
    }

    private sealed class Index
    {
        private const int AnyElement = -1;

        private readonly Dictionary<(int Position, int Element), List<int[]>> buckets = [];
        private readonly List<int[]> none = [];

        public List<int[]> All { get; } = [];

        public void Add(int[] pattern)
        {
            All.Add(pattern);
            for (int i = 0; i < pattern.Length; i++)
            {
                (int, int) key = (i, Math.Max(pattern[i], AnyElement));
                (CollectionsMarshal.GetValueRefOrAddDefault(buckets, key, out _) ??= []).Add(pattern);
            }
        }

        /// <summary>All patterns that fit the query, among as few others as one position can ensure.</summary>
        public Buckets Candidates(ReadOnlySpan<int> query)
        {
            var best = default(Buckets);
            (best[0], best[1]) = (All, none);
            for (int i = 0; i < query.Length && best.Count > 2; i++)
            {
                if (query[i] < 0)
                    continue;
                (List<int[]> exact, List<int[]> open) = (Bucket(i, query[i]), Bucket(i, AnyElement));
                if (exact.Count + open.Count < best.Count)
                    (best[0], best[1]) = (exact, open);
            }
            return best;
        }

        public List<int[]> Bucket(int position, int element) =>
            buckets.TryGetValue((position, element), out List<int[]>? bucket) ? bucket : none;
    }
}
