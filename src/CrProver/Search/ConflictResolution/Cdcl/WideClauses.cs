using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>An instance that a complete trail does not make true.</summary>
internal readonly record struct Unsatisfied(GeneralClause Clause, Term[] Bindings, Truth Truth);

/// <summary>
/// Looks for the instances that a complete trail does not make true, among clauses that have too many to make
/// beforehand. That is Ge and de Moura's model-based instantiation, with the oldest terms first.
/// </summary>
internal sealed class WideClauses(TermBank terms, GroundAtoms atoms, Joins joins, Universe universe, Valuation valuation, Budget budget)
{
    private readonly int[] counts = new int[(int)Truth.True];
    private Term[] bindings = [];
    private int visits;

    /// <summary>For each clause, and for each value that an instance can have.</summary>
    public int Most { get; init; }

    public void AddTo(List<Unsatisfied> found)
    {
        foreach (GeneralClause clause in joins.Wide)
        {
            (bindings, visits) = (new Term[clause.VariableCount], 0);
            Array.Clear(counts);
            Search(clause, step: 0, Truth.False, found);
        }
    }

    private void Search(GeneralClause clause, int step, Truth sofar, List<Unsatisfied> found)
    {
        if (step == clause.Join.Length)
        {
            if (counts[(int)sofar]++ < Most)
                found.Add(new Unsatisfied(clause, [.. bindings], sofar));
            return;
        }
        JoinStep next = clause.Join[step];
        List<Term> items = next.Pattern.IsVariable ? universe.Of(next.Sort) : joins.RelationOf(terms.Head(next.Pattern)).For(next, bindings).Items;
        budget.Charge(2 + (items.Count / 2));
        foreach (Term item in items)
        {
            if (!IsLive(item, next))
                continue;
            if (IsEnough(sofar) || budget.IsExhausted)
                return;
            if (next.Match(terms, item, bindings) && valuation.Of(next.Settled, bindings) is not Truth.True and var value)
                Search(clause, step + 1, value > sofar ? value : sofar, found);
        }
    }

    private bool IsEnough(Truth sofar) => counts[(int)Truth.False] >= Most
        || (counts[(int)Truth.Absent] >= Most && (sofar >= Truth.Absent || ++visits > 2000))
        || (sofar >= Truth.New && counts[(int)sofar] >= Most);

    private bool IsLive(Term item, JoinStep step)
    {
        if (step.Pattern.IsVariable)
            return valuation.IsRepresentative(item);
        if (!atoms.Ground.IsTrue(atoms.Find(item)!.Value))
            return false;
        foreach (Term argument in terms.Arguments(item))
        {
            if (!valuation.IsRepresentative(argument))
                return false;
        }
        return true;
    }
}
