using CrProver.Proofs;
using CrProver.Sat;
using CrProver.Search.Clauses;
using CrProver.Search.Splitting;

namespace CrProver.Search.ConflictResolution;

/// <summary>
/// Gives the ground engine's clauses their general forms. Each clause that it was told is an instance of what some
/// first-order propagations show, and each that it learned comes of a chain of earlier ones. Replayed on their general
/// forms, that chain is the paper's learning rule with variables in the decisions. Fiori and Weidenbach's SCL learns
/// from a ground trail in this way, and so do Baumgartner, Fuchs and Tinelli's lifted lemmas.
/// </summary>
/// <remarks>Each form is made on demand and once, so all together cost about what the ground search did.</remarks>
/// <param name="log">What the ground engine's clauses come from, by their origin numbers.</param>
/// <param name="maxFacts">
/// A ground fact is decided too, so that the clause holds wherever its like is known. But that adds a literal, so a
/// clause with more of them than this takes them as premises.
/// </param>
internal sealed class Lifting(
    Workspace space, GroundEngine ground, Components components, IReadOnlyList<Choice> log, int maxFacts)
{
    /// <summary>How many instances of decisions with variables, and of rewritten units, a form may carry.</summary>
    private const int MaxConditions = 8;

    private const long BytesPerNode = 160;

    // Both are by a ground derivation, or by a clause that the ground engine was told. Some have no form.
    private readonly Dictionary<object, Form?> forms = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Clause, ConflictAnalysis> analyses = [];

    public long Bytes { get; private set; }

    /// <summary>Null if the conflict teaches nothing that its clauses do not say.</summary>
    public Learned? Lift(Clause conflict) => LearnedOf(conflict);

    public Learned? Lift(GroundDerivation learned) => LearnedOf(learned);

    private static bool IsFact(Hypothesis hypothesis) => hypothesis.Unit is { Assumptions.IsEmpty: true };

    private static Part Cut(Clause unit) =>
        unit is Assumed assumed ? (assumed is { IsFact: true, VariableCount: > 0 } ? Part.Premise : Part.Decision)
        : unit.RestsOnCases ? Part.Propagation
        : unit.VariableCount == 0 ? Part.Decision
        : Part.Premise;

    private Learned? LearnedOf(object root)
    {
        foreach (object node in forms.ContainsKey(root) ? [] : Dag.ParentsFirst(root, Unlifted))
        {
            if (space.Budget.IsExhausted)
                return null;
            forms[node] = node is Clause told ? FormOf(told) : FormOf((GroundDerivation)node);
        }
        return forms[root] is { IsNew: true, General.Clause: Learned learned } ? learned : null;
    }

    private IEnumerable<object> Unlifted(object node) =>
        (node is Clause told ? FactsAbove(told) : ((GroundDerivation)node).Antecedents)
        .Select(KeyOf).Where(parent => !forms.ContainsKey(parent));

    private object KeyOf(GroundDerivation derivation) =>
        derivation.Origin >= 0 ? log[derivation.Origin].Clause : derivation;

    private IEnumerable<GroundDerivation> FactsAbove(Clause told) => HasOwnForm(told)
        ? (analyses[told] = new ConflictAnalysis(space, told, Cut)).Hypotheses
            .Select(DerivationOf).OfType<GroundDerivation>()
        : [];

    private GroundDerivation? DerivationOf(Hypothesis hypothesis) =>
        hypothesis.Unit is Assumed { IsFact: true, VariableCount: 0 } fact ? ground.DerivationOf(fact.Literal) : null;

    /// <summary>A component's name does not lift, and a plain fact is a condition of those that use it.</summary>
    private static bool HasOwnForm(Clause told) => told.VariableCount == 0 && (told.RestsOnCases || !told.IsUnit);

    private Form? FormOf(Clause told)
    {
        if (!analyses.Remove(told, out ConflictAnalysis? analysis))
            return told.VariableCount == 0 ? new Form(null, [new Hypothesis(told.Literals[0], told)]) : null;
        var chain = new Chain();
        foreach (Hypothesis hypothesis in analysis.Hypotheses)
        {
            if (DerivationOf(hypothesis) is GroundDerivation fact && forms[KeyOf(fact)] is Form form)
                chain.Add(form);
            else if (hypothesis.Unit is null or Assumed { IsFact: false, VariableCount: 0 })
                chain.Own.Add(hypothesis);
            else
                chain.Conditions.Add(hypothesis);
        }
        chain.Antecedents.AddRange(analysis.Antecedents);
        return Conclude(chain);
    }

    private Form? FormOf(GroundDerivation learned)
    {
        var chain = new Chain();
        foreach (GroundLiteral literal in learned.Literals)
        {
            if (!components.IsName(literal))
                chain.Own.Add(new Hypothesis(components.ClauseOf(literal.Dual)[0]));
        }
        foreach (GroundDerivation antecedent in learned.Antecedents)
        {
            if (forms[KeyOf(antecedent)] is Form form)
                chain.Add(form);
            else if (antecedent.Literals is [GroundLiteral fact] && !components.IsName(fact))
                chain.Conditions.Add(new Hypothesis(components.ClauseOf(fact)[0]));
        }
        return Conclude(chain);
    }

    private Form? Conclude(Chain chain)
    {
        List<Hypothesis> conditions = [.. chain.Conditions.DistinctBy(condition => condition.Instance)];
        if (conditions.Count(IsFact) > maxFacts)
        {
            chain.Antecedents.InsertRange(
                0, conditions.Where(IsFact).Select(fact => new Antecedent(fact.Unit!, [fact.Instance])));
            conditions.RemoveAll(IsFact);
        }
        if (ConflictGraph.Of(space, [.. chain.Own, .. conditions], chain.Antecedents) is not ConflictGraph graph)
            return null;
        Bytes += BytesPerNode * (graph.Decisions.Length + graph.Propagations.Length);
        conditions.RemoveAll(condition => !Array.Exists(graph.Decisions, node => node.Literal == condition.Instance));
        return conditions.Count(condition => !IsFact(condition)) > MaxConditions ? null
            : graph.Propagations is [var only] ? new Form(only.Reason, [.. conditions])
            : Learned.From(space, graph, lifts: true) is Learned learned
                ? new Form(new Antecedent(learned, learned.Instance), [.. conditions], IsNew: true)
                : null;
    }

    /// <summary>
    /// A general clause with an instance that has only literals of the ground clause, and duals of the conditions.
    /// </summary>
    private sealed record Form(Antecedent? General, Hypothesis[] Conditions, bool IsNew = false);

    /// <summary>The makings of a conflict graph.</summary>
    private sealed class Chain
    {
        /// <summary>The duals of the ground clause's literals.</summary>
        public List<Hypothesis> Own { get; } = [];

        public List<Hypothesis> Conditions { get; } = [];

        public List<Antecedent> Antecedents { get; } = [];

        public void Add(Form form)
        {
            Conditions.AddRange(form.Conditions);
            if (form.General is Antecedent general)
                Antecedents.Add(general);
        }
    }
}
