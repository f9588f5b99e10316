using CrProver.Logic;

namespace CrProver.Clausification.Simplification;

/// <summary>Unfolds each function that a clause defines, unless terms would blow up, and drops the clause.</summary>
/// <param name="withGuards">If not, only units define.</param>
internal sealed class FunctionUnfolding(WorkingSet set, bool withGuards)
{
    private const int MaxGuardedLength = 8;

    // One unfolding may take a clause to twice its size and a little more. So may all of them take the whole set.
    private const int ExtraForClause = 32, ExtraForSet = 2000;

    // A proof gives the path of each rewrite, so its size is quadratic in the depth.
    private const int MaxDepth = 256;

    private readonly long maxTotalSize = (2 * set.TotalSize) + ExtraForSet;
    private readonly ClauseCleaner cleaner = new(set.Terms);
    private readonly SymbolCollector collector = new(set.Signature, set.Terms);
    private readonly List<int>?[] clausesWith = new List<int>?[set.Signature.Count];
    private int indexed;

    /// <summary>A rewritten clause joins the end of the set, and so gets its turn too.</summary>
    public void Run()
    {
        for (int number = 0; number < set.Bound && !set.IsOutOfWork; number++)
        {
            for (int side = 0; set.Holds(number) && side < 2 * Candidates(set[number]); side++)
                TryUnfold(number, side / 2, rightToLeft: side % 2 == 1);
        }
    }

    /// <summary>
    /// How many of its literals may be a definition. A longer clause is passed over, at the same charge.
    /// </summary>
    private int Candidates(InputClause clause) =>
        withGuards && clause.Literals.Length is > 1 and <= MaxGuardedLength ? clause.Literals.Length : 1;

    private void TryUnfold(int defining, int position, bool rightToLeft)
    {
        set.Budget.Charge(1);
        if (set[defining].Literals.Length != Candidates(set[defining])
            || FunctionDefinition.Of(
                set[defining], position, rightToLeft, set.Signature, set.Terms) is not { } definition)
        {
            return;
        }
        int[] users = [.. ClausesWith(set.Terms.Head(definition.Head)).Where(set.Holds)];
        List<InputClause> rewritten = [];
        long totalSize = set.TotalSize;
        foreach (InputClause old in users.Where(number => number != defining).Select(number => set[number]))
        {
            long oldSize = set.Size(old.Literals);
            set.Budget.Charge(50 + (20 * oldSize));
            if (set.IsOutOfWork || Array.Exists(old.Literals, literal => set.Terms.Depth(literal.Atom) > MaxDepth)
                || !definition.AppliesTo(old.Literals, set.Terms))
            {
                return;
            }
            Literal[] unfolded = [.. old.Literals.Select(each => each.With(definition.Unfold(each.Atom, set.Terms)))];
            long newSize = set.Size(unfolded);
            totalSize += newSize - oldSize;
            if (newSize > (2 * oldSize) + ExtraForClause || totalSize > maxTotalSize)
                return;
            if (cleaner.Clean(unfolded, out Term[] variables) is { } literals)
                rewritten.Add(definition.Rewritten(old, literals, variables));
        }
        set.Eliminate(new FunctionElimination(definition.Head, definition.Body), users);
        rewritten.ForEach(set.Add);
    }

    /// <summary>Clauses are indexed only once there is a definition, since most large problems have none.</summary>
    private List<int> ClausesWith(Symbol function)
    {
        for (; indexed < set.Bound; indexed++)
        {
            if (!set.Holds(indexed))
                continue;
            collector.Clear();
            collector.Add(set[indexed].Literals);
            foreach (Symbol symbol in collector.Symbols)
                (clausesWith[symbol.Id] ??= []).Add(indexed);
            set.Budget.Charge(set.Size(set[indexed].Literals));
        }
        List<int> numbers = clausesWith[function.Id]!;
        set.Budget.Charge(20 + numbers.Count);
        return numbers;
    }
}
