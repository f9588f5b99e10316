using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Text;

/// <summary>A proof as numbered lines that go forwards from the user's statements, with lemmas and cases indented.</summary>
/// <param name="isForward">Whether a literal is a conclusion of its clause.</param>
internal sealed class ArgumentWriter(ProofText text, List<Argument> arguments, Func<Literal, bool> isForward)
{
    private readonly Origins origins = text.Origins;
    private readonly Sheet sheet = new();

    // The line of each lemma, and of each clause of the negated goal.
    private readonly Dictionary<ClauseStep, string> numbers = [];

    public ProofText Text { get; } = text;

    public void Write(TextWriter writer)
    {
        ClauseStep[] leaves = [.. arguments.SelectMany(each => each.Cited).Distinct().Where(step => step.Premises.Length == 0)];
        ClauseStep[] negated = Array.FindAll(leaves, origins.IsNegatedGoal);
        List<string> fixedNames = Text.Fix(negated.SelectMany(step => step.Literals).Select(literal => literal.Atom));
        List<string> statements =
        [
            .. leaves.Select(origins.StatementOf).OfType<InputFormula>().Distinct<InputFormula>(ReferenceEqualityComparer.Instance)
                .Concat(origins.Conjectures).OrderBy(origins.RankOf).Select(Text.Statement),
        ];
        bool isDirect = negated is [var only] && IsOnlyReached(only);
        foreach (ClauseStep step in isDirect ? [] : negated)
            numbers[step] = sheet.AddNumbered(0, Claim(step.Literals, new Scope(origins.VariableNamesOf(step))), "supposed");
        foreach (Argument argument in arguments)
            numbers[argument.Step] = new BlockWriter(this, sheet, argument).Write();

        Text.WriteOpening(writer, statements);
        string some = MathText.List(fixedNames), goal = Text.GoalLabel;
        if (!isDirect && negated.Length > 0)
            writer.Write($"Suppose that {(origins.Conjectures.Length > 1 ? "one of " : "")}{goal} is false{(some == "" ? "" : $", as shown by {some}")}.\n\n");
        else if (some != "")
            writer.Write($"Fix any {some}.\n\n");
        sheet.Write(writer);
        writer.Write(negated.Length > 0 ? $"\nThis proves {goal}.\n" : "\nSo these statements contradict each other.\n");
    }

    public bool IsForward(Literal literal) => isForward(literal);

    public string Claim(Literal[] clause, Scope scope) => Text.Math.Of(MathText.Implication(clause, isForward), scope);

    /// <summary>Whether a contradiction with this step is to be told as reaching the goal.</summary>
    public bool IsGoal(ClauseStep? step) => step is not null && origins.IsNegatedGoal(step) && !numbers.ContainsKey(step);

    /// <summary>A line's number or a statement's label, if the step says just what stands there: one literal.</summary>
    public string? UnitLabelOf(ClauseStep step)
    {
        if (step is not { Literals: [_], Open: [] } || step.Rule == Rule.Split)
            return null;
        return numbers.GetValueOrDefault(step) ?? (origins.StatementOf(step) is { } input
            && input.Formula?.Prefix(Connective.ForAll).Matrix is null or { Operands: [] or [{ Operands: [] }], Variables: [] }
                ? origins.LabelOf(input)
                : null);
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

    /// <summary>Whether the goal's one clause only ever ends a branch of the main argument, so that it need not be supposed.</summary>
    private bool IsOnlyReached(ClauseStep goal)
    {
        HashSet<Fact> ends = [.. Ends(arguments[^1].Ending)];
        return arguments.SelectMany(argument => argument.Facts).All(fact =>
            fact.By?.Step is not { } step || Argument.StepCitedFor(step) != goal || (step == goal && ends.Contains(fact)));

        static IEnumerable<Fact> Ends(Ending ending) =>
            ending.Cases.Length == 0 ? [ending.Last] : ending.Cases.SelectMany(each => Ends(each.Ending));
    }
}
