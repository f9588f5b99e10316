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

    public Outliner(Refutation refutation)
    {
        (this.refutation, terms, instances) = (refutation, refutation.Terms, new StepInstances(refutation));
        citations = Steps.SelectMany(step => step.Premises).CountBy(premise => premise.Step).ToDictionary();
        denials =
        [
            .. Steps.Where(step => step.Rule is Rule.Component or Rule.Split).SelectMany(step => step.Formulas)
                .Select(Component.Of).Where(component => component.Literals.All(literal => !literal.IsPositive))
                .Select(component => component.Name.Atom),
        ];
    }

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
        foreach (ClauseStep step in Steps)
        {
            int cost = costs[step] = IsGiven(step)
                ? step.Rule == Rule.Decision ? 0 : 1
                : step.Premises.Sum(each => (lemmas.Contains(each.Step) ? 1 : costs[each.Step]) + (each.Rewrite is null ? 0 : 1));

            // A fact needs no block of its own, so it costs nothing to state it once.
            bool isFact = step is { Literals: [var unit], Open: [] } && IsForward(unit);
            if (!IsGiven(step) && cost > (citations.GetValueOrDefault(step) < 2 ? most : isFact ? 1 : mostIfShared))
                lemmas.Add(step);
        }
        Dictionary<ClauseStep, Argument> arguments = [];
        return Dag.ParentsFirst(refutation.Root, step => (arguments[step] = Argue(step)).Cited.Where(cited => !IsGiven(cited)))
            .ConvertAll(step => arguments[step]);
    }

    /// <summary>Where the cases would repeat themselves, a step in the middle becomes a lemma.</summary>
    private Argument Argue(ClauseStep step)
    {
        StepInstance claim = instances.Of(step);
        while (true)
        {
            (List<Use> uses, List<ClauseStep> inner) = UsesOf(claim);
            if (Arrange(step, Cleaned(claim.Literals), uses) is { } argument
                && (inner.Count == 0 || argument.Length <= (1.5 * uses.Count) + claim.Literals.Length + 8))
            {
                return argument;
            }
            lemmas.Add(inner.MinBy(each => Math.Abs((2 * costs[each]) - uses.Count) + (2 * (each.Literals.Length + each.Open.Length)))
                ?? throw new InvalidOperationException("a step of the proof does not follow from its premises"));
        }
    }

    /// <summary>
    /// Assumes nothing, or the conditions, or the whole claim's opposite. For a single step the last needs no cases.
    /// </summary>
    private Argument? Arrange(ClauseStep step, Literal[] claim, List<Use> uses)
    {
        var tableau = new Tableau(terms, uses, IsForward);
        Literal[] conditions = Array.FindAll(claim, literal => !IsForward(literal));
        Literal[][] choices = claim.Length == 1 ? [[], claim] : conditions.Length == claim.Length ? [claim] : [conditions, claim];
        return choices.Select(denied =>
        {
            Fact[] assumptions = Array.ConvertAll(denied, literal => new Fact(literal.Dual, by: null, [], 0));
            return tableau.Close(assumptions, claim.Except(denied)) is { } ending
                ? new Argument(step, claim, assumptions, ending)
                : null;
        }).OfType<Argument>().MinBy(argument => argument.Length + (2 * argument.Assumptions.Length));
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
