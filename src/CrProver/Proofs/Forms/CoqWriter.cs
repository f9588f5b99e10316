using CrProver.Logic;
using CrProver.Proofs.Forms.Coq;

namespace CrProver.Proofs.Forms;

/// <summary>A Coq file with one lemma for each step, whose last theorem is the problem as it was stated.</summary>
internal sealed class CoqWriter
{
    private readonly TermBank terms;
    private readonly Props props;
    private readonly Section section;
    private readonly Conversions conversions;
    private readonly Statement statement;
    private readonly Dictionary<Step, string> names = [];
    private readonly Dictionary<ClauseStep, (Term[] Variables, Literal[] Clause)> sequents = [];

    private CoqWriter(Refutation refutation, Problem problem)
    {
        (terms, props) = (refutation.Terms, new Props(refutation.Terms));
        section = new Section(refutation, props);
        conversions = new Conversions(section, props);
        statement = new Statement(problem);
    }

    public static void Write(TextWriter writer, Refutation refutation, Problem problem)
    {
        var coq = new CoqWriter(refutation, problem);
        foreach (Step step in refutation.Steps.Where(step => step.Input is not { IsConjecture: true }))
        {
            if (step is FormulaStep formula)
                coq.names[step] = coq.Prove(formula);
            else if (step is ClauseStep { Rule: not Rule.Decision } clause)
                coq.names[step] = coq.Prove(clause);
        }
        Prelude.Write(writer, refutation);
        writer.WriteLine();
        coq.section.Write(writer, coq.names[refutation.Root]);
        writer.WriteLine();
        coq.statement.Write(writer, coq.section);
    }

    /// <summary>
    /// A new symbol is defined as what it stands for, so its definition and a folding hold by conversion.
    /// </summary>
    private string Prove(FormulaStep step)
    {
        Prop conclusion = props.Of(step.Formula);
        if (step.Rule is FormulaRule.Input or FormulaRule.NegateConjecture)
            return section.Assume(step.Input is null ? Statement.Negation : statement.NameOf(step.Input), conclusion);
        if (step.Rule == FormulaRule.Definition)
            return section.Lemma($" : {section.Of(conclusion)}", Reflexivity(conclusion));

        var parent = (FormulaStep)step.Parents.First();
        Prop premise = props.Of(parent.Formula);
        return section.Lemma($" : {section.Of(conclusion)}", step.Rule switch
        {
            FormulaRule.Fold => names[parent],
            FormulaRule.Conjunct => conversions.Conjunct(premise, names[parent], conclusion),
            FormulaRule.Nnf => Convert(conversions.NegationNormalForm(premise).Proof),
            FormulaRule.Miniscope => Convert(conversions.Miniscope(premise).Proof),
            _ => Convert(conversions.Skolemize(premise, new(section.Choices[step])).Proof),
        });

        // The cast gives the proof's implicit propositions their expected type.
        string Convert(string? proof) => proof is null
            ? names[parent]
            : $"({proof} : ({section.Of(premise)}) -> {section.Of(conclusion)}) {names[parent]}";
    }

    private static string Reflexivity(Prop definition) => definition.Connective switch
    {
        Connective.ForAll => $"fun _ => {Reflexivity(definition.Body)}",
        Connective.Iff => "iff_refl _",
        _ => "eq_refl",
    };

    private string Prove(ClauseStep step)
    {
        Literal[] clause =
            [.. step.Open.Select(open => open.Instance.Dual).Concat(step.Literals).DistinctBy(terms.Canonical)];
        Term[] variables = Substitution.VariablesOf(terms, clause);
        sequents[step] = (variables, clause);
        var proof = new ClauseProof(section, props);
        string binders =
            section.Binders(variables) + string.Concat(clause.Select(literal => proof.Assume(literal.Dual)));
        return section.Lemma($"{binders} : False", step.Rule switch
        {
            Rule.Input => FromInput(step.Input!, proof),
            Rule.Clausify => FromFormula(step, proof),
            Rule.Component => FromComponent(step.Formulas[0], proof),
            Rule.Tautology when step.Literals is [{ IsPositive: false } distinct] =>
                $"{statement.AssumeDistinct(section, props.Of(distinct))} {proof.ProofOf(distinct.Dual)}",
            _ => FromPremises(step, proof),
        });
    }

    private string FromInput(InputFormula input, ClauseProof proof) =>
        proof.Refute(props.Of(input), section.Assume(statement.NameOf(input), props.Of(input)), own => own)!;

    private string FromFormula(ClauseStep step, ClauseProof proof)
    {
        var values = step.FormulaVariables.Index().ToDictionary(pair => pair.Item, pair => Term.Variable(pair.Index));
        FormulaStep parent = step.Formulas[0];
        return proof.Refute(
            props.Of(parent.Formula),
            names[parent],
            bound => values.GetValueOrDefault(bound, CoqText.Inhabitant),
            Array.ConvertAll(step.Literals, literal => terms.Instantiate(literal, step.FormulaVariables)))!;
    }

    private string FromComponent(FormulaStep definition, ClauseProof proof) =>
        proof.Refute(props.Of(definition.Formula).Right, proof.ProofOf(Component.Of(definition).Name), own => own)!;

    private string FromPremises(ClauseStep step, ClauseProof proof)
    {
        HashSet<Term> bound = [.. sequents[step].Variables];
        foreach ((Component component, Term[] raised) in step.Rule == Rule.Split ? Component.OfSplit(step) : [])
        {
            proof.Falsify(component, raised);
            bound.UnionWith(raised);
        }
        proof.Choose(step.Premises.Where(premise => premise.Step.Rule != Rule.Decision).SelectMany(ValuesOf)
            .Where(value => !terms.IsGround(value)).SelectMany(terms.Subterms)
            .Where(term => term.IsVariable && bound.Add(term)));

        // What a decision says is among the hypotheses already.
        proof.Replay(step, premise => premise.Step.Rule == Rule.Decision ? null : new Refuter(
            names[premise.Step] + section.Arguments(ValuesOf(premise)),
            Array.ConvertAll(sequents[premise.Step].Clause, literal => terms.Instantiate(literal, premise.Bindings))));
        return proof.Finish();
    }

    private IEnumerable<Term> ValuesOf(Premise premise) =>
        sequents[premise.Step].Variables.Select(variable => terms.Instantiate(variable, premise.Bindings));
}
