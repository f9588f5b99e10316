using CrProver.Logic;

namespace CrProver.Clausification;

/// <param name="Count">How many axioms to keep. With 0, all.</param>
/// <param name="Spread">In percent: how relevant a round's new symbols are, beside those of the round before.</param>
/// <param name="Rarity">In percent: the power to which a symbol's rarity is raised to give its weight.</param>
/// <param name="Triggered">In percent: what an axiom gains from being at SInE's distance 1. That halves by steps.</param>
internal sealed record FocusSettings(int Count = 0, int Spread = 80, int Rarity = 200, int Triggered = 30);

/// <summary>
/// Keeps the axioms that are most relevant to the goal, before any preprocessing, so that a slice costs what its own
/// axioms cost. As in Meng and Paulson's filter, an axiom scores the share of its symbols that are relevant, and the
/// symbols of those that are taken become relevant in turn.
/// </summary>
internal sealed class Focus
{
    private const int FirstRound = 8;

    private readonly AxiomSet set;
    private readonly double[] weights, totals, scores;
    private readonly bool[] isRelevant, isTaken;

    private Focus(AxiomSet set, FocusSettings settings, double tolerance)
    {
        this.set = set;
        int axioms = set.Axioms.Count, symbols = set.Form.Signature.Count;
        (isRelevant, isTaken) = (new bool[symbols], new bool[axioms]);
        (weights, totals) = (new double[symbols], new double[axioms]);
        for (int i = 0; i < symbols; i++)
        {
            int[] users = set.UsersOf(new Symbol(i));
            weights[i] = users is [] ? 0 : Math.Pow(Math.Log(2.0 * axioms / users.Length), settings.Rarity / 100.0);
            foreach (int user in users)
                totals[user] += weights[i];
        }
        scores = Array.ConvertAll(
            AxiomSelection.Distances(set, tolerance), steps => Math.ScaleB(settings.Triggered / 50.0, -steps));
    }

    /// <summary>Some of the form's clauses, in their order. Without seeds, the form itself.</summary>
    public static ClauseForm On(AxiomSet set, FocusSettings settings, double tolerance)
    {
        if (!set.HasSeeds || settings.Count >= set.Axioms.Count - 1)
            return set.Form;
        var focus = new Focus(set, settings, tolerance);
        List<int> clauses = [];
        List<int> round = [0, .. Enumerable.Range(1, set.Axioms.Count - 1).Where(i => set.Axioms[i].Symbols is [])];
        (int taken, double relevance) = (0, 1);
        while (round.Count > 0)
        {
            foreach (int axiom in round)
            {
                clauses.AddRange(set.Axioms[axiom].Clauses);
                focus.Take(axiom, relevance);
            }
            round = focus.Best(Math.Min(FirstRound + (taken / 2), settings.Count - taken));
            (taken, relevance) = (taken + round.Count, relevance * settings.Spread / 100);
        }
        return set.Form with { Clauses = [.. clauses.Order().Select(i => set.Form.Clauses[i])], IsPartial = true };
    }

    private void Take(int axiom, double relevance)
    {
        isTaken[axiom] = true;
        foreach (Symbol symbol in set.Axioms[axiom].Symbols)
        {
            foreach (int user in isRelevant[symbol.Id] ? [] : set.UsersOf(symbol))
                scores[user] += relevance * weights[symbol.Id] / totals[user];
            isRelevant[symbol.Id] = true;
        }
    }

    /// <summary>Of those that are left and have a relevant symbol. Later statements win ties.</summary>
    private List<int> Best(int count)
    {
        PriorityQueue<int, double> best = new();
        for (int i = scores.Length - 1; i >= 0 && count > 0; i--)
        {
            if (isTaken[i] || scores[i] == 0)
                continue;
            if (best.Count < count)
                best.Enqueue(i, scores[i]);
            else
                best.EnqueueDequeue(i, scores[i]);
        }
        return [.. best.UnorderedItems.Select(item => item.Element)];
    }
}
