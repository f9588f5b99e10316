using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Text;

/// <summary>
/// Divides a refutation into lemmas. A step that is no lemma is replaced by its premises, under its substitution, so
/// each lemma follows by propositional logic from instances of leaves and of earlier lemmas.
/// </summary>
internal sealed class Outliner
{
    /// <summary>In steps. A larger refutation is outlined once, in small parts.</summary>
    private const int LargeRefutation = 3000;

    /// <summary>How many clauses a step may stand for before it becomes a lemma: if it is shared, and if not.</summary>
    private static readonly (int Shared, int Any)[] Grains = [(2, 24), (2, 300), (10, 300), (60, 1000)];

    private readonly Refutation refutation;
    private readonly TermBank terms;
    private readonly StepInstances instances;
    private readonly Dictionary<ClauseStep, int> citations, costs = [];
    private readonly HashSet<ClauseStep> lemmas = [];
    private readonly HashSet<Term> denials;
    private readonly Dictionary<ClauseStep, int> ranks;

    // The first leaf or lemma that states each ground literal.
    private readonly Dictionary<Literal, ClauseStep> facts = [];

    public Outliner(Refutation refutation)
    {
        (this.refutation, terms, instances) = (refutation, refutation.Terms, new StepInstances(refutation));
        citations = Steps.SelectMany(step => step.Premises).CountBy(premise => premise.Step).ToDictionary();
        ranks = Steps.Index().ToDictionary(each => each.Item, each => each.Index);
        denials =
        [
            .. Steps.Where(step => step.Rule is Rule.Component or Rule.Split).SelectMany(step => step.Formulas)
                .Select(Component.Of).Where(component => component.Literals.All(literal => !literal.IsPositive))
                .Select(component => component.Name.Atom),
        ];
    }

    /// <summary>The leaf that denies the goal. An argument leads up to it, unless that is much longer.</summary>
    public ClauseStep? Goal { get; init; }

    private IEnumerable<ClauseStep> Steps => refutation.Steps.OfType<ClauseStep>();

    /// <summary>Whether it is a conclusion of its clause. A component that only denies is a condition's dual.</summary>
    public bool IsForward(Literal literal) => literal.IsPositive != denials.Contains(literal.Atom);

    /// <summary>Each argument stands after those that it cites, so the last is that of the contradiction.</summary>
    public List<Argument> Shortest() => Grains.Take(refutation.Steps.Count > LargeRefutation ? 1 : Grains.Length)
        .Select(grain => Outline(grain.Shared, grain.Any)).MinBy(outline => outline.Sum(argument => argument.Length))!;

    private static bool IsGiven(ClauseStep step) => step.Premises.Length == 0 || step.Rule == Rule.Split;

    private List<Argument> Outline(int mostIfShared, int most)
    {
        lemmas.Clear();
        facts.Clear();
        foreach (ClauseStep step in Steps)
        {
            int cost = costs[step] = !IsGiven(step) ? step.Premises.Sum(CostOf) : step.Rule == Rule.Decision ? 0 : 1;

            // A fact needs no block of its own, so it costs nothing to state it once.
            bool isFact = step is { Literals: [var unit], Open: [] } && IsForward(unit);
            if (!IsGiven(step) && cost > (citations.GetValueOrDefault(step) < 2 ? most : isFact ? 1 : mostIfShared))
                lemmas.Add(step);
            if (step is { Literals: [var only], Open: [] } && terms.IsGround(only.Atom)
                && (step.Premises.Length == 0 || lemmas.Contains(step)))
            {
                facts.TryAdd(terms.Canonical(instances.Of(step).Literals[0]), step);
            }
        }
        Dictionary<ClauseStep, Argument> arguments = [];
        IEnumerable<ClauseStep> LemmasFor(ClauseStep step) =>
            (arguments[step] = Argue(step)).Cited.Where(cited => !IsGiven(cited));
        return Dag.ParentsFirst(refutation.Root, LemmasFor).ConvertAll(step => arguments[step]);
    }

    private int CostOf(Premise premise) =>
        (lemmas.Contains(premise.Step) ? 1 : costs[premise.Step]) + (premise.Rewrite is null ? 0 : 1);

