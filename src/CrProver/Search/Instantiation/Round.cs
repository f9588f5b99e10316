using CrProver.Search.Theories;

namespace CrProver.Search.Instantiation;

/// <summary>A schema, and terms of the trail for its variables.</summary>
internal sealed record Match(Quantifier Quantifier, Node[] Bindings, int Cost, bool IsConflicting);

/// <summary>
/// Keeps the cheapest of the instances that one candidate model gives. Those that are false in it come before all
/// others, as Reynolds, Tinelli and de Moura proposed.
/// </summary>
internal sealed class Round(GroundSpace space, InstanceSettings settings, Candidate model)
{
    // Hashes: of the instances of all rounds by their terms, and of this round's by their elements. A collision loses
    // an instance, which no answer rests on.
    private readonly HashSet<long> taken = [];
    private readonly Dictionary<long, Match> offers = [];
    private int most;

    /// <summary>No instance that costs more will be taken.</summary>
    public int Ceiling { get; private set; }

    public bool WantsOnlyConflicts { get; private set; }

    public void Start()
    {
        offers.Clear();
        (Ceiling, WantsOnlyConflicts, most) = (Node.Auxiliary - 1, false, settings.Batch + (taken.Count / 4));
    }

    public void Offer(Quantifier quantifier, Node[] bindings, int cost, bool isConflicting)
    {
        Node[] chosen = bindings[..quantifier.Schema.Types.Length];
        space.Budget.Charge(12 + (2 * chosen.Length));
        long key = quantifier.Index;
        for (int i = 0; i < chosen.Length; i++)
        {
            key = Mix(key, model.ElementOf(chosen[i]));
            chosen[i] = (settings.TakesOldest ? model.Oldest(chosen[i]) : chosen[i]).Plain;
        }
        if (cost > Ceiling || (offers.TryGetValue(key, out Match? rival) && rival.Cost <= cost)
            || taken.Contains(KeyOf(quantifier, chosen)))
            return;
        offers[key] = new Match(quantifier, chosen, cost, isConflicting);
        WantsOnlyConflicts |= isConflicting;
        Ceiling = Math.Min(Ceiling, cost + settings.Window);
        if (offers.Count >= 3 * most)
            Thin();
    }

    public List<Match> Finish()
    {
        List<Match> best = [.. Best().Select(offer => offer.Value)];
        foreach (Match match in best)
        {
            taken.Add(KeyOf(match.Quantifier, match.Bindings));
            match.Quantifier.Instances++;
        }
        return best;
    }

    private static long Mix(long key, int part) =>
        (long)(((ulong)key ^ ((ulong)key >> 31)) * 0x9E3779B97F4A7C15) + (0x632BE5ABL * part);

    private static long KeyOf(Quantifier quantifier, Node[] bindings)
    {
        long key = quantifier.Index;
        foreach (Node node in bindings)
            key = Mix(key, node.Index);
        return key;
    }

    private IEnumerable<KeyValuePair<long, Match>> Best() => offers
        .Where(offer => offer.Value.Cost <= Ceiling && (offer.Value.IsConflicting || !WantsOnlyConflicts))
        .OrderBy(offer => offer.Value.Cost).Take(most);

    private void Thin()
    {
        space.Budget.Charge(15L * offers.Count);
        KeyValuePair<long, Match>[] kept = [.. Best()];
        offers.Clear();
        foreach ((long key, Match match) in kept)
            offers[key] = match;
        if (kept.Length == most)
        {
            // What costs as much as the dearest that is kept could not displace it, and the kept ones must stay.
            Ceiling = kept[^1].Value.Cost;
        }
    }
}
