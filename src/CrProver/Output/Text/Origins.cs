using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Text;

/// <summary>Where each leaf of a refutation comes from, with the stages of clausification passed over.</summary>
internal sealed class Origins
{
    private readonly Dictionary<Step, Step> starts = [];
    private readonly Dictionary<Step, string[]> variableNames = [];
    private readonly OrderedDictionary<InputFormula, string> labels = new(ReferenceEqualityComparer.Instance);

    public Origins(Refutation refutation, Problem problem)
    {
        foreach (Step step in refutation.Steps)
        {
            starts[step] = step switch
            {
                FormulaStep { Rule: FormulaRule.Definition or FormulaRule.NegateConjecture } => step,
                FormulaStep or ClauseStep { Rule: Rule.Clausify } when step.Parents.Any() => starts[step.Parents.First()],
                _ => step,
            };
            NoteVariableNames(step);
        }
        ILookup<InputFormula, InputFormula> cited = refutation.Steps.Select(step => step.Input).OfType<InputFormula>()
            .ToLookup<InputFormula, InputFormula>(input => input.Original ?? input, ReferenceEqualityComparer.Instance);
        Dictionary<string, int> namesakes = [];
        foreach (InputFormula input in problem.Formulas.SelectMany(own => cited[own]).Concat(cited.SelectMany(all => all)))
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
    public (bool, int) RankOf(InputFormula? input) => input is null ? (true, -1) : (input.IsGoal, labels.IndexOf(input));

    /// <summary>The statement's name, made unique.</summary>
    public string LabelOf(InputFormula input) => labels[input];

    /// <summary>The user's names for the variables of a formula, or of an input clause, by their numbers.</summary>
    public string[] VariableNamesOf(Step step) => step is ClauseStep { Rule: Rule.Clausify } clause
        ? Array.ConvertAll(clause.FormulaVariables, own =>
            own.IsVariable ? VariableNamesOf(clause.Formulas[0]).ElementAtOrDefault(own.VariableIndex) ?? "" : "")
        : variableNames.GetValueOrDefault(starts[step], []);

    /// <summary>A definition has the variables of the formula in which it names a part.</summary>
    private void NoteVariableNames(Step step)
    {
        if (step.Input is { } input)
            variableNames[step] = input.VariableNames;
        else if (step is FormulaStep { Rule: FormulaRule.NegateConjecture })
            variableNames[step] = [.. step.Parents.SelectMany(conjecture => conjecture.Input!.VariableNames)];
        foreach (Step definition in step is FormulaStep { Rule: FormulaRule.Fold } ? step.Parents.Skip(1) : [])
            variableNames.TryAdd(definition, VariableNamesOf(step));
    }
}
