using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.Clauses;
using CrProver.Search.Ground;

namespace CrProver.Search;

/// <summary>
/// Turns the log into a derivation, redoing only the inferences that it uses to find their substitutions.
/// </summary>
internal sealed class ProofBuilder
{
    private readonly Dictionary<Clause, ClauseStep> steps = [];

    public ProofBuilder(Workspace space, GroundEngine ground, Components components, IReadOnlyList<Choice> log)
    {
        Space = space;
        Inputs = new DerivationCache(space.Terms);
        Ground = new GroundProofBuilder(this, ground, components, log);
    }

    public Workspace Space { get; }

    public DerivationCache Inputs { get; }

    public GroundProofBuilder Ground { get; }

    /// <summary>The derivation of a <see cref="Clause"/> or of a <see cref="GroundDerivation"/>.</summary>
    public ClauseStep Derive(object root)
    {
        ClauseStep? last = null;
        foreach (object node in Dag.ParentsFirst(root, ParentsOf))
            last = node is Clause clause ? steps[clause] = Explain(clause) : Ground.Explain((GroundDerivation)node);
        return last!;
    }

    public ClauseStep StepOf(Clause clause) => steps[clause];

    /// <summary>A premise under the unifier, once the conclusion is drawn.</summary>
    public Premise Cite(Clause clause, int offset, Rewrite? rewrite = null) =>
        new(steps[clause], Space.Unifier.Values(clause.VariableCount, offset), rewrite);

    /// <summary>Terms over the main premise's variables, taken to the conclusion's once that is drawn.</summary>
    public Term[] Renamed(Term[] values) => Array.ConvertAll(values, value => Space.Unifier.Apply(value, 0));

    /// <summary>Ends an inference that was redone, which must have drawn the clause that the search drew.</summary>
    public ClauseStep Conclude(Rule rule, Clause clause, params Premise[] premises)
    {
        Space.Unifier.Undo();
        if (!Space.Conclusion.Literals.SequenceEqual(clause.Literals))
            throw new InvalidOperationException($"a step by {rule} cannot be redone");
        return Infer(rule, clause.Literals, premises);
    }

    /// <summary>
    /// A step that leaves its premises' decisions open. Those are ground, so no binding changes them.
    /// </summary>
    public static ClauseStep Infer(
        Rule rule, Literal[] literals, Premise[] premises, FormulaStep[]? definitions = null) =>
        new(rule, literals, premises)
        {
            Open = [.. premises.SelectMany(premise => premise.Step.Open).Distinct()],
            Formulas = definitions ?? [],
        };

    private ClauseStep Explain(Clause clause)
    {
        Space.Unifier.Reserve(clause.Parents.Sum(parent => parent.VariableCount));
        return clause.Explain(this);
    }

    private IEnumerable<object> ParentsOf(object node) => node switch
    {
        GroundDerivation derivation => Ground.ParentsOf(derivation),
        Assumed { Assumptions.IsEmpty: true } fact => [Ground.DerivationOf(fact.Literal)],
        _ => ((Clause)node).Parents,
    };
}
