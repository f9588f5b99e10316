using CrProver.Sat;
using CrProver.Search.Clauses;

namespace CrProver.Search.Theories;

/// <summary>Stands between the ground engine and the theories, and tells a tracer what passes.</summary>
internal sealed class TracedTheory : ITheory
{
    private readonly TheoryTrail theories;
    private readonly TracedTrail traced;
    private int instances;

    public TracedTheory(TheoryTrail theories, GroundEngine ground, ITracer tracer)
    {
        (this.theories, traced) = (theories, new TracedTrail(ground, tracer, theories.Meaning));
        ground.OnLearned = learned => traced.Tell(GroundStep.Learned, learned.Literals);
    }

    public void Forget(int kept) => theories.Forget(kept);

    public GroundDerivation? Propagate(ReadOnlySpan<GroundLiteral> trail)
    {
        CatchUp();
        GroundDerivation? implied = theories.Propagate(trail);
        if (implied is not null)
        {
            GroundStep step = implied switch
            {
                CongruenceClause => GroundStep.Congruence,
                InstanceClause => GroundStep.Instance,
                _ => GroundStep.Arithmetic,
            };
            traced.Tell(step, implied.Literals);
        }
        return implied;
    }

    /// <summary>Tells what has become of the instances and the trail since the last time.</summary>
    public void CatchUp()
    {
        traced.TellBackjumps();
        while (instances < theories.Instances.Count)
            traced.Tell(GroundStep.Instance, theories.Instances[instances++]);
        traced.TellNewLiterals();
    }
}
