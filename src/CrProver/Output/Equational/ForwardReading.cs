using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Equational;

/// <summary>
/// Reads a refutation of unit equations forwards, whatever it decided, learned or split on the way.
/// <para>
/// Call an equation true once it has a chain, and false until then. The empty clause is false, and a false step has a
/// false premise or a false transfer. Following those leads to an axiom or a transfer, whose equation then gets a
/// chain, or to a denial of equations that all have one, which ends the proof.
/// </para>
/// <para>
/// The name of a split component is false while an instance of the component is known to be, as in Hilbert's
/// substitution method.
/// </para>
/// </summary>
internal sealed class ForwardReading
{
    /// <summary>A clause that is no unit is read again for each instance, which can take exponentially long.</summary>
    private const int VisitsPerStep = 50, SpareVisits = 100_000;

    private readonly TermBank terms;
    private readonly StepInstances instances;
    private readonly Dictionary<Literal, Link> proved = [];
    private readonly Dictionary<ClauseStep, Link> units = [];
    private readonly Dictionary<Term, StepInstance> falseComponents = [];
    private StepInstance? denial;
    private long visitsLeft;

    private ForwardReading(Refutation refutation)
    {
        (terms, instances) = (refutation.Terms, new StepInstances(refutation));
        visitsLeft = SpareVisits + ((long)VisitsPerStep * refutation.Steps.Count);
    }

    private bool IsOver => denial is not null || visitsLeft < 0;

    /// <summary>The denial that is refuted, with a chain of one link at most for each of its equations.</summary>
    public static (StepInstance Denial, Goal[] Goals)? Of(Refutation refutation)
    {
        var reading = new ForwardReading(refutation);
        foreach (ClauseStep step in refutation.Steps.OfType<ClauseStep>())
            reading.ProveIfUnit(step);
        reading.MakeTrue(reading.instances.Of(refutation.Root));
        return reading.denial is { } denial
            ? (denial, Array.ConvertAll(denial.Literals, each => new Goal(each.Atom, reading.ChainOf(each.Atom))))
            : null;
    }

    /// <summary>A unit equation is proved once, in general. That also keeps the recursion shallow.</summary>
    private void ProveIfUnit(ClauseStep step)
    {
        if (IsOver || step is not { Literals: [{ IsPositive: true } unit], Open: [] } || !terms.IsEquality(unit))
            return;
        StepInstance general = instances.Of(step);
        Term atom = general.Literals[0].Atom;
        if (step.Premises.Length == 0 && !IsTrue(general))
        {
            (Term left, Term right) = terms.Sides(atom);
            var axiom = new Equation(atom, []) { Axiom = step };
            Note(atom, new Link(left, right, axiom, RightToLeft: false, Term.Variables(terms.VariableBound(atom)), []));
        }
        MakeTrue(general);
        if (!IsOver && ChainOf(atom) is [Link link])
            units[step] = link;
    }

    private void MakeTrue(StepInstance instance)
    {
        if (IsOver || IsTrue(instance))
            return;
        visitsLeft = RuntimeHelpers.TryEnsureSufficientExecutionStack() ? visitsLeft - 1 : -1;
        ClauseStep step = instance.Step;
        if (units.TryGetValue(step, out Link? general))
            Note(instance.Literals[0].Atom, general.Under(terms, instance.Values));
        else if (step.Rule == Rule.Component)
            falseComponents[Component.Of(step.Formulas[0]).Name.Atom] = instance;
        else if (step.Premises.Length == 0)
            denial = instance;
        else
            FollowPremises(instance, instances.PremisesOf(instance, step.Rule == Rule.Split ? WitnessesOf(step) : []));
    }

    private void FollowPremises(StepInstance instance, StepInstance[] premises)
    {
        List<Transfer> transfers = instances.TransfersOf(instance.Step, premises);
        while (!IsOver && !IsTrue(instance))
        {
            long before = visitsLeft;
            foreach (StepInstance premise in premises.TakeWhile(_ => !IsTrue(instance)))
                MakeTrue(premise);
            foreach (Transfer transfer in transfers.Where(transfer => !Array.Exists(transfer.Clause, IsTrue)))
                Extend(transfer);
            if (visitsLeft == before)
                throw new InvalidOperationException("a step of the proof does not follow from its premises");
        }
    }

    /// <summary>
    /// <code>
    ///   l = r   s = t[l]       l = r   s[l] = t
    ///   ----------------       ----------------
    ///       s = t[r]               s[r] = t
    /// </code>
    /// </summary>
    private void Extend(Transfer transfer)
    {
        visitsLeft--;
        (Term equation, int side, int[] place) = (transfer.Equation.Atom, transfer.Path[0], transfer.Path[1..]);
        Link rewrite = ChainOf(equation)[0];
        rewrite = rewrite.From == terms.At(transfer.From, transfer.Path) ? rewrite : rewrite.Reversed();
        rewrite = rewrite.Within(terms, terms.Argument(transfer.From, side), place);
        Link[] known = ChainOf(transfer.From), chain = side == 0 ? [rewrite.Reversed(), .. known] : [.. known, rewrite];
        Note(transfer.To, Equation.Lemma(terms, transfer.To, chain));
    }

    private IEnumerable<(Term, Term)> WitnessesOf(ClauseStep split) =>
        from part in Component.OfSplit(split)
        let values = falseComponents[part.Component.Name.Atom].Values
        from pair in part.Raised.Zip(part.Component.Variables)
        select (pair.First, values.Apply(terms, pair.Second));

    private void Note(Term atom, Link link) => proved[terms.Canonical(new Literal(atom, positive: true))] = link;

    /// <summary>Of a true equation, from its left side to its right.</summary>
    private Link[] ChainOf(Term atom)
    {
        (Term left, Term right) = terms.Sides(atom);
        if (left == right)
            return [];
        Link link = proved[terms.Canonical(new Literal(atom, positive: true))];
        return [link.From == left ? link : link.Reversed()];
    }

    private bool IsTrue(StepInstance instance) => Array.Exists(instance.Literals, IsTrue);

    private bool IsTrue(Literal literal)
    {
        var atom = new Literal(literal.Atom, positive: true);
        return literal.IsPositive == (terms.IsEquality(literal)
            ? terms.IsTriviallyTrue(atom) || proved.ContainsKey(terms.Canonical(atom))
            : !falseComponents.TryGetValue(literal.Atom, out StepInstance? component)
                || component.Literals.Any(other => other.Atom != literal.Atom && IsTrue(other)));
    }
}
