using CrProver.Logic;

namespace CrProver.Clausification;

/// <summary>The clauses of one statement, by their numbers, and the user's symbols in them.</summary>
internal sealed class Axiom
{
    public List<int> Clauses { get; } = [];

    public Symbol[] Symbols { get; set; } = [];
}

/// <summary>
/// A clause form by statements, for choosing among them. The first axiom holds the seeds: the goal's clauses, or with
/// no goal those of the hypotheses. Searches share it and never change it.
/// </summary>
internal sealed class AxiomSet
{
    private readonly int[][] users;

    public AxiomSet(ClauseForm form)
    {
        Form = form;
        Axioms = Group(form);
        var collector = new SymbolCollector(form.Signature, form.Terms);
        int[] counts = new int[form.Signature.Count];
        foreach (Axiom axiom in Axioms)
        {
            collector.Clear();
            foreach (int clause in axiom.Clauses)
                collector.Add(form.Clauses[clause].Literals);

            // A Skolem function would always be its axiom's rarest symbol, and nothing would reach it.
            axiom.Symbols = [.. collector.Symbols.Where(symbol => !form.Signature[symbol].IsIntroduced)];
            foreach (Symbol symbol in axiom.Symbols)
                counts[symbol.Id]++;
        }
        users = Array.ConvertAll(counts, count => count == 0 ? [] : new int[count]);
        for (int i = Axioms.Count - 1; i >= 0; i--)
        {
            foreach (Symbol symbol in Axioms[i].Symbols)
                users[symbol.Id][--counts[symbol.Id]] = i;
        }
    }

    public ClauseForm Form { get; }

    public IReadOnlyList<Axiom> Axioms { get; }

    public bool HasSeeds => Axioms[0].Clauses.Count > 0;

    /// <summary>The numbers of the axioms that have it, in order.</summary>
    public int[] UsersOf(Symbol symbol) => users[symbol.Id];

    private static List<Axiom> Group(ClauseForm form)
    {
        bool hasGoal = form.Clauses.Any(clause => clause.IsGoal);
        List<Axiom> axioms = [new Axiom()];
        var bySource = new Dictionary<InputFormula, Axiom>(ReferenceEqualityComparer.Instance);
        for (int i = 0; i < form.Clauses.Count; i++)
        {
            InputClause clause = form.Clauses[i];
            Axiom? axiom = axioms[0];
            bool isSeed = hasGoal ? clause.IsGoal : clause.Source.Role == Role.Hypothesis;
            if (!isSeed && !bySource.TryGetValue(clause.Source, out axiom))
            {
                axioms.Add(axiom = new Axiom());
                if (clause is not StatedClause)
                    bySource[clause.Source] = axiom;
            }
            axiom.Clauses.Add(i);
        }
        return axioms;
    }
}
