using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search.FiniteModels.Numeric;

namespace CrProver.Search.FiniteModels;

/// <summary>What a search has made of an <see cref="Obligation"/>.</summary>
internal abstract record Finding
{
    public sealed record Shown(Certificate Certificate) : Finding;

    /// <param name="Instance">Values of some variables of the first statement, for which it fails.</param>
    public sealed record Broken((Term Variable, SymbolInfo Name, Term Value)[] Instance) : Finding;

    public sealed record Unsettled : Finding;
}

/// <summary>
/// From the values of a ground trail to a model of what the user wrote, where they give one. Nothing in the values is
/// trusted. The candidates agree with the trail, and differ in their <see cref="Filling"/>s where it is silent. Each
/// symbol starts with the plainest, and moves on to the next when a statement that depends on it fails.
/// </summary>
/// <param name="examine">Settles what evaluation leaves open.</param>
internal sealed class Counterexample(GroundValues values, ClauseForm form, Func<Obligation, Budget, Finding> examine)
{
    /// <summary>Of a step of evaluation, and of what each candidate or obligation goes through or copies.</summary>
    private const long WorkPerStep = 4, WorkPerTerm = 25, WorkPerSymbol = 20, WorkPerStatement = 200;

    private readonly Dictionary<Symbol, Filling> fillings = [];
    private TrailValues? trail;

    /// <summary>
    /// Whether the trail's Skolem terms are known to be witnesses, even where evaluation cannot tell.
    /// </summary>
    public bool HasTrueWitnesses { get; init; }

    /// <summary>Whether it goes on with the other statements after one has failed, to find their faults too.</summary>
    public bool IsThorough { get; init; }

    /// <summary>After a failure: instances of statements that the last candidates do not satisfy.</summary>
    public List<(InputFormula Statement, Finding.Broken Fault)> Faults { get; } = [];

    /// <summary>After a failure: whether some candidate was given up without being shown wrong.</summary>
    public bool IsUnsettled { get; private set; }

    /// <summary>A problem has no candidate if it is untyped, or if a formula has type variables.</summary>
    public static bool AppliesTo(ClauseForm form) =>
        !form.IsPartial && form.Signature.IsTyped && !Vocabulary.HasTypeVariables(form.Problem);

    /// <summary>A model that evaluation alone confirms, or null.</summary>
    public static NumericModel? From(
        GroundValues values, ClauseForm form, CancellationToken stop, long steps = Assessment.QuantifierSteps) =>
        AppliesTo(form)
            ? new Counterexample(values, form, (_, _) => new Finding.Unsettled()).Find(new(long.MaxValue, stop), steps)
            : null;

    /// <summary>A model, or null. Whatever the budget, it tries one candidate.</summary>
    /// <param name="steps">For evaluating the quantifiers in each.</param>
    public NumericModel? Find(Budget budget, long steps)
    {
        if (HasFractionalInteger())
            return null;
        var terms = new TermBank(values.Terms);
        var vocabulary = Vocabulary.Of(form.Problem, terms);
        trail = TrailValues.Of(values with { Terms = terms }, vocabulary.Sorts);
        var tables = new TrailTables(trail, form);
        budget.Charge((terms.Count / 4) + (WorkPerTerm * values.Values.Count));
        Problem left = form.Problem;
        do
        {
            NumericModel model = new CandidateBuilder(trail.Space, form, tables, fillings.GetValueOrDefault)
                .Build(vocabulary, budget.Stop);
            Assessment assessment = Assessment.Of(model, left, budget.Stop, steps);
            budget.Charge(WorkOf(model, assessment));
            (InputFormula[]? failed, Finding? finding) = Certify(model, assessment, budget);
            if (failed is null)
                return ReferenceEquals(left, form.Problem) ? Trimmed(model, assessment, steps, budget.Stop) : null;
            IsUnsettled |= finding is Finding.Unsettled;
            if (vocabulary.HasVariables && TryRefill(model, failed, finding, budget))
                continue;
            if (!IsThorough)
                break;
            left = left with { Formulas = [.. left.Formulas.Except(failed)] };
        }
        while (!budget.IsExhausted);
        return null;
    }

    /// <summary>The oldest term of the trail that has this value, if there is one.</summary>
    public Term TermWith(Term value) => Array.Find(trail!.Terms, term => trail.ValueOf(term) == value);

