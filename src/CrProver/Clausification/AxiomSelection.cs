using System.Runtime.InteropServices;
using CrProver.Logic;

namespace CrProver.Clausification;

/// <summary>
/// SInE. An axiom is taken to define its rarest symbols, and each of those triggers it. The goal's symbols trigger the
/// axioms at distance 1, their symbols those at distance 2, and so on.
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
        Func<InputClause, bool> isSeed = form.Clauses.Any(clause => clause.IsGoal)
            ? clause => clause.IsGoal
            : clause => clause.Source.Role == Role.Hypothesis;
        var distances = new int[form.Clauses.Count];
        if (!form.Clauses.Any(isSeed))
            return distances;

        List<Axiom> axioms = Group(form, isSeed);
        Spread(axioms, Triggers(axioms, form.Signature.Count, tolerance));
        foreach (Axiom axiom in axioms)
        {
            foreach (int clause in axiom.Clauses)
                distances[clause] = axiom.Distance;
        }
        return distances;
    }

    /// <summary>One axiom for each source, after a first one that holds all the seeds.</summary>
    private static List<Axiom> Group(ClauseForm form, Func<InputClause, bool> isSeed)
    {
        List<Axiom> axioms = [new Axiom { Distance = 0 }];
        var bySource = new Dictionary<InputFormula, Axiom>(ReferenceEqualityComparer.Instance);
        for (int i = 0; i < form.Clauses.Count; i++)
        {
            InputClause clause = form.Clauses[i];
            Axiom? axiom = axioms[0];
            if (!isSeed(clause) && !bySource.TryGetValue(clause.Source, out axiom))
            {
                axioms.Add(axiom = new Axiom());
                if (clause is not StatedClause)
                    bySource[clause.Source] = axiom;
            }
            axiom.Clauses.Add(i);
        }

        var collector = new SymbolCollector(form.Signature, form.Terms);
        foreach (Axiom axiom in axioms)
        {
            collector.Clear();
            foreach (int clause in axiom.Clauses)
                collector.Add(form.Clauses[clause].Literals);

            // A Skolem function would always be its axiom's rarest symbol, and nothing would reach it.
            axiom.Symbols = [.. collector.Symbols.Where(symbol => !form.Signature[symbol].IsIntroduced)];
        }
        return axioms;
    }

    /// <summary>The axioms that each symbol triggers.</summary>
    private static List<Axiom>?[] Triggers(List<Axiom> axioms, int symbolCount, double tolerance)
    {
        var commonness = new int[symbolCount];
        foreach (Axiom axiom in axioms)
        {
            foreach (Symbol symbol in axiom.Symbols)
                commonness[symbol.Id]++;
        }
        var triggered = new List<Axiom>?[symbolCount];
        foreach (Axiom axiom in CollectionsMarshal.AsSpan(axioms)[1..])
        {
            int rarest = int.MaxValue;
            foreach (Symbol symbol in axiom.Symbols)
                rarest = Math.Min(rarest, commonness[symbol.Id]);
            foreach (Symbol symbol in axiom.Symbols)
            {
                if (commonness[symbol.Id] <= tolerance * rarest)
                    (triggered[symbol.Id] ??= []).Add(axiom);
            }
        }
        return triggered;
    }

    private static void Spread(List<Axiom> axioms, List<Axiom>?[] triggered)
    {
        // An axiom of pure equality or arithmetic has no trigger, yet bears on everything.
        foreach (Axiom axiom in axioms.Skip(1).Where(axiom => axiom.Symbols.Length == 0))
            axiom.Distance = 1;
        var reached = new Queue<Axiom>([axioms[0]]);
        while (reached.TryDequeue(out Axiom? axiom))
        {
            foreach (Symbol symbol in axiom.Symbols)
            {
                foreach (Axiom next in CollectionsMarshal.AsSpan(triggered[symbol.Id]))
                {
                    if (next.Distance != Unreached)
                        continue;
                    next.Distance = axiom.Distance + 1;
                    reached.Enqueue(next);
                }
                triggered[symbol.Id] = null;
            }
        }
    }

    private sealed class Axiom
    {
        public List<int> Clauses { get; } = [];

        public Symbol[] Symbols { get; set; } = [];

        public int Distance { get; set; } = Unreached;
    }
}
