using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// Feeds the joins: first with the problem's clauses and terms, then with each atom that becomes true.
/// </summary>
internal sealed class Grounding
{
    private readonly TrailSpace space;
    private readonly GroundEngine ground;
    private readonly Joins joins;
    private readonly Anticipation? anticipation;
    private readonly Agenda? agenda;
    private readonly Queue<GeneralClause> unwatched = [];
    private int heard;

    public Grounding(TrailSpace space, Joins joins, IExploration exploration, LiftingSchedule lifting)
    {
        (this.space, ground, this.joins) = (space, space.Ground, joins);
        anticipation = space.Regime == Regime.Eager ? new Anticipation(space, joins) : null;
        agenda = space.Settings.Order switch
        {
            FactOrder.Novelty => new WidthAgenda(space),
            FactOrder.Chains => new ChainAgenda(space, lifting),
            _ => null,
        };
        Populate();
        space.Known.Facts.ForEach(fact => exploration.Offer(fact, []));
        double room = joins.MostYield;
        foreach (ProblemClause clause in space.Shape.Clauses.OrderBy(Enumerated))
        {
            if (clause.VariableCount == 0)
                exploration.Offer(clause, []);
            else if (Enumerated(clause) > Math.Max(1, room))
                joins.Wide.Add(clause);
            else if (space.Regime != Regime.DepthFirst || !space.Shape.IsTransitivity(clause))
                unwatched.Enqueue(clause);
            room -= anticipation is not null && clause.VariableCount > 0 ? Enumerated(clause) : 0;
        }
    }

    public bool HasOverflowed => anticipation?.HasOverflowed == true;

    /// <summary>Whether the ground engine has all the instances that it could need.</summary>
    public bool IsWhole => anticipation?.IsDone == true;

    public void Forget(int kept) => heard = Math.Min(heard, kept);

    /// <summary>Does the next piece of work, on a trail that is propagated. False if there is none.</summary>
    public bool TryInstantiate()
    {
        if (IsWhole)
            return false;
        if (space.Universe.Arrivals.TryDequeue(out (Term Term, int Sort) arrival))
            joins.Welcome(arrival.Term, arrival.Sort);
        else if (heard < ground.Trail.Length)
            Hear();
        else if (unwatched.TryDequeue(out GeneralClause? clause))
            joins.Watch(clause, looksBack: true);
        else if (agenda?.Take() is { } fact)
            joins.Wake(fact);
        else if (anticipation is not null)
            anticipation.Step();
        else
            return false;
        return true;
    }

    /// <summary>Starts the universe with the problem's ground terms, and sees that every sort has one.</summary>
    private void Populate()
    {
        (Shape shape, Universe universe) = (space.Shape, space.Universe);
        foreach (Literal literal in shape.Clauses.SelectMany(clause => clause.Literals))
            universe.AddArguments(literal.Atom);
        HashSet<int> toCome = [.. shape.CaseTerms.Select(term => shape.Sorts.ResultOf(space.Terms.Head(term)))];
        foreach (JoinStep step in shape.Clauses.SelectMany(clause => clause.Join))
        {
            if (step.Pattern.IsVariable && universe.Of(step.Sort).Count == 0 && !toCome.Contains(step.Sort))
                universe.Add(space.Known.InhabitantOf(step.Sort), step.Sort);
        }
    }

    /// <summary>How many ways there are to bind the variables that no guard has.</summary>
    private double Enumerated(GeneralClause clause) => clause.Join.Where(step => step.Pattern.IsVariable)
        .Aggregate(1.0, (count, step) => count * space.Universe.Of(step.Sort).Count);

    /// <summary>Stops as soon as an instance changes the trail, so that the ground engine propagates first.</summary>
    private void Hear()
    {
        Meanings meanings = space.Atoms.Meanings;
        for (long changes = ground.Changes; heard < ground.Trail.Length && ground.Changes == changes;)
        {
            GroundLiteral literal = ground.Trail[heard++];
            if (meanings.IsGate(literal) && !literal.IsPositive)
                Unbar(literal);
            else if (literal.IsPositive && !meanings.IsGate(literal) && !TryPostpone(literal))
                joins.Wake(literal);
        }
    }

    private bool TryPostpone(GroundLiteral atom) => ground.Level == 0 && agenda?.TryAdd(atom) == true;

    /// <summary>A gate means <c>$true</c>, so the clause that would shut it is a conflict without it.</summary>
    private void Unbar(GroundLiteral shut)
    {
        GroundDerivation reason = ground.ReasonOf(shut);
        GroundLiteral[] rest = Array.FindAll(reason.Literals, literal => literal != shut);
        ground.Impose(rest, new GroundDerivation(rest, [reason]), isImplied: true);
    }
}
