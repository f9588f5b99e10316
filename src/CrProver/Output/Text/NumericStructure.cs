using CrProver.Logic;
using CrProver.Search.FiniteModels.Numeric;

namespace CrProver.Output.Text;

/// <summary>A model with numbers, datatypes or arrays, whose values are terms already.</summary>
internal sealed class NumericStructure(NumericModel model, IEnumerable<InputFormula> goals) : IStructure
{
    /// <summary>About a second in all, and the simplest values of an infinite type that are tried.</summary>
    private const int Steps = 20_000_000, SimpleValues = 32;

    private readonly Budget budget = new(Steps);

    public Signature Signature => model.Signature;

    public TermBank Terms => model.Terms;

    public bool? Holds(Formula closed, InputFormula goal) =>
        new NumericEvaluator(model, budget).Truth(goal with { Literals = null, Formula = closed }, wanted: false);

    public Term ValueOf(Term term, Term type)
    {
        var evaluator = new NumericEvaluator(model, budget);
        foreach (InputFormula goal in goals)
            evaluator.Enter(goal);
        return evaluator.ValueOf(term) ?? Term.None;
    }

    public IEnumerable<Term> Candidates(string variable, Term type) =>
        !Terms.IsGround(type) || type == Signature.Types?.Kind ? []
        : model.Witnesses.Where(own => own.Key.Type == type).OrderBy(own => own.Key.Name != variable)
            .SelectMany(values => values).Concat(SimplestOf(type)).Distinct();

    private IEnumerable<Term> SimplestOf(Term type) => model.Values.IsSort(type)
        ? model.Values.Elements(type)
        : Enumerable.Range(0, (int)Math.Min(SimpleValues, model.Values.Size(type)))
            .Select(n => model.Values.Nth(type, n));
}
