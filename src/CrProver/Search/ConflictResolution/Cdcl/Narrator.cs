using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>Tells a tracer the engine's steps, in the paper's words.</summary>
internal sealed class Narrator
{
    private readonly ITracer tracer;
    private readonly TracedTrail trail;

    public Narrator(ITracer tracer, GroundAtoms atoms)
    {
        this.tracer = tracer;
        trail = new TracedTrail(atoms.Ground, tracer, literal => atoms.Meanings[literal])
        {
            GeneralOf = clause => clause is Instance { Clause.VariableCount: > 0 } instance ? instance.Clause.Literals : null,
        };
        atoms.Ground.OnLearned += learned => trail.Tell(GroundStep.Learned, learned.Literals);
        atoms.Ground.OnConflict += conflict =>
        {
            CatchUp();
            trail.Tell(GroundStep.Falsified, conflict.Literals, conflict);
        };
    }

    /// <summary>Tells how the trail has changed.</summary>
    public void CatchUp()
    {
        trail.TellBackjumps();
        trail.TellNewLiterals();
    }

    public void Tell(TermStep step, Term term, Term blocker = default) => tracer.TellTerm(step, term, blocker);

    public void Lift(Instance form) => tracer.TellGround(GroundStep.Lifted, form.Clause.Literals, trail.MeaningOf(form.Literals));

    public void Refute() => tracer.TellGround(GroundStep.Conflict, []);
}
