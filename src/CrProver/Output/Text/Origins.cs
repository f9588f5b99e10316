using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Text;

/// <summary>Where each leaf of a refutation comes from, with the stages of clausification passed over.</summary>
internal sealed class Origins
{
    private readonly Dictionary<Step, Step> starts = [];
    private readonly OrderedDictionary<InputFormula, string> labels = new(ReferenceEqualityComparer.Instance);

    // For a definition, the start of the formula in which it names a part.
    private readonly Dictionary<Step, Step> owners = [];

    public Origins(Refutation refutation, Problem problem)
    {
        foreach (Step step in refutation.Steps)
        {
            bool isStage = step is ClauseStep { Rule: Rule.Clausify }
                or FormulaStep { Rule: not (FormulaRule.Definition or FormulaRule.NegateConjecture) };
            starts[step] = isStage && step.Parents.FirstOrDefault() is { } parent ? starts[parent] : step;
            foreach (Step definition in step is FormulaStep { Rule: FormulaRule.Fold } ? step.Parents.Skip(1) : [])
                owners.TryAdd(definition, OwnerOf(step));
        }
        ILookup<InputFormula, InputFormula> cited = refutation.Steps.Select(step => step.Input).OfType<InputFormula>()
            .ToLookup<InputFormula, InputFormula>(input => input.Original ?? input, ReferenceEqualityComparer.Instance);
        Dictionary<string, int> namesakes = [];
        IEnumerable<InputFormula> inOrder = problem.Formulas.SelectMany(own => cited[own]);
        foreach (InputFormula input in inOrder.Concat(cited.SelectMany(copies => copies)))
        {
            // A bare number would be taken for that of a line.
            string name = input.Name is [>= '0' and <= '9' or '+' or '-', ..] ? $"#{input.Name}" : input.Name;
            int count = namesakes.GetValueOrDefault(name) + 1;
            if (labels.TryAdd(input, count == 1 ? name : $"{name}#{count}"))
                namesakes[name] = count;
        }
        Conjectures = [.. labels.Keys.Where(input => input.IsConjecture)];
    }

    public InputFormula[] Conjectures { get; }

    /// <summary>A statement, the negation of the conjectures, a definition or a law.</summary>
    public Step StartOf(Step step) => starts[step];

    /// <summary>Null unless the step comes from a statement that is no conjecture.</summary>
    public InputFormula? StatementOf(Step step) => starts[step].Input;

    public bool IsNegatedGoal(Step step) => starts[step] is FormulaStep { Rule: FormulaRule.NegateConjecture };

    /// <summary>Orders statements as the problem does, but with the goals last.</summary>
    public (bool, int) RankOf(InputFormula? input) =>
        input is null ? (true, -1) : (input.IsGoal, labels.IndexOf(input));

    /// <summary>The statement's name, made unique.</summary>
    public string LabelOf(InputFormula input) => labels[input];

    /// <summary>The statements that a step comes from, in words.</summary>
    public string SourceOf(Step step) =>
        StatementsOf(step) is [_, ..] inputs ? MathText.List(Array.ConvertAll(inputs, LabelOf)) : "a law of its type";

    /// <summary>The user's names for the variables of a formula, or of an input clause, by their numbers.</summary>
    public string[] VariableNamesOf(Step step)
    {
        string[] names = StatementsOf(step) is var inputs && inputs.Length == 1
            ? inputs[0].VariableNames
            : [.. inputs.SelectMany(input => input.VariableNames)];
        return step is ClauseStep { Rule: Rule.Clausify, FormulaVariables: var own }
            ? Array.ConvertAll(own, each => each.IsVariable ? names.ElementAtOrDefault(each.VariableIndex) ?? "" : "")
            : names;
    }

    private Step OwnerOf(Step step) => owners.GetValueOrDefault(starts[step], starts[step]);

    private InputFormula[] StatementsOf(Step step) => OwnerOf(step) switch
    {
        { Input: { } input } => [input],
        FormulaStep { Rule: FormulaRule.NegateConjecture } goals => [.. goals.Parents.Select(goal => goal.Input!)],
        _ => [],
    };
}
