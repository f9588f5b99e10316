using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>An instance that a complete trail does not make true.</summary>
internal readonly record struct Unsatisfied(GeneralClause Clause, Term[] Bindings, Truth Truth);

/// <summary>
/// Looks for the instances that a complete trail does not make true, among clauses that have too many to make
/// beforehand. That is Ge and de Moura's model-based instantiation, with the oldest terms first.
/// </summary>
internal sealed class WideClauses(TrailSpace space, Joins joins, Valuation valuation)
{
    /// <summary>For how many more items it seeks conflicts, once it has enough instances with new atoms.</summary>
    private const int Persistence = 2000;

    private readonly TermBank terms = space.Terms;

    // It takes so many instances of a clause with each value.
    private readonly int most = space.Settings.FalseInstances;
    private readonly int[] counts = new int[(int)Truth.True];
    private readonly List<Unsatisfied> found = [];
    private Term[] bindings = [];
    private int visits;

    /// <summary>The next call reuses the list.</summary>
    public List<Unsatisfied> Find()
    {
        found.Clear();
        foreach (GeneralClause clause in joins.Wide)
        {
            (bindings, visits) = (new Term[clause.VariableCount], 0);
            Array.Clear(counts);
            Search(clause, step: 0, Truth.False);
        }
        return found;
    }

    /// <param name="sofar">The greatest value of the literals that are ground by now.</param>
    private void Search(GeneralClause clause, int step, Truth sofar)
    {
        if (step == clause.Join.Length)
        {
            if (counts[(int)sofar]++ < most)
                found.Add(new Unsatisfied(clause, [.. bindings], sofar));
            return;
        }
        JoinStep next = clause.Join[step];
        List<Term> items = joins.MeetingOf(next, bindings).Items;
        space.Budget.Charge(2 + (items.Count / 2));
        foreach (Term item in items)
        {
            if (!IsLive(item, next))
                continue;
            if (IsEnough(sofar) || space.Budget.IsExhausted)
                return;
            if (next.Match(terms, item, bindings) && valuation.Of(next.Settled, bindings) is < Truth.True and var value)
                Search(clause, step + 1, value > sofar ? value : sofar);
        }
    }

    private bool IsEnough(Truth sofar) => counts[(int)Truth.False] >= most
        || (counts[(int)Truth.Absent] >= most && (sofar >= Truth.Absent || ++visits > Persistence))
        || (sofar >= Truth.New && counts[(int)sofar] >= most);

    private bool IsLive(Term item, JoinStep step) => step.Pattern.IsVariable
        ? space.Universe.AreRepresentatives([item])
        : space.Ground.IsTrue(space.Atoms.Find(item)!.Value)
            && space.Universe.AreRepresentatives(terms.Arguments(item));
}