    /// <summary>A definition by cases is gone through for each row on the trail, which no step counts.</summary>
    private long WorkOf(NumericModel model, Assessment assessment) =>
        (WorkPerStep * assessment.Steps) + (WorkPerTerm * trail!.Terms.Length)
        + (WorkPerSymbol * model.Signature.Count) + (WorkPerStatement * form.Problem.Formulas.Count)
        + model.Definitions.Values.Select(definition => definition.Otherwise.Cases().Cases.Count)
            .Sum(cases => WorkPerStep * cases * cases);

    private bool HasFractionalInteger() => values.Values.Values.Any(value => !value.IsNone
        && values.Signature[values.Terms.Head(value)] is { Value.IsInteger: false } number
        && number.ResultType() == values.Signature.Numbers!.Int);

    /// <summary>
    /// Gives the model its certificates. Returns the first axiom, or the conjectures, for which there is none.
    /// </summary>
    private (InputFormula[]? Failed, Finding? Finding) Certify(NumericModel model, Assessment assessment, Budget budget)
    {
        if (assessment.Falsified.Count > 0)
            return ([.. assessment.Falsified], null);
        foreach (InputFormula[] open in assessment.Open.GroupBy(
            input => input.IsConjecture ? null : input, (_, group) => group.ToArray()))
        {
            if (Examine(model, open, budget) is var finding && finding is not Finding.Shown(Certificate certificate))
                return (open, finding);
            model.Certificates.Add(certificate);
        }
        return (null, null);
    }

    private Finding Examine(NumericModel model, InputFormula[] statements, Budget budget)
    {
        budget.Charge((model.Terms.Count / 4) + (WorkPerSymbol * model.Signature.Count));
        return !budget.IsExhausted && new Obligation(model, statements) is { IsCheckable: true } obligation
            ? examine(obligation, budget)
            : new Finding.Unsettled();
    }

    /// <summary>
    /// False if the symbols of the statements have had all fillings, so that only the trail can mend them.
    /// </summary>
    private bool TryRefill(NumericModel model, InputFormula[] failed, Finding? finding, Budget budget)
    {
        Symbol[] open =
        [
            .. from definition in model.Behind(failed)
               where definition is { Parameters.Length: > 0 } and ({ Source: null } or { Otherwise: Body.Choice })
               select model.Terms.Head(definition.Head),
        ];
        Filling plainest = open.Select(fillings.GetValueOrDefault).DefaultIfEmpty(Filling.Sloped).Min();
        if (plainest >= Filling.Stepwise && failed is [{ VariableNames.Length: > 0 } only]
            && (finding ?? Examine(model, failed, budget)) is Finding.Broken fault)
        {
            Faults.Add((only, fault));
        }
        foreach (Symbol symbol in open.Where(symbol => fillings.GetValueOrDefault(symbol) == plainest))
            fillings[symbol] = plainest == Filling.Sloped ? Filling.Stepwise : plainest + 1;
        return plainest < Filling.Sloped;
    }

    /// <summary>A reader wants to see only the witnesses, divisions by zero and wrong selectors that matter.</summary>
    private NumericModel Trimmed(NumericModel model, Assessment assessment, long steps, CancellationToken stop)
    {
        NumericEvaluator evaluation = assessment.Evaluator;
        ((string, Term) Variable, Term Value)[] given =
            [.. model.Witnesses.SelectMany(variable => variable.Select(value => (variable.Key, value)))];
        if (!evaluation.UsedWitnesses.SetEquals(given) && !(HasTrueWitnesses && assessment.Open.Count > 0))
        {
            model.Witnesses = evaluation.UsedWitnesses.ToLookup(used => used.Variable, used => used.Value);
            Assessment again = Assessment.Of(model, form.Problem, stop, steps);
            bool holds = again.Falsified.Count == 0 && again.Open.TrueForAll(assessment.Open.Contains);
            evaluation = holds ? again.Evaluator : evaluation;
            model.Witnesses = (holds ? evaluation.UsedWitnesses : evaluation.UsedWitnesses.Union(given))
                .ToLookup(used => used.Variable, used => used.Value);
        }
        IEnumerable<Term> cited = model.Certificates.SelectMany(certificate => certificate.Obligation.Conjuncts.Values)
            .Select(definition => model.KeyOf(definition.Head));
        foreach (Term key in model.Definitions.Keys.Except(evaluation.UsedDefinitions.Concat(cited)).Reverse().ToList())
        {
            if (model.IsPartial(model.Definitions[key]))
                model.Definitions.Remove(key);
        }
        return model;
    }
}
