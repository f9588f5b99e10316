using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution;

/// <summary>What a unit above a conflict is taken for. These choices are the cut.</summary>
internal enum Part
{
    /// <summary>A clause like any other. What it assumes stays assumed.</summary>
    Premise,

    /// <summary>Its instances are decided, so the learned clause has their duals.</summary>
    Decision,

    /// <summary>The analysis goes on to what propagated it.</summary>
    Propagation,
}

/// <summary>
/// Walks from a conflict up the propagations that led to it, and composes their substitutions on the way. That gives
/// each unit one instance for each path, and each instance is followed once, however many paths share it.
/// </summary>
internal sealed class ConflictAnalysis
{
    /// <summary>Instances can be exponentially many. Past this many, the cut moves nearer the conflict.</summary>
    private const int MaxInstances = 1000;

    private readonly Workspace space;
    private readonly Func<Clause, Part> cut;
    private readonly HashSet<Literal> followed = [];

    // In an order in which they propagate.
    private readonly List<Antecedent> antecedents = [];
    private int variables, unfolded;

    public ConflictAnalysis(Workspace space, Clause conflict, Func<Clause, Part> cut)
    {
        (this.space, this.cut, variables) = (space, cut, conflict.VariableCount);
        var whole = new Use(conflict, Term.Variables(conflict.VariableCount));
        if (!TryUnfold(whole))
            Keep(whole);
    }

    public List<Hypothesis> Hypotheses { get; } = [];

    public ConflictGraph? Graph() => ConflictGraph.Of(space, Hypotheses, antecedents);

    private bool TryUnfold(Use use)
    {
        if (++unfolded > MaxInstances || use.Clause.Unfold(space) is not Usage usage)
            return false;

        // A variable that the conclusion lacks is new on each path.
        var values = new Term[usage.VariableCount];
        for (int i = 0; i < values.Length; i++)
            values[i] = i < use.Bindings.Length ? use.Bindings[i] : Term.Variable(variables++);
        space.Budget.Charge(30 + (2 * values.Length));
        foreach (Use premise in usage.Premises)
        {
            foreach (ref Term value in premise.Bindings.AsSpan())
                value = space.Terms.Instantiate(value, values);
            if (premise.Clause.IsUnit)
                Follow(premise);
            else if (!premise.Clause.RestsOnCases || !TryUnfold(premise))
                Keep(premise);
        }
        return true;
    }

    private void Follow(Use unit)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Literal instance = space.Terms.Instantiate(unit.Clause.Literals[0], unit.Bindings);
        space.Budget.Charge(10 + space.Terms.Size(instance.Atom));
        if (followed.Contains(instance))
            return;
        Part part = cut(unit.Clause);
        if (part == Part.Premise)
            antecedents.Add(new Antecedent(unit.Clause, [instance]));
        else if (part == Part.Decision || !TryUnfold(unit))
            Hypotheses.Add(new Hypothesis(instance, unit.Clause));
        followed.Add(instance);
    }

    private void Keep(Use use)
    {
        space.Budget.Charge(2L * use.Clause.Size);
        Literal[] instance = Array.ConvertAll(use.Clause.Literals, each => space.Terms.Instantiate(each, use.Bindings));
        antecedents.Add(new Antecedent(use.Clause, instance));
    }
}
