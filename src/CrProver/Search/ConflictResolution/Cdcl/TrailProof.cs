using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>The derivation behind a ground clause, through the instances and the lifted clauses that it used.</summary>
internal sealed class TrailProof(DerivationCache inputs)
{
    // By a ground derivation or a general clause.
    private readonly Dictionary<object, ClauseStep> steps = new(ReferenceEqualityComparer.Instance);

    // A proof may go back to ground engines that the search has forgotten, each with its own numbers.
    private readonly Dictionary<GroundDerivation, Meanings> tables = [];
    private readonly HashSet<GroundDerivation> citedTwice = [];
    private readonly Matcher matcher = new(inputs.Terms);

    public ClauseStep Of(GroundDerivation root, Meanings meanings)
    {
        tables[root] = meanings;
        Explain(Dag.ParentsFirst<object>(root, Cited));
        return StepOf(root);
    }

    /// <summary>Null if it needs more new steps than there is room for.</summary>
    public ClauseStep? Of(LiftedClause clause, ref int room)
    {
        IEnumerable<object> Missing(object node) => Cited(node).Where(cited => !steps.ContainsKey(cited));
        if (!steps.ContainsKey(clause) && Dag.Within<object>(ref room, clause, Missing) is { } missing)
            Explain(missing);
        return steps.GetValueOrDefault(clause);
    }

    private static GroundDerivation[] AntecedentsOf(GroundDerivation derivation) =>
        Array.ConvertAll(derivation.Antecedents, LiftedForm.Restated);

    private static ClauseStep Chain(Literal[] literals, Premise[] premises)
    {
        bool hasUnits = premises.Length > 1 && premises.SkipLast(1).All(premise => premise.Step.Literals.Length == 1);
        Rule rule = (hasUnits, literals.Length) switch
        {
            (true, 0) => Rule.Conflict,
            (true, 1) => Rule.UnitPropagation,
            _ => Rule.GroundLearning,
        };
        return new ClauseStep(rule, literals, premises);
    }

    private IEnumerable<object> Cited(object node)
    {
        switch (node)
        {
            case Instance instance:
                return [instance.Clause];
            case GroundDerivation derivation:
                GroundDerivation[] antecedents = AntecedentsOf(derivation);
                foreach (GroundDerivation antecedent in antecedents)
                {
                    if (!tables.TryAdd(antecedent, tables[derivation]) && antecedent is Instance)
                        citedTwice.Add(antecedent);
                }
                return antecedents;
            case GroundLemma lemma:
                tables[lemma.Derivation] = lemma.Meanings;
                return [lemma.Derivation];
            default:
                return (node as LiftedClause)?.Chain ?? [];
        }
    }

    private void Explain(List<object> parentsFirst)
    {
        foreach (object node in parentsFirst.Where(node => node is not Instance))
            steps[node] = node is GeneralClause clause ? Explain(clause) : Explain((GroundDerivation)node);
    }

    private ClauseStep StepOf(GroundDerivation derivation) =>
        steps.TryGetValue(derivation, out ClauseStep? step) ? step : steps[derivation] = Explain(derivation);

    private ClauseStep Explain(GeneralClause clause) => clause switch
    {
        ProblemClause stated => stated.Input.Derive(inputs),
        GroundLemma lemma => StepOf(lemma.Derivation),
        LiftedClause { IsInherited: true, Chain: [var lemma] } => steps[lemma],
        _ => LearningSteps.Of(inputs.Terms, clause.Literals, [.. ((LiftedClause)clause).Premises(each => steps[each])]),
    };

    private ClauseStep Explain(GroundDerivation derivation)
    {
        Literal[] literals = tables[derivation].Of(derivation.Literals);
        return (derivation, AntecedentsOf(derivation)) switch
        {
            (Instance { Clause.VariableCount: 0 } ground, _) => steps[ground.Clause],
            (Instance instance, _) => new ClauseStep(Rule.Instantiation, literals, General(instance)),
            (_, []) => tables[derivation].Theory!.Explain(derivation, inputs),
            (_, [var only]) when StepOf(only).Literals.Length == literals.Length => StepOf(only),
            (_, var antecedents) => Chain(literals, Array.ConvertAll(antecedents, Cite)),
        };
    }

    /// <summary>An instance that is used once needs no step of its own.</summary>
    private Premise Cite(GroundDerivation antecedent) =>
        antecedent is Instance { Clause.VariableCount: > 0 } instance && !citedTwice.Contains(instance)
            ? General(instance)
            : new Premise(StepOf(antecedent), []);

    private Premise General(Instance instance)
    {
        if (instance.Bindings.Length > 0)
            return new Premise(steps[instance.Clause], instance.Bindings);
        matcher.Undo();
        foreach ((Literal general, GroundLiteral ground) in instance.Clause.Literals.Zip(instance.Literals))
            matcher.Match(general.Atom, tables[instance][ground].Atom);
        return new Premise(steps[instance.Clause], [.. matcher.Bindings[..instance.Clause.VariableCount]]);
    }
}
