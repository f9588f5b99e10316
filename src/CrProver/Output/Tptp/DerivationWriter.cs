using System.Text;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Tptp;

/// <summary>A refutation as a TPTP derivation, a step a line.</summary>
internal sealed class DerivationWriter
{
    private readonly StringBuilder line = new();
    private readonly List<string> parentNames = [];
    private readonly Dictionary<Rule, string> ruleNames = [];
    private readonly Dictionary<Role, string> roleNames = [];
    private readonly Dictionary<string, string> quotedFiles = [];
    private readonly Refutation proof;
    private readonly SolutionFormat format;
    private readonly StepNames names;
    private readonly TptpText text, shortText;
    private readonly Shorthands? shorthands;
    private readonly Dictionary<Term, string> shorthandLines = [];
    private readonly UsedDeclarations declarations;
    private readonly LeafVariables? leafVariables;
    private readonly SkolemRuns runs;

    public DerivationWriter(Refutation proof, SolutionFormat format)
    {
        (this.proof, this.format, names) = (proof, format, new StepNames(proof.Steps));
        text = new TptpText(proof.Signature, proof.Terms);
        shorthands = format == SolutionFormat.One ? null : Shorthands.For(proof);
        shortText = shorthands is null ? text : new(proof.Signature, proof.Terms) { Shorthand = shorthands.NameOf };
        Signature symbols = shorthands?.Signature ?? proof.Signature;
        declarations = new UsedDeclarations(symbols, new TptpText(symbols, proof.Terms));
        leafVariables = format == SolutionFormat.One ? null : new LeafVariables(proof.Steps);
        runs = new SkolemRuns(proof, format);
    }

    /// <summary>The text of a leaf that has none of its own, or null.</summary>
    public Func<InputFormula, string?>? LeafText { get; init; }

    public void Write(TextWriter writer)
    {
        IEnumerable<Step> early = format == SolutionFormat.One ? [] : proof.Steps.Where(step => step.Input is not null);
        IEnumerable<Step> steps = early.Concat(proof.Steps.SelectMany(runs.Printed));
        declarations.Write(writer, steps.Where(names.TryAdd).Select(Statement), names.IsOfInput);
    }

    /// <summary>The name of a role or a rule, such as <c>negated_conjecture</c>.</summary>
    public static string Word(Enum value) => string.Concat(value.ToString().Select(
        (letter, i) => $"{(i > 0 && char.IsUpper(letter) ? "_" : "")}{char.ToLowerInvariant(letter)}"));

    // TPTP allows only printable ASCII between quotes.
    private static string Quoted(string path) => "'" + string.Concat(path.Select(
        letter => letter is '\\' or '\'' ? $"\\{letter}" : letter is < ' ' or > '~' ? "?" : $"{letter}")) + "'";

    private static string Remembered<T>(Dictionary<T, string> known, T key, Func<T, string> spell)
        where T : notnull => known.TryGetValue(key, out string? spelt) ? spelt : known[key] = spell(key);

    private string RoleOf(Step step) => step switch
    {
        { Input: { } input } => Remembered(roleNames, input.Role, role => Word(role)),
        FormulaStep { Rule: FormulaRule.NegateConjecture } => "negated_conjecture",
        FormulaStep { Rule: FormulaRule.Definition } => "definition",
        _ => "plain",
    };

    private static IEnumerable<ClauseStep> DecisionsOf(ClauseStep step) =>
        step.Open.Select(open => open.Decision).Distinct();

    private static IEnumerable<ClauseStep> DischargedBy(ClauseStep step) =>
        step.Premises.SelectMany(premise => DecisionsOf(premise.Step)).Except(DecisionsOf(step));

    private string Statement(Step step)
    {
        line.Clear();
        List<Term> behind = shorthands?.Behind(step) ?? [];
        foreach (Term term in behind)
            Define(term);
        line.Append(LanguageOf(step)).Append('(').Append(names[step]);
        line.Append(',').Append(RoleOf(step)).Append(',');
        string said = step is ClauseStep sequent ? Sequent(sequent)
            : (step.Input is { } leaf ? LeafText?.Invoke(leaf) : null) ?? text.Stated((FormulaStep)step);
        LeafVariables.Append(line, declarations.Note(said), leafVariables?.Of(step)).Append(',');

        if (step.Input is { } input)
            AppendSource(input);
        else if (step is ClauseStep clause)
            AppendSource(clause, behind);
        else
            AppendSource((FormulaStep)step);
        return line.Append(").\n").ToString();
    }

    private void Define(Term term)
    {
        if (shorthandLines.ContainsKey(term))
            return;
        (string name, string constant) = (shorthandLines[term] = names.Next(), shortText.Of(term));
        line.Append(proof.Signature.IsTyped ? "tff(" : "cnf(").Append(name).Append(",definition,");
        line.Append(declarations.Note($"{constant} = {shortText.Spelt(term)}"));
        line.Append(",introduced(definition,[new_symbols(definition,[").Append(constant);
        line.Append("]),shorthand],[])).\n");
    }

    private string LanguageOf(Step step) =>
        step is ClauseStep && (step.Input is not null || !proof.Signature.IsTyped) ? "cnf"
        : proof.Signature.IsTyped ? "tff" : "fof";

    /// <summary>The sequent <c>D |- C</c> is the clause <c>C | ~D</c>.</summary>
    private string Sequent(ClauseStep step)
    {
        Literal[] clause =
            step.Open.Length == 0 ? step.Literals : [.. step.Literals, .. step.Open.Select(open => open.Instance.Dual)];
        TptpText writer = step.Input is null ? shortText : text;
        return LanguageOf(step) == "cnf" ? writer.Of(clause) : writer.Closed(clause);
    }

