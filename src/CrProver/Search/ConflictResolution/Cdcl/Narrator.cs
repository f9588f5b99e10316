using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>Tells a tracer the engine's steps, in the paper's words.</summary>
internal sealed class Narrator
{
    private readonly ITracer tracer;
    private readonly TermBank terms;
    private readonly GroundEngine ground;
    private readonly TracedTrail trail;
    private GroundDerivation? lastConflict;

    public Narrator(ITracer tracer, TermBank terms, GroundAtoms atoms)
    {
        (this.tracer, this.terms, ground) = (tracer, terms, atoms.Ground);
        trail = new TracedTrail(ground, tracer, literal => atoms.Meanings[literal]) { GeneralOf = Cite };
        ground.OnLearned += learned => trail.Tell(GroundStep.Learned, learned.Literals);
        ground.OnConflict += Conflict;
    }

    /// <summary>Tells how the trail has changed.</summary>
    public void CatchUp()
    {
        trail.TellBackjumps();
        trail.TellNewLiterals();
    }

    public void Tell(TermStep step, Term term, Term blocker = default) => tracer.TellTerm(step, term, blocker);

    public void Lift(Instance form) =>
        tracer.TellGround(GroundStep.Lifted, form.Clause.Literals, trail.MeaningOf(form.Literals));

    /// <summary>A clause that is false as it arrives is no conflict that the ground engine has told of.</summary>
    public void Refute()
    {
        if (ground.Refutation is { Antecedents: [.., var falsified] } && falsified != lastConflict)
            Conflict(falsified);
        tracer.TellGround(GroundStep.Conflict, []);
    }

    private void Conflict(GroundDerivation falsified)
    {
        CatchUp();
        trail.Tell(GroundStep.Falsified, (lastConflict = falsified).Literals, falsified);
    }

    /// <summary>A clause of the problem is told at its first use.</summary>
    private Literal[]? Cite(GroundDerivation used)
    {
        GeneralClause? clause = (used as Instance)?.Clause;
        if (clause is ProblemClause stated)
            tracer.Activate(new Given(terms, stated.Input, distance: 0, age: 0));
        return clause?.VariableCount > 0 ? clause.Literals : null;
    }
}
