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

    private readonly CoqText text = new(new Props(problem.Signature, problem.Terms));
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
        Signature signature = problem.Signature;
        IEnumerable<string> domain = Section.DomainOf(signature).Select(part => $"({part.Key} : {part.Value})");
        writer.WriteLine($"Theorem problem {string.Join(' ', domain)}");
        ILookup<string, string> symbols = signature.TypeSymbols.Concat(signature.Uninterpreted)
            .Where(symbol => !signature[symbol].IsIntroduced && Sorts.NameOf(signature[symbol]) is null)
            .ToLookup(symbol => text.TypeOf(signature[symbol]), text.NameOf);
        foreach (IGrouping<string, string> alike in symbols)
            writer.WriteLine($"  ({string.Join(' ', alike)} : {alike.Key})");
        foreach ((string claim, string name) in distinct)
            writer.WriteLine($"  ({name} : {claim})");

        ILookup<bool, InputFormula> axioms = problem.Formulas.Where(input => !input.IsConjecture)
            .ToLookup(input => numbers.Count <= MostHypotheses || section.Assumes(NameOf(input)));
        foreach (InputFormula axiom in axioms[true])
            writer.WriteLine($"  ({NameOf(axiom)} : {Conjunction([axiom])})");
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
        new Definitions(text, text.Props).Lets(inputs)
        + text.Of(text.Props.Join(Connective.And, [.. inputs.Select(text.Props.Of)]));
}
