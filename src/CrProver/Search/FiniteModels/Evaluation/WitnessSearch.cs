using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Evaluation;

/// <summary>
/// Looks for values of the open variables that make some formulas true, by backtracking. Formulas that share no open
/// variable are solved apart, and results are remembered, so the cost depends on how tightly variables are linked
/// and not on how many there are.
/// </summary>
internal sealed class WitnessSearch(Evaluator evaluator, Valuation valuation, List<int> extents, Budget budget)
{
    // Gathering one component looks at all the goals that follow, so more goals than this are sorted first.
    private const int FewGoals = 256;

    private readonly Branching branching = new(evaluator, valuation, extents, budget);
    private readonly GuardedSearch guarded = new(evaluator, valuation, budget);
    private readonly Memo memo = new(valuation);
    private readonly List<Goal> goals = [];
    private readonly List<int> values = [];
    private long[] stamps = [];
    private long stamp;

    /// <summary>Whether the quantifier, whose free variables have values, has witnesses.</summary>
    public bool Exists(Node quantifier)
    {
        if (quantifier.Guard is { } guard)
            return guarded.Exists(quantifier, guard);
        memo.Describe(quantifier);
        budget.Charge(10);
        if (!memo.TryFind(out int result, out int[] key))
            result = memo.Store(key, Satisfy(quantifier.Parts) ? Evaluator.True : Evaluator.False);
        return result == Evaluator.True;
    }

    /// <summary>
    /// The value of a routine whose parameters have values. Each may call the one before it many times.
    /// </summary>
    public int Remember(Routine routine)
    {
        if (routine.Body.Kind is NodeKind.Element or NodeKind.Variable or NodeKind.Lookup or NodeKind.Exists)
            return evaluator.Evaluate(routine.Body);
        memo.Describe(routine.Body);
        return memo.TryFind(out int result, out int[] key) ? result : memo.Store(key, evaluator.Evaluate(routine.Body));
    }

    private bool Satisfy(ReadOnlySpan<Node> formulas)
    {
        int start = goals.Count;
        bool isPossible = true;
        for (int i = 0; i < formulas.Length && isPossible; i++)
            isPossible = TryPush(formulas[i]);
        return SatisfyPushed(start, isPossible);
    }

    /// <summary>Makes the formula a goal unless it is true. Fails if it is false.</summary>
    private bool TryPush(Node formula)
    {
        int value = evaluator.Evaluate(formula);
        if (value < 0)
            goals.Add(new Goal(formula, ~value));
        return value != Evaluator.False;
    }

    private bool SatisfyPushed(int start, bool isPossible)
    {
        if (budget.IsExhausted)
            throw new OperationCanceledException();
        int last = goals.Count;
        int[]? ends = isPossible && last - start > FewGoals ? Linkage.Sort(goals.From(start), valuation) : null;
        for (int first = start; isPossible && first < last;)
        {
            int end = GatherComponent(first, ends is null ? last : start + ends[first - start], out bool mayRecur);
            isPossible = mayRecur ? SatisfyOnce(first, end) : Branch(first, end);
            first = end;
        }
        goals.Truncate(start);
        return isPossible;
    }

    private bool SatisfyOnce(int first, int end)
    {
        for (int i = first; i < end; i++)
            memo.Describe(goals[i].Formula);
        budget.Charge(10);
        if (!memo.TryFind(out int result, out int[] key))
            result = memo.Store(key, Branch(first, end) ? Evaluator.True : Evaluator.False);
        return result == Evaluator.True;
    }

    private bool Branch(int first, int end)
    {
        if (end == first + 1 && goals[first].Formula is { Kind: NodeKind.Or or NodeKind.And } junction)
        {
            return junction.Kind == NodeKind.And
                ? Satisfy(junction.Parts)
                : Array.Exists(junction.Parts, part => Satisfy(part.Kind == NodeKind.And ? part.Parts : [part]));
        }

        int firstValue = values.Count;
        int variable = branching.Choose(goals.From(first)[..(end - first)], values);
        bool isFound = false;
        for (int next = firstValue; next < values.Count && !isFound; next++)
        {
            valuation.Assign(variable, values[next]);
            int start = goals.Count;
            bool isPossible = true;
            for (int i = first; i < end && isPossible; i++)
            {
                if (goals[i].Formula.Free.Contains(variable))
                    isPossible = TryPush(goals[i].Formula);
                else
                    goals.Add(goals[i]);
            }
            isFound = SatisfyPushed(start, isPossible);
            valuation.Open(variable);
        }
        values.Truncate(firstValue);
        return isFound;
    }

    /// <summary>
    /// Moves the goals that open variables link to the first one next to it, and returns where they end.
    /// </summary>
    /// <param name="last">No goal from here on is linked to it.</param>
    /// <param name="mayRecur">Whether some variable with a value does not concern them.</param>
    private int GatherComponent(int first, int last, out bool mayRecur)
    {
        if (stamps.Length < extents.Count)
            stamps = new long[extents.Count];
        stamp++;
        Span<Goal> rest = goals.From(first)[..(last - first)];
        (int size, int open, int assigned) = (0, 0, 0);
        for (int before = -1; before < size;)
        {
            before = size;
            budget.Charge(2 * (rest.Length - size));
            for (int i = size; i < rest.Length; i++)
            {
                if (size > 0 && !HasStampedOpenVariable(rest[i].Formula))
                    continue;
                foreach (int variable in rest[i].Formula.Free)
                {
                    if (stamps[variable] != stamp)
                        (valuation.IsOpen(variable) ? ref open : ref assigned)++;
                    stamps[variable] = stamp;
                }
                (rest[size], rest[i]) = (rest[i], rest[size]);
                size++;
            }
        }
        mayRecur = open > 1 && assigned < valuation.AssignedCount;
        return first + size;
    }

    private bool HasStampedOpenVariable(Node formula)
    {
        foreach (int variable in formula.Free)
        {
            if (stamps[variable] == stamp && valuation.IsOpen(variable))
                return true;
        }
        return false;
    }
}