    /// <summary>Where the cases would repeat themselves, a step in the middle becomes a lemma.</summary>
    private Argument Argue(ClauseStep step)
    {
        StepInstance claim = instances.Of(step);
        while (true)
        {
            (List<Use> uses, List<ClauseStep> inner) = UsesOf(claim);
            if (Arrange(step, Cleaned(claim.Literals), [.. ShortCuts(step, uses), .. uses]) is { } argument
                && (inner.Count == 0 || argument.Length <= (1.5 * uses.Count) + claim.Literals.Length + 8))
            {
                return argument;
            }
            int Unfitness(ClauseStep lemma) =>
                Math.Abs((2 * costs[lemma]) - uses.Count) + (2 * (lemma.Literals.Length + lemma.Open.Length));
            lemmas.Add(inner.MinBy(Unfitness)
                ?? throw new InvalidOperationException("a step of the proof does not follow from its premises"));
        }
    }

    /// <summary>
    /// The earlier facts that these clauses speak of. A search often rewrites a fact only to have it rewritten back.
    /// </summary>
    private IEnumerable<Use> ShortCuts(ClauseStep claim, List<Use> uses) =>
        from literal in uses.SelectMany(use => use.Literals).DistinctBy(terms.Canonical)
        let step = facts.GetValueOrDefault(terms.Canonical(literal))
        where step is not null && ranks[step] < ranks[claim] && !terms.IsTriviallyTrue(literal)
        select new Use(instances.Of(step).Literals, step);

    /// <summary>
    /// Assumes nothing, or the conditions, or the whole claim's opposite. For a single step the last needs no cases.
    /// </summary>
    private Argument? Arrange(ClauseStep step, Literal[] claim, List<Use> uses)
    {
        var tableau = new Tableau(terms, uses, IsForward);
        Literal[] conditions = Array.FindAll(claim, literal => !IsForward(literal));
        Literal[][] choices = claim.Length == 1 ? [[], claim]
            : conditions.Length == claim.Length ? [claim]
            : [conditions, claim];
        Argument? Try(Literal[] denied, ClauseStep? goal)
        {
            Fact[] assumptions = Array.ConvertAll(denied, literal => new Fact(literal.Dual, by: null, [], 0));
            return tableau.Close(assumptions, claim.Except(denied), goal) is { } ending
                ? new Argument(step, claim, assumptions, ending)
                : null;
        }

        Argument? best = choices.Select(denied => Try(denied, goal: null)).OfType<Argument>()
            .MinBy(argument => argument.Length + (2 * argument.Assumptions.Length));
        Argument? direct = claim.Length == 0 && Goal is not null ? Try([], Goal) : null;
        return direct?.Length <= (1.25 * best?.Length) + 2 ? direct : best;
    }

    /// <summary>The instances that a claim follows from, and the steps that were replaced on the way to them.</summary>
    private (List<Use> Uses, List<ClauseStep> Inner) UsesOf(StepInstance claim)
    {
        (List<Use> uses, List<ClauseStep> inner) = ([], []);
        var seen = new HashSet<(ClauseStep, Literal[])>(EqualityComparer<(ClauseStep Step, Literal[] Literals)>.Create(
            (one, other) => one.Step == other.Step && one.Literals.AsSpan().SequenceEqual(other.Literals),
            each => each.Literals.Aggregate(each.Step.GetHashCode(), HashCode.Combine)));
        Visit(claim);
        return (uses, inner);

        void Visit(StepInstance instance)
        {
            ClauseStep step = instance.Step;
            if (IsTautology(instance.Literals) || !seen.Add((step, instance.Literals)))
                return;
            if (IsGiven(step) || (step != claim.Step && lemmas.Contains(step)))
            {
                uses.Add(new Use(Cleaned(instance.Literals), step));
                return;
            }
            if (step != claim.Step)
                inner.Add(step);
            StepInstance[] premises = instances.PremisesOf(instance);
            Array.ForEach(premises, Visit);
            uses.AddRange(instances.TransfersOf(step, premises).Where(transfer => !IsTautology(transfer.Clause))
                .Select(transfer => new Use(Cleaned(transfer.Clause), Step: null, transfer)));
        }
    }

    private bool IsTautology(Literal[] clause)
    {
        HashSet<Literal> literals = [.. clause.Select(terms.Canonical)];
        return literals.Any(literal => terms.IsTriviallyTrue(literal) || literals.Contains(literal.Dual));
    }

    private Literal[] Cleaned(Literal[] clause) =>
        [.. clause.Where(literal => !terms.IsTriviallyTrue(literal.Dual)).DistinctBy(terms.Canonical)];
}
