using CrProver.Logic;
using CrProver.Output.Equational;
using CrProver.Proofs;

namespace CrProver.Output.Text;

/// <summary>A proof for people: what it starts from, a legend, and then chains of equalities or an argument.</summary>
internal sealed class ProofText
{
    private readonly Refutation refutation;
    private readonly OrderedDictionary<Symbol, string> signs;
    private readonly HashSet<Symbol> fixedByGoal = [];

    private ProofText(Refutation refutation, Problem problem, IEnumerable<Term> atoms, bool isAlgebra)
    {
        (this.refutation, Origins) = (refutation, new Origins(refutation, problem));
        Vocabulary = Vocabulary.Of(refutation, Origins);
        signs = Signs.For(refutation.Signature, Terms.SymbolsOf(atoms), isAlgebra);
        Math = new MathText(refutation.Signature, Terms, Vocabulary, signs);
    }

    public Signature Signature => refutation.Signature;

    public TermBank Terms => refutation.Terms;

    public Origins Origins { get; }

    public Vocabulary Vocabulary { get; }

    public MathText Math { get; }

    /// <summary>The labels of the conjectures, which stand or fall together.</summary>
    public string GoalLabel => MathText.List([.. Origins.Conjectures.Select(Origins.LabelOf)]);

    public static void Write(TextWriter writer, Refutation refutation, Problem problem)
    {
        if (EquationalProof.Of(refutation) is { } chains)
        {
            IEnumerable<Term> atoms =
                chains.Axioms.Select(axiom => axiom.Atom).Concat(chains.Goals.Select(goal => goal.Atom));
            new ChainWriter(new ProofText(refutation, problem, atoms, isAlgebra: true), chains).Write(writer);
            return;
        }
        ClauseStep[] leaves = [.. refutation.Steps.OfType<ClauseStep>().Where(step => step.Premises.Length == 0)];
        var text = new ProofText(
            refutation, problem, leaves.SelectMany(step => step.Literals).Select(each => each.Atom), isAlgebra: false);
        var outliner = new Outliner(refutation) { Goal = DenialAmong(leaves.Where(text.Origins.IsNegatedGoal)) };
        new ArgumentWriter(text, outliner).Write(writer);
    }

    public static void WriteParagraph(TextWriter writer, IEnumerable<string> lines)
    {
        string paragraph = string.Concat(lines.Select(line => $"{line}\n"));
        writer.Write(paragraph.Length == 0 ? "" : $"{paragraph}\n");
    }

    /// <summary>Names the negated goal's Skolem constants in these atoms. The legend leaves them out.</summary>
    public List<string> Fix(IEnumerable<Term> atoms)
    {
        Symbol[] constants =
        [
            .. from head in Terms.SymbolsOf(atoms)
               where Signature[head] is { Arity: 0, Kind: SymbolKind.Function }
               where Vocabulary.WitnessesWith(head) is { } witnesses && Origins.IsNegatedGoal(witnesses.First)
               orderby head.Id
               select head,
        ];
        fixedByGoal.UnionWith(constants);
        return [.. constants.Select(Vocabulary.NameOf)];
    }

    public string Statement(InputFormula input)
    {
        string role = input.IsConjecture ? "Goal" : input.IsGoal ? "Negated goal" : "Axiom";
        return $"{role} {Origins.LabelOf(input)}: {Math.Of(input)}";
    }

    /// <summary>Call it once the rest of the text is made, since that decides which names there are.</summary>
    public void WriteOpening(TextWriter writer, List<string> statements)
    {
        WriteParagraph(writer, Legend.Of(refutation.Signature, signs));
        WriteParagraph(writer, statements);
        WriteParagraph(writer, new Legend(refutation.Signature, Terms, Vocabulary, Math).OfNames(fixedByGoal));
    }

    /// <summary>The one clause of a negated goal that only denies. The others are then the goal's hypotheses.</summary>
    private static ClauseStep? DenialAmong(IEnumerable<ClauseStep> negated) =>
        negated.Where(step => step.Literals.All(each => !each.IsPositive)).ToArray() is [var only] ? only : null;
}
