using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output;

/// <summary>A step under a substitution.</summary>
/// <param name="Literals">Its clause, and then the duals of its open decisions.</param>
internal sealed record StepInstance(ClauseStep Step, Substitution Values, Literal[] Literals);

/// <summary>One rewrite, read forwards: given the equation, if one atom holds then so does the other.</summary>
/// <param name="Path">The one place where the atoms differ.</param>
internal sealed record Transfer(Literal Equation, Term From, int[] Path, Term To)
{
    public Literal[] Clause => [Equation.Dual, new Literal(From, positive: false), new Literal(To, positive: true)];
}

/// <summary>
/// Passes a substitution up from a step to its premises. An instance of a step then follows from its premises'
/// instances and its transfers by propositional logic alone. A constant that names a term of the goal is written out.
/// </summary>
internal sealed class StepInstances
{
    /// <summary>Above every variable of a step, so never the index of an array.</summary>
    private const int FirstFreshVariable = 1 << 24;

    private readonly TermBank terms;
    private readonly Dictionary<Term, Term> writtenOut = [];
    private readonly Dictionary<ClauseStep, Term[]> variables = [];
    private int freshVariables;

    public StepInstances(Refutation refutation)
    {
        terms = refutation.Terms;
        foreach (FormulaStep definition in refutation.Steps.OfType<FormulaStep>().Where(NamesTerm))
        {
            (Term constant, Term term) = terms.Sides(definition.Formula.Literal.Atom);
            writtenOut[constant] = WriteOut(term);
        }
    }

    public static bool NamesTerm(FormulaStep step) =>
        step is { Rule: FormulaRule.Definition, Formula.Connective: Connective.Atom, Abbreviation: null };

    public StepInstance Of(ClauseStep step) => Of(step, Substitution.Empty);

    public Term FreshVariable() => Term.Variable(FirstFreshVariable + freshVariables++);

    /// <summary>
    /// A variable that the conclusion lacks becomes a fresh one, since its number may be taken at another type.
    /// </summary>
    /// <param name="chosen">Values for some such variables.</param>
    public StepInstance[] PremisesOf(StepInstance instance, IEnumerable<(Term Variable, Term Value)>? chosen = null)
    {
        var values = VariablesOf(instance.Step).ToDictionary(own => own, own => instance.Values.Apply(terms, own));
        foreach ((Term variable, Term value) in chosen ?? [])
            values[variable] = value;
        var outer = new Substitution(values);
        return Array.ConvertAll(instance.Step.Premises, premise => Of(premise.Step, Substitution.Of(
            VariablesOf(premise.Step).Select(own => (own, ValueOf(terms.Instantiate(own, premise.Bindings)))))));

        Term ValueOf(Term term)
        {
            foreach (Term variable in terms.VariablesOf([term]).Where(variable => !values.ContainsKey(variable)))
                values[variable] = FreshVariable();
            return outer.Apply(terms, WriteOut(term));
        }
    }

    /// <summary>
    /// A negative literal is rewritten against the flow of truth, so its transfers are turned round, and come first.
    /// </summary>
    public List<Transfer> TransfersOf(ClauseStep step, StepInstance[] premises)
    {
        if (step.Premises is not [_, { Rewrite: not null }, ..])
            return [];
        (List<Transfer> backwards, List<Transfer> forwards) = ([], []);
        Literal[] clause = [.. premises[0].Literals];
        for (int i = 1; i < premises.Length; i++)
        {
            (int place, bool rightToLeft, int target, int[] path) = step.Premises[i].Rewrite!;
            (Literal equation, Term before) = (premises[i].Literals[place], clause[target].Atom);
            Term after = terms.ReplaceAt(before, path, terms.Argument(equation.Atom, rightToLeft ? 0 : 1));
            clause[target] = clause[target].With(after);
            if (after != before && clause[target].IsPositive)
                forwards.Add(new Transfer(equation, before, path, after));
            else if (after != before)
                backwards.Add(new Transfer(equation, after, path, before));
        }
        backwards.Reverse();
        return [.. backwards, .. forwards];
    }

    public Term WriteOut(Term term)
    {
        if (writtenOut.Count == 0 || term.IsVariable)
            return term;
        if (writtenOut.TryGetValue(term, out Term known))
            return known;
        return writtenOut[term] = terms.Make(
            terms.Head(term), Array.ConvertAll(terms.Arguments(term).ToArray(), WriteOut));
    }

    private static IEnumerable<Literal> ClauseOf(ClauseStep step) =>
        step.Literals.Concat(step.Open.Select(open => open.Instance.Dual));

    private StepInstance Of(ClauseStep step, Substitution values) =>
        new(step, values, [.. ClauseOf(step).Select(each => values.Apply(terms, each.With(WriteOut(each.Atom))))]);

    private Term[] VariablesOf(ClauseStep step) =>
        CollectionsMarshal.GetValueRefOrAddDefault(variables, step, out _) ??=
            terms.VariablesOf(ClauseOf(step).Select(literal => literal.Atom));
}
