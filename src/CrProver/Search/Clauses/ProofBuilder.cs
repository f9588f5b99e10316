using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Search.Clauses;

/// <summary>An entry of the log, which remembers just enough to redo itself.</summary>
internal interface IInference
{
    /// <summary>The entries whose steps <see cref="Explain"/> cites.</summary>
    IEnumerable<IInference> Cited { get; }

    ClauseStep Explain(ProofBuilder proof);
}

/// <summary>
/// Turns the log into a derivation, redoing only the inferences that it uses to find their substitutions.
/// </summary>
/// <param name="earlier">The steps of the inputs that an earlier part of the same proof has built.</param>
internal sealed class ProofBuilder(Workspace space, DerivationCache? earlier = null)
{
    private readonly Dictionary<IInference, ClauseStep> steps = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Literal, ClauseStep> decisions = [];

    public Workspace Space => space;

    public DerivationCache Inputs { get; } = earlier?.Continue(space.Terms) ?? new(space.Terms);

    /// <summary>A step that leaves its premises' decisions open.</summary>
    public ClauseStep Infer(Rule rule, Literal[] literals, Premise[] premises, FormulaStep[]? definitions = null)
    {
        OpenDecision[] open = OpenInstances.Inherit(space, literals, premises);
        return new(rule, literals, premises) { Open = open, Formulas = definitions ?? [] };
    }

    /// <param name="standIn">Gives a step for an entry that is not to be redone, or null.</param>
    public ClauseStep Derive(IInference root, Func<IInference, ClauseStep?>? standIn = null)
    {
        bool IsMissing(IInference entry) =>
            !steps.ContainsKey(entry) && !(standIn?.Invoke(entry) is { } step && steps.TryAdd(entry, step));
        foreach (IInference inference in
            IsMissing(root) ? Dag.ParentsFirst(root, each => each.Cited.Where(IsMissing)) : [])
        {
            if (inference is Clause clause)
                space.Unifier.Reserve(clause.Parents.Sum(parent => parent.VariableCount));
            steps[inference] = inference.Explain(this);
        }
        return steps[root];
    }

    public ClauseStep StepOf(IInference inference) => steps[inference];

    /// <summary>A decision that the caller discharges. One step serves all who decide that literal.</summary>
    public ClauseStep Decide(Literal literal) =>
        CollectionsMarshal.GetValueRefOrAddDefault(decisions, literal, out _) ??= ClauseStep.Decide(literal);

    /// <summary>The instance of a premise that a conclusion was drawn from.</summary>
    public Premise Cite(Conclusion conclusion, Clause premise, int offset, Rewrite? rewrite = null) =>
        new(steps[premise], conclusion.BindingsOf(premise, offset), rewrite);

    /// <summary>Ends an inference that was redone, which must have drawn the clause that the search drew.</summary>
    public ClauseStep Conclude(Rule rule, Clause clause, Conclusion redone, params Premise[] premises)
    {
        space.Unifier.Undo();
        if (!redone.Literals.SequenceEqual(clause.Literals))
            throw new InvalidOperationException($"a step by {rule} cannot be redone");
        return Infer(rule, clause.Literals, premises);
    }
}
