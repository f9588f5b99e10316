using CrProver.Logic;

namespace CrProver.Proofs.Forms.Coq;

/// <summary>The final theorem. It is written from the problem alone, and uses no definition of the file.</summary>
internal sealed class Statement(Problem problem)
{
    /// <summary>The hypothesis that the conjectures are not all true.</summary>
    public const string Negation = "negated_conjecture";

    /// <summary>
    /// Coq's time grows with the square of the hypotheses. Beyond this many, those not cited form one.
    /// </summary>
    private const int MostHypotheses = 100;

    private readonly CoqText text = new(problem.Signature, problem.Terms);
    private readonly Props props = new(problem.Terms);
    private readonly Dictionary<string, string> distinct = [];
    private readonly Dictionary<InputFormula, int> numbers = new(
        problem.Formulas.Select((input, index) => KeyValuePair.Create(input, index + 1)),
        ReferenceEqualityComparer.Instance);

    /// <summary>The statement's place in the problem follows its name, since names need not be unique.</summary>
    public string NameOf(InputFormula input) => CoqText.Identifier(input.Name) + numbers[input];

    /// <summary>
    /// Only the pairs of distinct objects that the proof compares are hypotheses: all would be quadratic.
    /// </summary>
    public string AssumeDistinct(Section section, Prop disequation)
    {
        string claim = section.Of(disequation);
        distinct.TryAdd(claim, $"distinct{distinct.Count + 1}");
        return section.Assume(distinct[claim], disequation);
    }

    public void Write(TextWriter writer, Section section)
    {
        writer.WriteLine("Theorem problem (U : Type) (inhabitant : U)");
        ILookup<string, string> symbols = problem.Signature.Uninterpreted.Select(symbol => problem.Signature[symbol])
            .Where(symbol => !symbol.IsIntroduced).ToLookup(CoqText.TypeOf, symbol => CoqText.Identifier(symbol.Name));
        foreach (IGrouping<string, string> alike in symbols)
            writer.WriteLine($"  ({string.Join(' ', alike)} : {alike.Key})");
        foreach ((string claim, string name) in distinct)
            writer.WriteLine($"  ({name} : {claim})");

        ILookup<bool, InputFormula> axioms = problem.Formulas.Where(input => !input.IsConjecture)
            .ToLookup(input => numbers.Count <= MostHypotheses || section.Assumes(NameOf(input)));
        foreach (InputFormula axiom in axioms[true])
            writer.WriteLine($"  ({NameOf(axiom)} : {text.Of(props.Of(axiom))})");
        if (axioms[false].Any())
            writer.WriteLine($"  (other_axioms : {Conjunction(axioms[false])})");

        string refutation = $"refutation {section.Given}";
        (string goal, string proof) = problem.Formulas.Where(input => input.IsConjecture).ToList() is [_, ..] goals
            ? (Conjunction(goals), $"by_contradiction (fun {Negation} => {refutation})")
            : ("False", refutation);
        writer.WriteLine($"  : {goal}.");
        writer.WriteLine($"Proof ({proof}).");
        writer.WriteLine();
        writer.WriteLine("Print Assumptions problem.");
    }

    private string Conjunction(IEnumerable<InputFormula> inputs) =>
        text.Of(props.Join(Connective.And, [.. inputs.Select(props.Of)]));
}
