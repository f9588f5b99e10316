using CrProver.Logic;

namespace CrProver.Proofs.Forms.Coq;

/// <summary>The final theorem. It is written from the problem alone, and uses no definition of the file.</summary>
internal sealed class Statement(Problem problem)
{
    /// <summary>The hypothesis that the conjectures are not all true.</summary>
    public const string Negation = "negated_conjecture";

    /// <summary>Coq's time grows with the square of the hypotheses. Beyond this many, those not cited form one.</summary>
    private const int MostHypotheses = 100;

    private readonly CoqText text = new(problem.Signature, problem.Terms);
    private readonly Props props = new(problem.Terms);
    private readonly Dictionary<string, string> distinct = [];
    private readonly Dictionary<InputFormula, int> numbers = problem.Formulas.Index()
        .ToDictionary(pair => pair.Item, pair => pair.Index + 1, (IEqualityComparer<InputFormula>)ReferenceEqualityComparer.Instance);

    /// <summary>The statement's place in the problem follows its name, since names need not be unique.</summary>
    public string NameOf(InputFormula input) => CoqText.Identifier(input.Name) + numbers[input];

    /// <summary>Only the pairs of distinct objects that the proof compares are hypotheses: all would be quadratic.</summary>
    public string AssumeDistinct(Section section, Literal disequation)
    {
        string claim = section.Of(disequation);
        distinct.TryAdd(claim, $"distinct{distinct.Count + 1}");
        return section.Assume(distinct[claim], claim);
    }

    public void Write(TextWriter writer, Section section)
    {
        writer.WriteLine("Theorem problem (U : Type) (inhabitant : U)");
        IEnumerable<SymbolInfo> symbols = problem.Signature.Uninterpreted.Select(symbol => problem.Signature[symbol]);
        foreach (IGrouping<string, SymbolInfo> alike in symbols.Where(symbol => !symbol.IsIntroduced).GroupBy(CoqText.TypeOf))
            writer.WriteLine($"  ({string.Join(' ', alike.Select(symbol => CoqText.Identifier(symbol.Name)))} : {alike.Key})");
        foreach ((string claim, string name) in distinct)
            writer.WriteLine($"  ({name} : {claim})");

        ILookup<bool, InputFormula> axioms = problem.Formulas.Where(input => !input.IsConjecture)
            .ToLookup(input => numbers.Count <= MostHypotheses || section.Assumes(NameOf(input)));
        foreach (InputFormula axiom in axioms[true])
            writer.WriteLine($"  ({NameOf(axiom)} : {text.Of(props.Of(axiom))})");
        if (axioms[false].Any())
            writer.WriteLine($"  (other_axioms : {Conjunction(axioms[false])})");

        string refutation = $"refutation {string.Join(' ', section.Parameters)}";
        writer.WriteLine($"  : {(problem.HasConjecture ? Conjunction(problem.Formulas.Where(input => input.IsConjecture)) : "False")}.");
        writer.WriteLine($"Proof ({(problem.HasConjecture ? $"by_contradiction (fun {Negation} => {refutation})" : refutation)}).");
        writer.WriteLine();
        writer.WriteLine("Print Assumptions problem.");
    }

    private string Conjunction(IEnumerable<InputFormula> inputs) =>
        text.Of(props.Join(Connective.And, [.. inputs.Select(props.Of)]));
}
