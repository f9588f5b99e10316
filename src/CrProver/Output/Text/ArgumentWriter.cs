using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Text;

/// <summary>A proof as numbered lines that go forwards from the statements. Lemmas and cases are indented.</summary>
internal sealed class ArgumentWriter(ProofText text, Outliner outliner)
{
    private readonly List<Argument> arguments = outliner.Shortest();
    private readonly Origins origins = text.Origins;

    // The line of each lemma, and of each clause of the negated goal.
    private readonly Dictionary<ClauseStep, string> numbers = [];

    public ProofText Text { get; } = text;

    public Sheet Sheet { get; } = new();

    /// <summary>The lines that may be cited, by their text, since different facts can read alike.</summary>
    public OrderedDictionary<string, string> InForce { get; } = [];

    public void Write(TextWriter writer)
    {
        ClauseStep[] leaves =
            [.. arguments.SelectMany(each => each.Cited).Distinct().Where(step => step.Premises.Length == 0)];
        ClauseStep[] negated = Array.FindAll(leaves, origins.IsNegatedGoal);
        string some = MathText.List(Text.Fix(negated.SelectMany(step => step.Literals).Select(each => each.Atom)));
        List<string> statements =
        [
            .. leaves.Select(origins.StatementOf).OfType<InputFormula>().Concat(origins.Conjectures)
                .OrderBy(origins.RankOf).DistinctBy(origins.LabelOf).Select(Text.Statement),
        ];
        bool isDirect = negated.Contains(outliner.Goal) && IsOnlyReached(outliner.Goal!);
        string reason = isDirect ? "a hypothesis of the goal" : "supposed";
        foreach (ClauseStep step in negated.Where(step => !isDirect || step != outliner.Goal))
        {
            string supposition = Claim(step.Literals, new Scope(origins.VariableNamesOf(step)));
            InForce[supposition] = numbers[step] = Sheet.AddNumbered(0, supposition, reason);
        }
        foreach (Argument argument in arguments)
            numbers[argument.Step] = new BlockWriter(this, argument).Write();

        Text.WriteOpening(writer, statements);
        string goal = Text.GoalLabel, which = origins.Conjectures.Length > 1 ? $"one of {goal}" : goal;
        if (!isDirect && negated.Length > 0)
            writer.Write($"Suppose that {which} is false{(some == "" ? "" : $", as shown by {some}")}.\n\n");
        else if (some != "")
            writer.Write($"Fix any {some}.\n\n");
        Sheet.Write(writer);
        writer.Write(negated.Length > 0 ? $"\nThis proves {goal}.\n" : "\nSo these statements are contradictory.\n");
    }

    public string Claim(Literal[] clause, Scope scope) =>
        Text.Math.Of(MathText.Implication(clause, outliner.IsForward), scope);

    /// <summary>Whether a contradiction with this step is to be told as reaching the goal.</summary>
    public bool IsGoal(ClauseStep? step) =>
        step is not null && origins.IsNegatedGoal(step) && !numbers.ContainsKey(step);

    /// <summary>A line's number or a statement's label, if the step says just what stands there: one literal.</summary>
    public string? UnitLabelOf(ClauseStep step)
    {
        if (step is not { Literals: [_], Open: [] } || step.Rule == Rule.Split)
            return null;
        return numbers.GetValueOrDefault(step)
            ?? (origins.StatementOf(step) is { } input && IsUnit(input) ? origins.LabelOf(input) : null);

        static bool IsUnit(InputFormula input) => input.Formula?.Prefix(Connective.ForAll).Matrix
            is null or { Connective: Connective.Atom } or { Connective: Connective.Not, Body.Operands: [] };
    }

    /// <summary>What follows "by". It is null for logic alone, which a reader needs no name for.</summary>
    public string? RuleOf(ClauseStep step)
    {
        step = Argument.StepCitedFor(step);
        return numbers.GetValueOrDefault(step) ?? origins.StartOf(step) switch
        {
            { Input: { } input } => origins.LabelOf(input),
            ClauseStep { Rule: Rule.Arithmetic or Rule.ArithmeticAxiom } => "arithmetic",
            ClauseStep { Rule: Rule.Datatype } or FormulaStep { Rule: FormulaRule.Datatype } => "the laws of datatypes",
            ClauseStep { Rule: Rule.Array } or FormulaStep { Rule: FormulaRule.Array } => "the laws of arrays",
            FormulaStep { Rule: FormulaRule.Tautology } => "the laws of tuples",
            ClauseStep { Rule: Rule.Tautology, Literals: [{ IsPositive: false }] } => "distinctness",
            _ => null,
        };
    }

    /// <summary>Whether the goal's clause only ever ends a branch of the last argument, as if it were proved.</summary>
    private bool IsOnlyReached(ClauseStep goal)
    {
        HashSet<Fact> ends = [.. Ends(arguments[^1].Ending)];
        return arguments.SelectMany(argument => argument.Facts)
            .Where(fact => fact.By?.Step is { } step && Argument.StepCitedFor(step) == goal)
            .All(fact => fact.By!.Step == goal && ends.Contains(fact));

        static IEnumerable<Fact> Ends(Ending ending) =>
            ending.Cases.Length == 0 ? [ending.Last] : ending.Cases.SelectMany(each => Ends(each.Ending));
    }
}
