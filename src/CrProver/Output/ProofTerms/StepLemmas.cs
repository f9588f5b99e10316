using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.ProofTerms;

/// <summary>One lemma for each step of a refutation.</summary>
internal sealed class StepLemmas(GivenSection section, Statement statement)
{
    private readonly TermBank terms = section.Terms;
    private readonly Props props = section.Props;
    private readonly Conversions conversions = new(section);
    private readonly Dictionary<Step, string> names = [];
    private readonly Dictionary<ClauseStep, (Binder[] Variables, Literal[] Clause)> sequents = [];

    /// <summary>Returns the last lemma, which concludes <c>False</c>.</summary>
    public string Prove(Refutation refutation)
    {
        foreach (Step step in refutation.Steps.Where(step => step.Input is not { IsConjecture: true }))
        {
            if (step is FormulaStep formula)
                names[step] = Prove(formula);
            else if (step is ClauseStep { Rule: not Rule.Decision } clause)
                names[step] = Prove(clause);
        }
        return names[refutation.Root];
    }

    /// <summary>
    /// A new symbol is defined as what it stands for, so its definition and a folding hold by conversion.
    /// </summary>
    private string Prove(FormulaStep step)
    {
        Prop conclusion = props.Of(step.Formula);
        if (step.Input is { } input)
            return section.Assume(input);
        if (step.Rule == FormulaRule.NegateConjecture)
            return section.Assume(statement.Negation, conclusion);
        return section.Lemma($" : {section.Of(conclusion)}", step.Rule switch
        {
            FormulaRule.Definition or FormulaRule.Tautology => new Definitions(section).Proof(step),
            FormulaRule.Datatype or FormulaRule.Array => section.Assistant.ProveLaw(step, section),
            _ => FromParent(step, (FormulaStep)step.Parents.First()),
        });
    }

    private string FromParent(FormulaStep step, FormulaStep parent)
    {
        (Prop premise, Prop conclusion) = (props.Of(parent.Formula), props.Of(step.Formula));
        string Convert(Conversion conversion) =>
            conversions.Apply(conversion with { To = conclusion }, premise, names[parent]);
        return step.Rule switch
        {
            FormulaRule.Fold or FormulaRule.Unnest => names[parent],
            FormulaRule.Conjunct => conversions.Conjunct(premise, names[parent], conclusion),
            FormulaRule.Nnf => Convert(conversions.NegationNormalForm(premise)),
            FormulaRule.Miniscope => Convert(conversions.Miniscope(premise)),
            _ => Convert(conversions.Skolemize(premise, new(section.Choices[step]))),
        };
    }

    private string Prove(ClauseStep step)
    {
        Literal[] clause =
            [.. step.Open.Select(open => open.Instance.Dual).Concat(step.Literals).DistinctBy(terms.Canonical)];
        Binder[] variables = props.VariablesOf(clause);
        sequents[step] = (variables, clause);
        var proof = new ClauseProof(section);
        string binders =
            section.Binders(variables) + string.Concat(clause.Select(literal => proof.Assume(literal.Dual)));
        return section.Lemma($"{binders} : False", step.Rule switch
        {
            Rule.Input => FromFormula(step, proof, props.Of(step.Input!), section.Assume(step.Input!)),
            Rule.Clausify => FromFormula(step, proof, props.Of(step.Formulas[0].Formula), names[step.Formulas[0]]),
            Rule.Component when step.Formulas[0] is var named =>
                FromFormula(step, proof, props.Of(named.Formula).Right, proof.ProofOf(Component.Of(named).Name)),
            Rule.Arithmetic or Rule.ArithmeticAxiom or Rule.Datatype or Rule.Array =>
                section.Assistant.ProveLeaf(step, proof, section),
            Rule.Tautology when step.Literals is [{ IsPositive: false } distinct] => FromDistinctness(distinct, proof),
            Rule.Tautology when step.IsTwoValues => $"two_values{section.Arguments([variables[0].Variable])} "
                + string.Join(' ', step.Literals.Select(literal => proof.ProofOf(literal.Dual))),
            _ => FromPremises(step, proof),
        });
    }

    /// <summary>Unless the step says otherwise, the formula binds the clause's own variables.</summary>
    private string FromFormula(ClauseStep step, ClauseProof proof, Prop formula, string formulaProof) => proof.Refute(
        formula,
        formulaProof,
        Array.ConvertAll(step.Literals, literal => terms.Instantiate(literal, step.FormulaVariables)),
        sequents[step].Variables.ToDictionary(own => terms.Instantiate(own.Variable, step.FormulaVariables)))!;

    private string FromDistinctness(Literal disequation, ClauseProof proof)
    {
        if (props.Signature.Types is not { } types || terms.EquationType(disequation.Atom) != types.Boolean)
            return $"{section.Assume("distinct", props.Of(disequation))} {proof.ProofOf(disequation.Dual)}";
        return $"values_differ {proof.ProofOf(new(terms.Equation(types.True, types.False, types.Boolean), true))}";
    }

    private string FromPremises(ClauseStep step, ClauseProof proof)
    {
        HashSet<Term> bound = [.. sequents[step].Variables.Select(own => own.Variable)];
        foreach ((Component component, Term[] raised) in step.Rule == Rule.Split ? Component.OfSplit(step) : [])
        {
            proof.Falsify(component, raised);
            bound.UnionWith(raised);
        }
        proof.Choose(props.TypesFirst(
            from premise in step.Premises
            where premise.Step.Rule != Rule.Decision
            from own in sequents[premise.Step].Variables
            let type = own.Type.IsNone ? own.Type : terms.Instantiate(own.Type, premise.Bindings)
            from inner in props.VariablesIn(terms.Instantiate(own.Variable, premise.Bindings), type)
            where bound.Add(inner.Variable)
            select inner));

        // What a decision says is among the hypotheses already.
        proof.Replay(step, premise => premise.Step.Rule == Rule.Decision ? null : new Refuter(
            names[premise.Step] + section.Arguments(ValuesOf(premise)),
            Array.ConvertAll(sequents[premise.Step].Clause, literal => terms.Instantiate(literal, premise.Bindings))));
        return proof.Finish();
    }

    private IEnumerable<Term> ValuesOf(Premise premise) =>
        sequents[premise.Step].Variables.Select(own => terms.Instantiate(own.Variable, premise.Bindings));
}
