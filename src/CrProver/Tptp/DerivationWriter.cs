using System.Text;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Tptp;

/// <summary>A refutation as a TPTP derivation, a step a line.</summary>
internal sealed class DerivationWriter(TextWriter writer, Refutation proof, SolutionFormat format)
{
    private readonly StringBuilder line = new();
    private readonly Dictionary<Rule, string> ruleNames = [];
    private readonly StepNames names = new(proof.Steps);
    private readonly TptpText text = new(proof.Signature, proof.Terms);
    private readonly LeafVariables? leafVariables = format == SolutionFormat.One ? null : new(proof.Steps);

    public void Write()
    {
        IEnumerable<Step> early = format == SolutionFormat.One ? [] : proof.Steps.Where(step => step.Input is not null);
        foreach (Step step in early.Concat(proof.Steps))
        {
            if (names.TryAdd(step))
                writer.Write(Statement(step));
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

    private static IEnumerable<ClauseStep> DischargedBy(ClauseStep step) =>
        step.Premises.SelectMany(premise => DecisionsOf(premise.Step)).Except(DecisionsOf(step));

    private StringBuilder Statement(Step step)
    {
        line.Clear().Append(step is ClauseStep ? "cnf(" : "fof(").Append(names[step]);
        line.Append(',').Append(RoleOf(step)).Append(',');
        string said = step is ClauseStep sequent ? Sequent(sequent) : text.Of(((FormulaStep)step).Formula);
        LeafVariables.Append(line, said, leafVariables?.Of(step)).Append(',');

        if (step.Input is { } input)
            line.Append("file(").Append(Quoted(input.File)).Append(',').Append(input.Name).Append(')');
        else if (step is ClauseStep clause)
            AppendSource(clause);
        else
            AppendSource((FormulaStep)step);
        return line.Append(").\n");
    }

    /// <summary>The sequent <c>D |- C</c> is the clause <c>C | ~D</c>.</summary>
    private string Sequent(ClauseStep step) => text.Of(step.Open.Length == 0
        ? step.Literals
        : [.. step.Literals, .. step.Open.Select(open => open.Instance.Dual)]);

    private void AppendSource(FormulaStep step)
    {
        string parents = string.Join(',', step.Parents.Select(parent => names[parent])), info = "status(thm)";
        switch (step.Rule)
        {
            case FormulaRule.Definition:
                string fresh = proof.Signature[step.NewSymbol!.Value].Name;
                line.Append("introduced(definition,[new_symbols(definition,[").Append(fresh).Append("])],[])");
                return;
            case FormulaRule.Skolemize:
                info = SkolemInfo(step);
                break;
            case FormulaRule.NegateConjecture:
                // GDV takes cth only from a single parent whose role is conjecture. A negation is also a ceq.
                bool asks = format != SolutionFormat.One && step.Parents.All(goal => goal.Input!.Role == Role.Question);
                info = asks ? "status(ceq)" : "status(cth)";
                if (format != SolutionFormat.One && !asks && step.Parents.Count() > 1)
                    parents = WriteConjunction(step, parents);
                break;
        }
        line.Append("inference(").Append(Word(step.Rule)).Append(",[").Append(info).Append("],[");
        line.Append(parents).Append("])");
    }

    /// <returns>The name of the conjunction.</returns>
    private string WriteConjunction(FormulaStep negation, string conjectures)
    {
        (string name, string all) = (names.Next(), text.Of(negation.Formula.Body));
        writer.Write($"fof({name},conjecture,{all},inference(conjoin,[status(thm)],[{conjectures}])).\n");
        return name;
    }

    private string SkolemInfo(FormulaStep step)
    {
        IEnumerable<string> symbols = step.Skolems.Select(pair => proof.Signature[proof.Terms.Head(pair.Witness)].Name);
        string pairs = string.Concat(
            step.Skolems.Select(pair => $",skolemize({text.Of(pair.Variable)},{text.Of(pair.Witness)})"));
        var info = new StringBuilder($"status(esa),new_symbols(skolem,[{string.Join(',', symbols)}])");
        return LeafVariables.Append(info, pairs, leafVariables?.Of(step.Parents.First())).ToString();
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
            AppendNames(",decisions([", DecisionsOf(step), "])");
        if (step.Rule == Rule.ClauseLearning)
            AppendNames(",discharges([", DischargedBy(step), "])");
        int start = line.Length;
        line.Append(format == SolutionFormat.One ? "],[" : ",details([");
        bool hasDetails = false;
        foreach (Citation citation in Citation.Of(step))
            hasDetails |= AppendParent(citation);
        line.Append("])");
        if (format == SolutionFormat.One)
            return;
        if (!hasDetails)
            line.Length = start;
        AppendNames("],[", step.Parents, "])");
    }

    private void AppendNames(string before, IEnumerable<Step> steps, string after) =>
        line.Append(before).AppendJoin(',', steps.Select(step => names[step])).Append(after);

    /// <returns>Whether there was more to say than the parent's name.</returns>
    private bool AppendParent(Citation citation)
    {
        (line[^1] == '[' ? line : line.Append(',')).Append(names[citation.Parent]);
        string[]? own = leafVariables?.Of(citation.Parent);
        string separator = ":[";
        foreach ((int variable, Term value) in citation.Bindings)
        {
            string name = own?[variable] ?? text.Of(Term.Variable(variable));
            if (value.IsVariable && text.Of(value) == name)
                continue;
            text.Append(line.Append(separator).Append("bind(").Append(name).Append(",$fot("), value).Append("))");
            separator = ",";
        }
        if (citation.Rewrite is { } rewrite)
        {
            line.Append(separator).Append("rewrite(").Append(rewrite.Equation + 1);
            line.Append(rewrite.RightToLeft ? ",rl," : ",lr,").Append(rewrite.Target + 1);
            line.Append(",[").AppendJoin(',', rewrite.Path.Select(index => index + 1)).Append("])");
            separator = ",";
        }
        if (separator == ",")
            line.Append(']');
        return separator == ",";
    }
}
