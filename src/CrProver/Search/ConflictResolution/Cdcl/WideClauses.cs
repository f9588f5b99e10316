using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// Looks for instances that a complete trail leaves false, among clauses that have too many to make beforehand.
/// </summary>
internal sealed class WideClauses(TermBank terms, GroundAtoms atoms, Joins joins, Universe universe, Budget budget, InstanceSink sink)
{
    private const int MostPerClause = 8;

    private Term[] bindings = [];
    private int found;

    /// <summary>False if the trail satisfies them all.</summary>
    public bool TryFalsify()
    {
        List<(GeneralClause Clause, Term[] Bindings)> instances = [];
        foreach (GeneralClause clause in joins.Wide)
        {
            (bindings, found) = (new Term[clause.VariableCount], 0);
            Search(clause, step: 0, instances);
        }
        foreach ((GeneralClause clause, Term[] values) in instances)
            sink(clause, values);
        return instances.Count > 0;
    }

    private void Search(GeneralClause clause, int step, List<(GeneralClause, Term[])> instances)
    {
        if (step == clause.Join.Length)
        {
            instances.Add((clause, [.. bindings]));
            found++;
            return;
        }
        JoinStep next = clause.Join[step];
        foreach (Term item in ItemsOf(next))
        {
            budget.Charge(2);
            if (found == MostPerClause || budget.IsExhausted)
                return;
            if ((next.Pattern.IsVariable || atoms.Ground.IsTrue(atoms.Find(item)!.Value))
                && next.Match(terms, item, bindings) && !HasTrue(next.Settled))
            {
                Search(clause, step + 1, instances);
            }
        }
    }

    private List<Term> ItemsOf(JoinStep step) => step.Pattern.IsVariable ? universe.Of(step.Sort)
        : joins.RelationOf(terms.Head(step.Pattern)).For(step, bindings).Items;

    /// <summary>An atom that the trail lacks is false.</summary>
    private bool HasTrue(Literal[] literals)
    {
        foreach (Literal literal in literals)
        {
            budget.Charge(3);
            if (atoms.Find(literal, bindings) is { } known ? atoms.Ground.IsTrue(known) : !literal.IsPositive)
                return true;
        }
        return false;
    }
}
