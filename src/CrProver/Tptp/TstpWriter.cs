using System.Text;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Tptp;

/// <summary>Refutations and clause sets as TPTP statements. <c>docs/proof-format.md</c> describes the format.</summary>
internal sealed class TstpWriter
{
    private readonly StringBuilder line = new();
    private readonly Dictionary<Rule, string> ruleNames = [];
    private readonly Refutation proof;
    private readonly StepNames names;
    private readonly TptpText text;

    private TstpWriter(Refutation proof) =>
        (this.proof, names, text) = (proof, new StepNames(proof.Steps), new TptpText(proof.Signature, proof.Terms));

    public static void Write(TextWriter writer, Refutation refutation)
    {
        var printer = new TstpWriter(refutation);
        foreach (Step step in refutation.Steps)
        {
            if (printer.names.TryAdd(step))
                writer.Write(printer.Statement(step));
        }
    }

    public static void Write(TextWriter writer, Saturation saturation)
    {
        var text = new TptpText(saturation.Signature, saturation.Terms);
        for (int i = 0; i < saturation.Clauses.Count; i++)
            writer.Write($"cnf(c{i + 1},plain,{text.Of(saturation.Clauses[i])}).\n");
    }

    /// <summary>A comment names the statement that the clauses below it come from.</summary>
    public static void Write(TextWriter writer, ClauseForm form)
    {
        var text = new TptpText(form.Signature, form.Terms);
        for (int i = 0; i < form.Clauses.Count; i++)
        {
            InputClause clause = form.Clauses[i];
            if (i == 0 || !ReferenceEquals(clause.Source, form.Clauses[i - 1].Source))
                writer.Write($"% from {clause.Source.Name}\n");
            string role = clause.IsGoal ? "negated_conjecture" : "axiom";
            writer.Write($"cnf(c{i + 1},{role},{text.Of(clause.Literals)}).\n");
        }
    }

    private static string Word(Enum value) => string.Concat(value.ToString().Select(
        (letter, i) => $"{(i > 0 && char.IsUpper(letter) ? "_" : "")}{char.ToLowerInvariant(letter)}"));

    // TPTP allows only printable ASCII between quotes.
    private static string Quoted(string path) => "'" + string.Concat(path.Select(
        letter => letter is '\\' or '\'' ? $"\\{letter}" : letter is < ' ' or > '~' ? "?" : $"{letter}")) + "'";

    private static string RoleOf(Step step) => step switch
    {
        { Input: { } input } => Word(input.Role),
        FormulaStep { Rule: FormulaRule.NegateConjecture } => "negated_conjecture",
        FormulaStep { Rule: FormulaRule.Definition } => "definition",
        _ => "plain",
    };

    private static IEnumerable<ClauseStep> DecisionsOf(ClauseStep step) =>
        step.Open.Select(open => open.Decision).Distinct();

    private StringBuilder Statement(Step step)
    {
        line.Clear().Append(step is ClauseStep ? "cnf(" : "fof(").Append(names[step]);
        line.Append(',').Append(RoleOf(step)).Append(',');
        if (step is ClauseStep sequent)
            AppendSequent(sequent);
        else
            text.Append(line, ((FormulaStep)step).Formula);
        line.Append(',');

        if (step.Input is { } input)
            line.Append("file(").Append(Quoted(input.File)).Append(',').Append(input.Name).Append(')');
        else if (step is ClauseStep clause)
            AppendSource(clause);
        else
            AppendSource((FormulaStep)step);
        return line.Append(").\n");
    }

    /// <summary>The sequent <c>D |- C</c> is the clause <c>C | ~D</c>.</summary>
    private void AppendSequent(ClauseStep step) => text.Append(line, step.Open.Length == 0
        ? step.Literals
        : [.. step.Literals, .. step.Open.Select(open => open.Instance.Dual)]);

    private void AppendSource(FormulaStep step)
    {
        string? fresh = step.NewSymbol is { } symbol ? proof.Signature[symbol].Name : null;
        string info = step.Rule switch
        {
            FormulaRule.Definition => $"new_symbols(definition,[{fresh}])",
            FormulaRule.NegateConjecture => "status(cth)",
            FormulaRule.Skolemize => $"status(esa),new_symbols(skolem,[{fresh}]),"
                + $"skolemize({text.Of(step.Skolem.Variable)},{text.Of(step.Skolem.Witness)})",
            _ => "status(thm)",
        };
        string parents = string.Join(',', step.Parents.Select(parent => names[parent]));
        line.Append(step.Rule == FormulaRule.Definition
            ? $"introduced(definition,[{info}],[])"
            : $"inference({Word(step.Rule)},[{info}],[{parents}])");
    }

    private void AppendSource(ClauseStep step)
    {
        if (step.Rule is Rule.Decision or Rule.Tautology)
        {
            line.Append("introduced(tautology,[").Append(step.Rule == Rule.Decision ? "decision" : "").Append("],[])");
            return;
        }
        if (!ruleNames.TryGetValue(step.Rule, out string? rule))
            ruleNames[step.Rule] = rule = Word(step.Rule);
        line.Append("inference(").Append(rule).Append(",[status(thm)");
        if (step.Open.Length > 0)
            AppendDecisions("decisions", DecisionsOf(step));
        if (step.Rule == Rule.ClauseLearning)
            AppendDecisions("discharges", step.Premises.SelectMany(p => DecisionsOf(p.Step)).Except(DecisionsOf(step)));
        line.Append("],[");
        foreach (Premise premise in step.Premises)
            AppendParent(premise.Step, premise.Bindings, premise.Rewrite);
        AppendFormulas(step);
        line.Append("])");
    }

    private void AppendDecisions(string label, IEnumerable<ClauseStep> decisions) =>
        line.Append(',').Append(label).Append("([").AppendJoin(',', decisions.Select(step => names[step])).Append("])");

    /// <summary>A split shows how it raises each definition's variables, which a checker cannot know.</summary>
    private void AppendFormulas(ClauseStep step)
    {
        int offset = 0;
        foreach (FormulaStep parent in step.Formulas)
        {
            Term[] bound = step.Rule == Rule.Split ? parent.Formula.Operands[1].Variables : [];
            var raised = new Term[bound.Length == 0 ? 0 : bound.Max(variable => variable.VariableIndex) + 1];
            foreach (Term variable in bound)
                raised[variable.VariableIndex] = Term.Variable(variable.VariableIndex + offset);
            offset += bound.Length;
            AppendParent(parent, step.Rule == Rule.Split ? raised : step.FormulaBindings, rewrite: null);
        }
    }

    private void AppendParent(Step parent, Term[] bindings, Rewrite? rewrite)
    {
        (line[^1] == '[' ? line : line.Append(',')).Append(names[parent]);
        string separator = ":[";
        for (int i = 0; i < bindings.Length; i++)
        {
            if (bindings[i].IsNone || bindings[i] == Term.Variable(i))
                continue;
            text.Append(line.Append(separator).Append("bind("), Term.Variable(i));
            text.Append(line.Append(",$fot("), bindings[i]).Append("))");
            separator = ",";
        }
        if (rewrite is not null)
        {
            line.Append(separator).Append("rewrite(").Append(rewrite.Equation + 1);
            line.Append(rewrite.RightToLeft ? ",rl," : ",lr,").Append(rewrite.Target + 1);
            line.Append(",[").AppendJoin(',', rewrite.Path.Select(index => index + 1)).Append("])");
            separator = ",";
        }
        if (separator == ",")
            line.Append(']');
    }
}
