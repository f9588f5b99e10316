using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>The derivation behind a ground clause, through the instances and the lifted clauses that it used.</summary>
internal sealed class TrailProof(DerivationCache inputs)
{
    // Both are by a ground derivation or a general clause.
    private readonly Dictionary<object, ClauseStep> steps = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<object, Meanings> tables = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<GroundDerivation> shared = [];
    private readonly Matcher matcher = new(inputs.Terms);

    public ClauseStep Of(GroundDerivation root, Meanings meanings)
    {
        tables[root] = meanings;
        foreach (object node in Dag.ParentsFirst<object>(root, Cited))
        {
            if (node is not Instance || node == root)
                steps[node] = node is GeneralClause clause ? Explain(clause) : Explain((GroundDerivation)node);
        }
        return steps[root];
    }

    private IEnumerable<object> Cited(object node)
    {
        switch (node)
        {
            case Instance instance:
                return [instance.Clause];
            case GroundDerivation derivation:
                foreach (GroundDerivation antecedent in derivation.Antecedents)
                {
                    if (!tables.TryAdd(antecedent, tables[derivation]) && antecedent is Instance)
                        shared.Add(antecedent);
                }
                return derivation.Antecedents;
            case GroundLemma lemma:
                tables[lemma.Derivation] = lemma.Meanings;
                return [lemma.Derivation];
            default:
                return (node as LiftedClause)?.Chain ?? [];
        }
    }

    private Term[] BindingsOf(Instance instance)
    {
        if (instance.Bindings.Length > 0)
            return instance.Bindings;
        matcher.Undo();
        foreach ((Literal general, GroundLiteral ground) in instance.Clause.Literals.Zip(instance.Literals))
            matcher.Match(general.Atom, tables[instance][ground].Atom);
        return [.. matcher.Bindings[..instance.Clause.VariableCount]];
    }

    private ClauseStep Explain(GeneralClause clause) => clause switch
    {
        ProblemClause stated => stated.Input.Derive(inputs),
        GroundLemma lemma => StepOf(lemma.Derivation),
        _ => LearningSteps.Of(inputs.Terms, clause.Literals, [.. ((LiftedClause)clause).Premises(each => steps[each])]),
    };

    private ClauseStep Explain(GroundDerivation derivation)
    {
        Literal[] literals = tables[derivation].Of(derivation.Literals);
        return derivation switch
        {
            Instance { Clause.VariableCount: 0 } input => steps[input.Clause],
            Instance instance => new(Rule.Instantiation, literals, new Premise(steps[instance.Clause], BindingsOf(instance))),
            { Antecedents: [] } => tables[derivation].Theory!.Explain(derivation, inputs),
            { Antecedents: [var only] } when StepOf(only).Literals.Length == literals.Length => StepOf(only),
            _ => Chain(literals, Array.ConvertAll(derivation.Antecedents, Cite)),
        };
    }

    private static ClauseStep Chain(Literal[] literals, Premise[] premises)
    {
        bool hasUnits = premises.Length > 1 && literals.Length <= 1 && premises.SkipLast(1).All(premise => premise.Step.Literals.Length == 1);
        return new(!hasUnits ? Rule.GroundLearning : literals.Length == 1 ? Rule.UnitPropagation : Rule.Conflict, literals, premises);
    }

    /// <summary>An instance that is used once needs no step of its own.</summary>
    private Premise Cite(GroundDerivation antecedent) =>
        antecedent is Instance { Clause.VariableCount: > 0 } instance && !shared.Contains(instance)
            ? new Premise(steps[instance.Clause], BindingsOf(instance))
            : new Premise(StepOf(antecedent), []);

    private ClauseStep StepOf(GroundDerivation derivation) =>
        steps.TryGetValue(derivation, out ClauseStep? step) ? step : steps[derivation] = Explain(derivation);
}
