using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search.Clauses;
using CrProver.Search.Splitting;

namespace CrProver.Search.ConflictResolution;

/// <summary>
/// Deals with the positive clauses that the trail leaves unsatisfied and that do not split. It decides one of their
/// literals, variables and all. Once each has failed, it takes a variable case by case, until the instances split.
/// </summary>
internal sealed class Decider(
    Workspace space, Components components, Branch branch, Dependencies dependencies, Inbox inbox,
    HerbrandUniverse universe, DecisionSettings settings)
{
    private readonly Queue<Clause> undecided = new();
    private int activations;

    public bool HasWork => undecided.Count > 0;

    public bool IsDue => HasWork && activations >= settings.Interval;

    /// <summary>Hears of each clause that is activated.</summary>
    public void Notice(Clause clause)
    {
        activations++;
        if (!clause.IsUnit && Array.TrueForAll(clause.Literals, literal => literal.IsPositive))
            undecided.Enqueue(clause);
    }

    public void Decide()
    {
        activations = 0;
        Clause clause = undecided.Dequeue();
        if (!clause.IsLive || !dependencies.Holds(clause.Assumptions))
            return;
        foreach (Literal literal in settings.Guesses ? clause.Literals : [])
        {
            if (!space.Terms.IsGround(literal.Atom) && TryDecide(literal, clause) is GroundLiteral decision)
            {
                dependencies.Retire(clause, new Assumptions(decision));
                return;
            }
        }
        Instantiate(clause);
    }

    /// <summary>
    /// Decides a literal unless it has been tried. Its conflict teaches the ground engine a clause that blocks it; what
    /// it teaches about the literal's instances need not.
    /// </summary>
    public GroundLiteral? TryDecide(Literal literal, Clause source)
    {
        int known = components.Count;
        GroundLiteral name = components.Name([literal], source, phase: true);
        if (components.Count == known)
            return null;
        branch.Assume(name);
        return name;
    }

    /// <summary>Every ground instance of the clause is an instance of one of the cases.</summary>
    private void Instantiate(Clause clause)
    {
        TermBank terms = space.Terms;
        Term variable = Enumerable.Range(0, clause.VariableCount).Select(Term.Variable)
            .MaxBy(candidate => clause.Literals.Count(literal => terms.Contains(literal.Atom, candidate)));
        space.Budget.Charge(((long)clause.VariableCount * clause.Literals.Length) + (10L * universe.Count));

        // What a variable can be depends on its type, so the cases of that come first.
        Term[] types = space.Typing.VariableTypes(clause.Literals);
        if (types[variable.VariableIndex] is { IsNone: false } type && !terms.IsGround(type))
            variable = terms.Subterms(type).First(part => part.IsVariable);
        foreach (Term value in universe.Cases(types[variable.VariableIndex], first: clause.VariableCount))
            inbox.Add(Instance.Case(space, clause, variable, value));
    }
}
