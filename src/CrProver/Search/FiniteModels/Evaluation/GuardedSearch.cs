using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Evaluation;

/// <summary>
/// Decides <c>?[Y]: (r(X,Y) &amp; ...)</c> by walking the facts of r, once for each value of X. So a formula of such
/// quantifiers costs its size times the number of elements and facts.
/// </summary>
internal sealed class GuardedSearch(Evaluator evaluator, Valuation valuation, Budget budget)
{
    private const int Capacity = 1 << 20, Block = 32;

    // More than there can be blocks, and odd so that the keys' hashes spread.
    private const long Stride = (1 << 26) + 15;

    // By the quantifier and a block of elements, with a bit for each element.
    private readonly Dictionary<long, (int Known, int True)> results = [];

    public bool Exists(Node quantifier, Node guard)
    {
        int element = valuation[quantifier.Free[0]], bit = 1 << (element % Block);
        long key = (quantifier.Number * Stride) + (element / Block);
        budget.Charge(2);
        if (results.TryGetValue(key, out (int Known, int True) block) && (block.Known & bit) != 0)
            return (block.True & bit) != 0;
        if (budget.IsExhausted)
            throw new OperationCanceledException();
        bool isFound = Walk(quantifier, guard, element);
        if (results.Count == Capacity)
            results.Clear();
        results[key] = (block.Known | bit, isFound ? block.True | bit : block.True);
        return isFound;
    }

    private bool Walk(Node quantifier, Node guard, int element)
    {
        int given = guard.Parts[0].Number == quantifier.Free[0] ? 0 : 1, variable = guard.Parts[1 - given].Number;
        foreach (int[] fact in ((PatternSet)guard.Value!).FactsWith(given, element))
        {
            budget.Charge(1);
            valuation.Assign(variable, fact[1 - given]);
            bool isWitness = true;
            for (int i = 0; i < quantifier.Parts.Length && isWitness; i++)
                isWitness = quantifier.Parts[i] == guard || evaluator.Evaluate(quantifier.Parts[i]) == Evaluator.True;
            valuation.Open(variable);
            if (isWitness)
                return true;
        }
        return false;
    }
}
