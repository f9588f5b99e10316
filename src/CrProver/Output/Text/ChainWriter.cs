using CrProver.Logic;
using CrProver.Output.Equational;
using CrProver.Proofs;

namespace CrProver.Output.Text;

/// <summary>An equational proof: numbered lemmas and then the goal, each a chain with a rewrite to a line.</summary>
internal sealed class ChainWriter(ProofText text, EquationalProof proof)
{
    private readonly TermBank terms = text.Terms;
    private readonly Dictionary<Equation, string> labels = [];

    public void Write(TextWriter writer)
    {
        List<string> fixedNames = text.Fix(
            [.. proof.Goals.Select(goal => goal.Atom), .. proof.Axioms.Select(axiom => axiom.Atom)]);
        List<string> statements = [.. Axioms(), .. DeniedStatements().Select(text.Statement)];
        List<Sheet> sheets = [];
        foreach ((int index, Equation lemma) in proof.Lemmas.Index())
        {
            labels[lemma] = $"lemma {index + 1}";
            sheets.Add(SheetOf($"Lemma {index + 1}", lemma.Atom, lemma.Chain, new Scope()));
        }
        var scope = new Scope();
        sheets.AddRange(proof.Goals.Select(goal => SheetOf("Therefore", goal.Atom, goal.Chain, scope)));

        text.WriteOpening(writer, statements);
        ProofText.WriteParagraph(writer, fixedNames.Count == 0 ? [] : [$"Fix any {MathText.List(fixedNames)}."]);
        foreach (Sheet sheet in sheets)
        {
            sheet.Write(writer);
            writer.Write('\n');
        }
        writer.Write(text.Origins.StatementOf(proof.Denial.Step) is { } denied
            ? $"This contradicts {text.Origins.LabelOf(denied)}.\n"
            : $"This proves {text.GoalLabel}.\n");
    }

    private InputFormula[] DeniedStatements() =>
        text.Origins.StatementOf(proof.Denial.Step) is { } denied ? [denied] : text.Origins.Conjectures;

    /// <summary>Several equations from one statement are numbered. Those from the goal are its hypotheses.</summary>
    private IEnumerable<string> Axioms()
    {
        Origins origins = text.Origins;
        foreach (IGrouping<Step, Equation> group in proof.Axioms.GroupBy(axiom => origins.StartOf(axiom.Axiom!))
            .OrderBy(group => origins.RankOf(group.Key.Input)))
        {
            InputFormula? input = group.Key.Input;
            string name = origins.LabelOf(input ?? origins.Conjectures[0]);
            foreach ((int index, Equation axiom) in group.Index())
            {
                labels[axiom] = input is null || group.Count() > 1 ? $"{name}.{index + 1}" : name;
                string equation = Equation(axiom.Atom, new Scope(origins.VariableNamesOf(axiom.Axiom!)));
                yield return $"{(input is { IsGoal: false } ? "Axiom" : "Hypothesis")} {labels[axiom]}: {equation}";
            }
        }
    }

    private string Equation(Term atom, Scope scope) => text.Math.Of(new Literal(atom, positive: true), scope);

    /// <summary>Whether it says the same in both directions, as commutativity does.</summary>
    private bool IsSymmetric(Term equation) => new Matcher(terms).Match(equation, equation, flipped: true);

    private Sheet SheetOf(string heading, Term atom, Link[] chain, Scope scope)
    {
        var sheet = new Sheet(farthestColumn: 110);
        sheet.Add(0, $"{heading}: {Equation(atom, scope)}");
        if (chain.Length > 0)
            sheet.Add(2, text.Math.Of(terms.Argument(atom, 0), scope));
        foreach (Link link in chain)
        {
            string direction = link.RightToLeft && !IsSymmetric(link.Equation.Atom) ? ", right to left" : "";
            sheet.Add(1, $"= {text.Math.Of(link.To, scope)}", $"by {labels[link.Equation]}{direction}");
        }
        return sheet;
    }
}
