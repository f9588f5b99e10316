using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// Feeds the joins: first with the problem's clauses and terms, and then with each atom that becomes true. While the
/// instances are few it does not wait for that, and takes every atom that some instance could make true, as the
/// grounders of answer-set programs do. If that comes to an end, the ground engine has the whole problem.
/// </summary>
internal sealed class Grounding
{
    private const int ConflictsToElimination = 2000;

    private readonly Knowledge known;
    private readonly GroundAtoms atoms;
    private readonly GroundEngine ground;
    private readonly Universe universe;
    private readonly Joins joins;
    private readonly Queue<GeneralClause> unwatched = [];
    private readonly Queue<GroundLiteral> possible = [];
    private readonly HashSet<int> isPossible = [];
    private readonly long eagerLimit;
    private bool isEager, isWhole;
    private int heard;

    public Grounding(Knowledge known, CdclSettings settings, bool isTree, GroundAtoms atoms, Universe universe, Joins joins, IExploration exploration)
    {
        (this.known, this.atoms, ground, this.universe, this.joins) = (known, atoms, atoms.Ground, universe, joins);
        ProblemClause[] clauses = known.Shape.Clauses;
        foreach (Literal literal in clauses.SelectMany(clause => clause.Literals))
            universe.AddArguments(literal.Atom);
        foreach (JoinStep step in clauses.SelectMany(clause => clause.Join))
        {
            if (step.Pattern.IsVariable && universe.Of(step.Sort).Count == 0 && !known.Shape.CaseTerms.Any(term => known.Shape.Sorts.ResultOf(known.Terms.Head(term)) == step.Sort))
                universe.Add(known.InhabitantOf(step.Sort), step.Sort);
        }
        (eagerLimit, isEager) = (1000L * settings.GroundLimit, !isTree && settings.Order == FactOrder.Trail && settings.GroundLimit > 0 && !known.Shape.HasEquations && known.Shape.CaseTerms.Count == 0);
        atoms.OnInstance += NotePossible;
        foreach (GeneralClause clause in known.Facts.Concat<GeneralClause>(clauses.Where(clause => clause.VariableCount == 0)))
            exploration.Offer(clause, []);

        double room = Math.Max(1000.0 * settings.GroundLimit, settings.ClauseLimit);
        foreach (ProblemClause clause in clauses.Where(clause => clause.VariableCount > 0).OrderBy(Enumerated))
        {
            if (isTree && known.Shape.IsTransitivity(clause))
                continue;
            if (((room -= Enumerated(clause)) >= 0 && Enumerated(clause) <= Math.Max(1, joins.MostYield)) || isTree)
                unwatched.Enqueue(clause);
            else
                joins.Wide.Add(clause);
        }
        isEager &= joins.Wide.Count == 0;
    }

    /// <summary>Whether the instances that could be needed have turned out to be too many.</summary>
    public bool HasOverflowed { get; private set; }

    /// <summary>If there is one, it gives the order in which facts wake their watchers.</summary>
    public Agenda? Agenda { get; init; }

    public void Forget(int kept) => heard = Math.Min(heard, kept);

    /// <summary>Does the next piece of work, on a trail that is propagated. False if there is none.</summary>
    public bool TryInstantiate()
    {
        if (isWhole)
            return false;
        if (universe.Arrivals.TryDequeue(out (Term Term, int Sort) arrival))
            joins.Welcome(arrival.Term, arrival.Sort);
        else if (heard < ground.Trail.Length)
            Hear();
        else if (unwatched.TryDequeue(out GeneralClause? clause))
            joins.Watch(clause, looksBack: true);
        else if (Agenda?.Take() is { } fact)
            joins.Wake(fact);
        else if (isEager)
            Anticipate();
        else
            return false;
        return true;
    }

    /// <summary>How many ways there are to bind the variables that no guard has.</summary>
    private double Enumerated(GeneralClause clause) =>
        clause.Join.Aggregate(1.0, (count, step) => count * (step.Pattern.IsVariable ? universe.Of(step.Sort).Count : 1));

    /// <summary>Stops as soon as an instance changes the trail, so that the ground engine propagates first.</summary>
    private void Hear()
    {
        for (long changes = ground.Changes; heard < ground.Trail.Length && ground.Changes == changes;)
        {
            GroundLiteral literal = ground.Trail[heard++];
            if (!atoms.Meanings.IsGate(literal))
            {
                if (literal.IsPositive && (ground.Level > 0 || Agenda?.TryAdd(literal, atoms.Meanings[literal].Atom) != true))
                    joins.Wake(literal);
            }
            else if (!literal.IsPositive)
            {
                // A gate means $true, so the clause that would shut it is a conflict without it.
                GroundDerivation reason = ground.ReasonOf(literal);
                GroundLiteral[] rest = Array.FindAll(reason.Literals, each => each != literal);
                ground.Impose(rest, new GroundDerivation(rest, [reason]), isImplied: true);
            }
        }
    }

    private void NotePossible(int entry)
    {
        foreach (GroundLiteral literal in isEager && atoms.Log.ClauseOf(entry) is ProblemClause ? atoms.Log.LiteralsOf(entry) : [])
        {
            if (literal.IsPositive && isPossible.Add(literal.Atom))
                possible.Enqueue(literal);
        }
    }

    private void Anticipate()
    {
        if (atoms.Instances + joins.Partials > eagerLimit || joins.Wide.Count > 0)
        {
            (isEager, HasOverflowed) = (false, true);
            possible.Clear();
        }
        else if (possible.TryDequeue(out GroundLiteral literal))
        {
            if (!ground.IsFixed(literal.Dual))
                joins.Wake(literal);
        }
        else
        {
            isEager = false;
            isWhole = !known.Shape.HasEquations && Array.TrueForAll(known.Shape.Clauses, clause => clause.Made.Length == 0);
            if (isWhole)
                ground.Inprocess(ConflictsToElimination);
        }
    }
}
