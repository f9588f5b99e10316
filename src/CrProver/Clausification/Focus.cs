using System.Collections.Concurrent;
using CrProver.Logic;

namespace CrProver.Clausification;

/// <summary>
/// Chooses the axioms that are most relevant to the goal. As in Meng and Paulson's filter, an axiom scores the share
/// of its symbols that are relevant, and the symbols of those that are taken become relevant in turn.
/// </summary>
internal sealed class Focus(AxiomSet set)
{
    private const int FirstRound = 8;

    private readonly ConcurrentDictionary<double, int[]> distances = new();
    private ConcurrentDictionary<int, Weights> weights = new();
    private Symbol[]? goal;

    /// <summary>For a goal with these symbols that is not in the set. The two share their tables.</summary>
    public Focus On(Symbol[] symbols) => new(set) { weights = weights, goal = symbols };

    /// <summary>The numbers of the statements to keep, in order. Null if that is all, or with no seeds.</summary>
    public int[]? Choose(FocusSettings settings, double tolerance)
    {
        if ((goal is null && !set.HasSeeds) || settings.Count >= set.Axioms.Count - 1)
            return null;
        double[] scores = Array.ConvertAll(
            distances.GetOrAdd(tolerance, _ => AxiomSelection.Distances(set, tolerance, goal)),
            steps => steps < 30 ? settings.Triggered / 50.0 / (1 << steps) : 0);
        (double[] ofSymbols, double[] ofAxioms) = weights.GetOrAdd(settings.Rarity, Weigh);
        bool[] isRelevant = new bool[set.SymbolCount];
        List<int> members = [];
        Symbol[] seeds = [.. set.Axioms[0].Symbols, .. goal ?? []];
        List<int> round = [0, .. Enumerable.Range(1, set.Axioms.Count - 1).Where(i => set.Rarest[i] == 0)];
        for ((int taken, double relevance) = (0, 1); round.Count > 0; relevance *= settings.Spread / 100.0)
        {
            foreach (int axiom in round)
            {
                members.AddRange(set.Axioms[axiom].Members);
                scores[axiom] = double.NegativeInfinity;
                foreach (Symbol symbol in axiom == 0 ? seeds : set.Axioms[axiom].Symbols)
                {
                    foreach (int user in isRelevant[symbol.Id] ? [] : set.UsersOf(symbol))
                        scores[user] += relevance * ofSymbols[symbol.Id] / ofAxioms[user];
                    isRelevant[symbol.Id] = true;
                }
            }
            round = Best(scores, Math.Min(FirstRound + (taken / 2), settings.Count - taken));
            taken += round.Count;
        }
        return [.. members.Order()];
    }

    /// <summary>Of those that are left and have a relevant symbol. Later statements win ties.</summary>
    private static List<int> Best(double[] scores, int count)
    {
        PriorityQueue<int, double> best = new();
        double least = 0;
        for (int i = scores.Length - 1; i >= 0 && count > 0; i--)
        {
            if (scores[i] <= least)
                continue;
            if (best.Count == count)
                best.Dequeue();
            best.Enqueue(i, scores[i]);
            if (best.Count == count)
                best.TryPeek(out _, out least);
        }
        return [.. best.UnorderedItems.Select(item => item.Element)];
    }

    private Weights Weigh(int rarity)
    {
        var all = new Weights(new double[set.SymbolCount], new double[set.Axioms.Count]);
        for (int i = 0; i < set.SymbolCount; i++)
        {
            int[] users = set.UsersOf(new Symbol(i));
            if (users is not [])
                all.OfSymbols[i] = Math.Pow(Math.Log(2.0 * set.Axioms.Count / users.Length), rarity / 100.0);
            foreach (int user in users)
                all.OfAxioms[user] += all.OfSymbols[i];
        }
        return all;
    }

    private sealed record Weights(double[] OfSymbols, double[] OfAxioms);
}
