using CrProver.Logic;

namespace CrProver.Clausification;

/// <summary>What is kept or dropped as one: statements or clauses by their numbers, and the user's symbols.</summary>
internal sealed record Axiom(int[] Members, Symbol[] Symbols);

/// <summary>
/// A problem or a clause form by statements, for choosing among them. The first axiom holds the seeds: the goal, or
/// with no goal the hypotheses. Searches share it and never change it.
/// </summary>
internal sealed class AxiomSet
{
    private readonly int[][] users;

    private AxiomSet(Signature signature, TermBank terms, IEnumerable<int[]> groups, Action<SymbolCollector, int> add)
    {
        var collector = new SymbolCollector(signature, terms);
        int[] counts = new int[signature.Count];
        List<Axiom> axioms = [];
        foreach (int[] members in groups)
        {
            collector.Clear();
            foreach (int member in members)
                add(collector, member);

            // A Skolem function would always be its axiom's rarest symbol, and nothing would reach it.
            axioms.Add(new Axiom(members, [.. collector.Symbols.Where(symbol => !signature[symbol].IsIntroduced)]));
            foreach (Symbol symbol in axioms[^1].Symbols)
                counts[symbol.Id]++;
        }
        (Axioms, users) = (axioms, Array.ConvertAll(counts, count => count == 0 ? [] : new int[count]));
        for (int i = axioms.Count - 1; i >= 0; i--)
        {
            foreach (Symbol symbol in axioms[i].Symbols)
                users[symbol.Id][--counts[symbol.Id]] = i;
        }
    }

    public IReadOnlyList<Axiom> Axioms { get; }

    public int SymbolCount => users.Length;

    public bool HasSeeds => Axioms[0].Members.Length > 0;

    /// <summary>For each axiom, how many have its rarest symbol. That is 0 if it has no symbol.</summary>
    public int[] Rarest => field ??=
        [.. Axioms.Select(axiom => axiom.Symbols is [] ? 0 : axiom.Symbols.Min(symbol => UsersOf(symbol).Length))];

    /// <param name="awaitsGoal">Whether a goal is still to come, so that the hypotheses are no seeds.</param>
    public static AxiomSet Of(Problem problem, bool awaitsGoal = false)
    {
        IReadOnlyList<InputFormula> formulas = problem.Formulas;
        bool hasGoal = awaitsGoal || formulas.Any(input => input.IsGoal);
        bool IsSeed(int i) => hasGoal ? formulas[i].IsGoal : formulas[i].Role == Role.Hypothesis;
        IEnumerable<int> all = Enumerable.Range(0, formulas.Count);
        IEnumerable<int[]> groups = all.Where(i => !IsSeed(i)).Select(i => new[] { i }).Prepend([.. all.Where(IsSeed)]);
        return new AxiomSet(problem.Signature, problem.Terms, groups, (collector, i) => collector.Add(formulas[i]));
    }

    public static AxiomSet Of(ClauseForm form) => new(
        form.Signature, form.Terms, Group(form), (collector, i) => collector.Add(form.Clauses[i].Literals));

    /// <summary>The numbers of the axioms that have it, in order.</summary>
    public int[] UsersOf(Symbol symbol) => users[symbol.Id];

    private static IEnumerable<int[]> Group(ClauseForm form)
    {
        bool hasGoal = form.Clauses.Any(clause => clause.IsGoal);
        List<List<int>> groups = [[]];
        var bySource = new Dictionary<InputFormula, List<int>>(ReferenceEqualityComparer.Instance);
        for (int i = 0; i < form.Clauses.Count; i++)
        {
            InputClause clause = form.Clauses[i];
            List<int>? group = groups[0];
            bool isSeed = hasGoal ? clause.IsGoal : clause.Source.Role == Role.Hypothesis;
            if (!isSeed && !bySource.TryGetValue(clause.Source, out group))
            {
                groups.Add(group = []);
                if (clause is not StatedClause)
                    bySource[clause.Source] = group;
            }
            group.Add(i);
        }
        return groups.Select(group => group.ToArray());
    }
}