    private void AppendSource(InputFormula input)
    {
        string file = Remembered(quotedFiles, input.File, Quoted);
        line.Append("file(").Append(file).Append(',').Append(input.Name).Append(')');
    }

    private void AppendSource(FormulaStep step)
    {
        IEnumerable<Step> cited = step.Rule == FormulaRule.Skolemize ? [runs.EndingWith(step).Parent] : step.Parents;
        string parents = string.Join(',', cited.Select(parent => names[parent])), info = "status(thm)";
        switch (step.Rule)
        {
            case FormulaRule.Definition:
                string fresh = proof.Signature[step.NewSymbol!.Value].Name;
                line.Append("introduced(definition,[new_symbols(definition,[").Append(fresh).Append("])],[])");
                return;
            case FormulaRule.Tautology:
                line.Append("introduced(tautology,[tuple],[])");
                return;
            case FormulaRule.Datatype or FormulaRule.Array:
                line.Append("introduced(theory,[").Append(Word(step.Rule)).Append("],[])");
                return;
            case FormulaRule.Skolemize:
                info = SkolemInfo(step);
                break;
            case FormulaRule.NegateConjecture:
                // GDV takes cth only from a single parent whose role is conjecture. A negation is also a ceq.
                bool asks = format != SolutionFormat.One && step.Parents.All(goal => goal.Input!.Role == Role.Question);
                info = asks ? "status(ceq)" : "status(cth)";
                if (format != SolutionFormat.One && !asks && step.Parents.Count() > 1)
                    parents = InsertConjunction(step, parents);
                break;
        }
        line.Append("inference(").Append(Word(step.Rule)).Append(",[").Append(info).Append("],[");
        line.Append(parents).Append("])");
    }

    /// <summary>Puts the conjunction on a line before the negation's, and returns its name.</summary>
    private string InsertConjunction(FormulaStep negation, string conjectures)
    {
        (string name, string all) = (names.Next(), text.Stated(negation)["~ ".Length..]);
        string source = $"inference(conjoin,[status(thm)],[{conjectures}])";
        line.Insert(0, $"{LanguageOf(negation)}({name},conjecture,{all},{source}).\n");
        return name;
    }

    private string SkolemInfo(FormulaStep step)
    {
        (Step parent, IReadOnlyList<(Term Variable, Term Witness)> skolems) = runs.EndingWith(step);
        IEnumerable<string> symbols = skolems.Select(pair => proof.Signature[proof.Terms.Head(pair.Witness)].Name);
        string pairs = string.Concat(
            skolems.Select(pair => $",skolemize({text.Of(pair.Variable)},{text.Of(pair.Witness)})"));
        var info = new StringBuilder($"status(esa),new_symbols(skolem,[{string.Join(',', symbols)}])");
        return LeafVariables.Append(info, declarations.Note(pairs), leafVariables?.Of(parent)).ToString();
    }

    private void AppendSource(ClauseStep step, List<Term> behind)
    {
        if (step.Rule is Rule.Decision or Rule.Tautology)
        {
            line.Append("introduced(tautology,[").Append(step.Rule == Rule.Decision ? "decision" : "").Append("],[])");
            return;
        }
        if (step.Rule is Rule.Arithmetic or Rule.ArithmeticAxiom or Rule.Datatype or Rule.Array)
        {
            line.Append("introduced(theory,[").Append(Word(step.Rule));
            if (step.Rule == Rule.Arithmetic)
                line.Append("([").AppendJoin(',', step.Certificate.Select(Written)).Append("])");
            line.Append("],[])");
            return;
        }
        line.Append("inference(").Append(Remembered(ruleNames, step.Rule, rule => Word(rule))).Append(",[status(thm)");
        if (step.Open.Length > 0)
            AppendNames(",decisions([", DecisionsOf(step), "])");
        if (step.Rule == Rule.ClauseLearning)
            AppendNames(",discharges([", DischargedBy(step), "])");
        int start = line.Length;
        line.Append(format == SolutionFormat.One ? "],[" : ",details([");
        bool hasDetails = false;
        parentNames.Clear();
        foreach (Citation citation in Citation.Of(step))
            hasDetails |= AppendParent(citation);
        line.Append("])");
        if (format == SolutionFormat.One)
            return;
        if (!hasDetails)
            line.Length = start;
        line.Append("],[").AppendJoin(',', CollectionsMarshal.AsSpan(parentNames));
        foreach (Term term in behind)
            line.Append(',').Append(shorthandLines[term]);
        line.Append("])");
    }

    private string Written(Summand summand)
    {
        string multiplier = summand.Multiplier.IsNone ? "" : $",$fot({declarations.Note(text.Of(summand.Multiplier))})";
        return $"times({summand.Coefficient},[{string.Join(',', summand.Factors.Select(i => i + 1))}]{multiplier})";
    }

    private void AppendNames(string before, IEnumerable<Step> steps, string after) =>
        line.Append(before).AppendJoin(',', steps.Select(step => names[step])).Append(after);

    /// <returns>Whether there was more to say than the parent's name.</returns>
    private bool AppendParent(Citation citation)
    {
        parentNames.Add(names[citation.Parent]);
        (parentNames.Count == 1 ? line : line.Append(',')).Append(parentNames[^1]);
        string[]? own = leafVariables?.Of(citation.Parent);
        string separator = ":[";
        foreach ((int variable, Term value) in citation.Bindings)
        {
            string name = own?[variable] ?? text.Of(Term.Variable(variable));
            string term = declarations.Note(shortText.Of(value));
            if (term == name)
                continue;
            line.Append(separator).Append("bind(").Append(name).Append(",$fot(").Append(term).Append("))");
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
