using CrProver.Logic;
using CrProver.Output.Coq;
using CrProver.Output.Lean;
using CrProver.Output.Paper;
using CrProver.Output.ProofTerms;
using CrProver.Output.Text;
using CrProver.Output.Tptp;
using CrProver.Proofs;

namespace CrProver.Api;

/// <summary>A refutation: a derivation of falsity from the axioms and the negated conjecture.</summary>
public sealed class Proof : Solution
{
    private readonly Refutation refutation;
    private readonly Logic.Problem searched;

    internal Proof(Refutation refutation, Problem problem, Logic.Problem searched)
        : base(problem) => (this.refutation, this.searched) = (refutation, searched);

    /// <summary>Each stands after its parents, and the last concludes <see cref="Formula.False"/>.</summary>
    public IReadOnlyList<ProofStep> Steps
    {
        get
        {
            lock (Gate)
                return field ??= ExportSteps();
        }
    }

    /// <summary>The axioms that it rests on, in the problem's order. A smaller set may be enough.</summary>
    public IReadOnlyList<Statement> UsedAxioms =>
        field ??= [.. Leaves().Values.Where(statement => statement.Role == Role.Axiom)];

    /// <summary>Whether it uses a conjecture or a negated one. If not, the axioms contradict each other.</summary>
    public bool UsesConjecture => refutation.Steps.Any(
        step => step.Input is { IsConjecture: true } or { Role: Logic.Role.NegatedConjecture });

    /// <summary>The statements that it rests on, whatever their roles.</summary>
    internal IEnumerable<Statement> UsedStatements => Leaves().Values;

    private protected override SolutionText TextIn(SolutionFormat format) => format switch
    {
        SolutionFormat.Tptp => AsTptp(Output.Tptp.SolutionFormat.Two),
        SolutionFormat.Tptp1 => AsTptp(Output.Tptp.SolutionFormat.One),
        SolutionFormat.Tptp3 => AsTptp(Output.Tptp.SolutionFormat.Three),
        SolutionFormat.Text => By((writer, proof) => ProofText.Write(writer, proof, searched)),
        SolutionFormat.Cr => By(CrWriter.Write),
        SolutionFormat.Sequent => By(CrWriter.WriteSequents),
        SolutionFormat.Cnd => By(CndWriter.Write),
        SolutionFormat.Coq when refutation.Signature.HasStructures =>
            InTptpSince("the Coq form has no datatypes or arrays"),
        SolutionFormat.Coq => For(props => new CoqAssistant(props))
            ?? InTptpSince("the Coq form has no $rat or $real"),
        SolutionFormat.Lean => For(props => new LeanAssistant(props, Problem.Name, "Type u"))
            ?? InTptpSince("the Lean form has no $real"),
        _ => By(DotWriter.Write),
    };

    /// <summary>Null if the proof computes with numbers that the assistant lacks.</summary>
    private SolutionText? For(Func<Props, Assistant> newAssistant)
    {
        lock (Gate)
        {
            var file = new ProofFile(refutation, searched, newAssistant);
            return refutation.Signature.Numbers is null || Worker.Finish(file.CanComputeAll)
                ? By((writer, _) => file.Write(writer))
                : null;
        }
    }

    private SolutionText AsTptp(Output.Tptp.SolutionFormat version) =>
        new(this, "CNFRefutation", isTptp: true, writer => TstpWriter.Write(writer, refutation, version));

    private SolutionText By(Action<TextWriter, Refutation> write) =>
        new(this, "Proof", isTptp: false, writer => write(writer, refutation));

    private OrderedDictionary<InputFormula, Statement> Leaves()
    {
        var cited = new HashSet<InputFormula?>(
            refutation.Steps.Select(step => step.Input?.Original ?? step.Input), ReferenceEqualityComparer.Instance);
        var leaves = new OrderedDictionary<InputFormula, Statement>(ReferenceEqualityComparer.Instance);
        for (int i = 0; i < Problem.Inputs.Count; i++)
        {
            if (cited.Contains(Problem.Inputs[i]))
                leaves[Problem.Inputs[i]] = Problem.At(i);
        }
        return leaves;
    }

    private IReadOnlyList<ProofStep> ExportSteps()
    {
        var exporter = new Exporter(refutation.Signature, refutation.Terms);
        OrderedDictionary<InputFormula, Statement> leaves = Leaves();

        // Several steps may repeat one statement, and are then one.
        var exported = new OrderedDictionary<object, ProofStep>(ReferenceEqualityComparer.Instance);
        static object Owner(Step step) => (object?)step.Input ?? step;
        foreach (Step step in refutation.Steps.Where(step => !exported.ContainsKey(Owner(step))))
        {
            string[]? names = step.Input?.VariableNames;
            (Enum rule, Formula formula) = step is ClauseStep clause
                ? ((Enum)clause.Rule, exporter.Of([.. clause.Literals, .. clause.Open.Select(Discharged)], names))
                : (((FormulaStep)step).Rule, exporter.Of(((FormulaStep)step).Formula, names));
            exported[Owner(step)] = new ProofStep(
                DerivationWriter.Word(rule),
                formula,
                [.. step.Parents.Select(parent => exported[Owner(parent)])],
                step.Input is { } input ? leaves.GetValueOrDefault(input.Original ?? input) : null);
        }
        return [.. exported.Values];

        static Literal Discharged(OpenDecision open) => open.Instance.Dual;
    }
}
