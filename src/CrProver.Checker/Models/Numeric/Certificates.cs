using CrProver.Checker.Rules;
using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Models.Numeric;

/// <summary>
/// The refutations that follow a model, for the statements that evaluation cannot settle. Their leaves are conjuncts of
/// the model, and statements of the problem that have changed sides: an axiom is a conjecture, and a conjecture is
/// assumed. The conjuncts are true in the model, so the negated axioms are true, or else a conjecture is false.
/// </summary>
internal sealed class Certificates
{
    /// <param name="model">It must be, or have been, accepted as a <see cref="NumericInterpretation"/>.</param>
    public Certificates(ProblemFile problem, SolutionFile model)
    {
        ProblemFile? withModel = null;
        foreach (SolutionFile refutation in model.Further.Where(further => further.Form == "Refutation"))
            Replay(problem, model, refutation, withModel ??= problem.Reserving(model.Words()));
    }

    public HashSet<InputStatement> TrueAxioms { get; } = [];

    public bool IsGoalFalse { get; private set; }

    /// <param name="withModel">The problem, to which no symbol or element of the model is foreign.</param>
    private void Replay(ProblemFile problem, SolutionFile model, SolutionFile refutation, ProblemFile withModel)
    {
        // Each refutation declares symbols of its own, so it has a reader of its own.
        var reader = new Reader(withModel);
        ILookup<int, Expr> conjuncts = ModelCheck.Read(problem, reader, model, formula => formula)
            .Operands(Kind.And).ToLookup(conjunct => conjunct.Shape);
        bool assumesGoal = false;
        IReadOnlyList<InputStatement> negated = RefutationCheck.Negated(withModel, reader, refutation, Leaf);
        Require(!assumesGoal || negated.Count == 0, "it both assumes a conjecture and negates an axiom");
        TrueAxioms.UnionWith(negated);
        IsGoalFalse |= assumesGoal;

        void Leaf(Step leaf, string name, bool isConjecture)
        {
            Expr said = leaf.Content.Matrix(reader.Bank);
            if (!isConjecture && conjuncts[said.Shape].Any(conjunct => Sameness.Holds(said, conjunct)))
                return;
            InputStatement[] same =
            [
                .. problem.Statements.Where(one => one.Name == name && one.IsConjecture != isConjecture
                    && Sameness.Holds(said, reader.Of(one).Matrix(reader.Bank))),
            ];
            Require(same.Length > 0, isConjecture
                ? $"it is not the problem's axiom {name}"
                : $"it is neither a conjunct of the model nor the problem's conjecture {name}");
            leaf.Conjectures = isConjecture ? same : [];
            assumesGoal |= !isConjecture;
        }
    }
}
