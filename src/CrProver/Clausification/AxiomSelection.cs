using CrProver.Logic;

namespace CrProver.Clausification;

/// <summary>
/// Hoder and Voronkov's SInE. An axiom is taken to define its rarest symbols, and each of those triggers it. The goal's
/// symbols trigger the axioms at distance 1, their symbols those at distance 2, and so on.
/// </summary>
internal static class AxiomSelection
{
    public const int Unreached = int.MaxValue;

    /// <summary>
    /// The distance of each clause, which is that of its source formula. Goal clauses are at 0. With no goal the
    /// hypotheses are, and with neither all clauses are.
    /// </summary>
    /// <param name="tolerance">How many times as common as an axiom's rarest symbol a trigger may be.</param>
    public static int[] Distances(ClauseForm form, double tolerance)
    {
        var set = AxiomSet.Of(form);
        int[] distances = new int[form.Clauses.Count];
        foreach ((Axiom axiom, int distance) in set.Axioms.Zip(set.HasSeeds ? Distances(set, tolerance) : []))
        {
            foreach (int clause in axiom.Members)
                distances[clause] = distance;
        }
        return distances;
    }

    /// <summary>The distance of each axiom.</summary>
    /// <param name="goal">The symbols of a goal that is not in the set.</param>
    public static int[] Distances(AxiomSet set, double tolerance, Symbol[]? goal = null)
    {
        // An axiom of pure equality or arithmetic has no trigger, yet bears on everything.
        int[] rarest = set.Rarest, distances = Array.ConvertAll(rarest, users => users == 0 ? 1 : Unreached);
        distances[0] = 0;
        Symbol[] seeds = [.. set.Axioms[0].Symbols, .. goal ?? []];
        bool[] isReached = new bool[set.SymbolCount];
        var reached = new Queue<int>([0]);
        while (reached.TryDequeue(out int axiom))
        {
            foreach (Symbol symbol in axiom == 0 ? seeds : set.Axioms[axiom].Symbols)
            {
                int[] users = isReached[symbol.Id] ? [] : set.UsersOf(symbol);
                isReached[symbol.Id] = true;
                foreach (int user in users)
                {
                    if (distances[user] != Unreached || users.Length > tolerance * rarest[user])
                        continue;
                    distances[user] = distances[axiom] + 1;
                    reached.Enqueue(user);
                }
            }
        }
        return distances;
    }
}
