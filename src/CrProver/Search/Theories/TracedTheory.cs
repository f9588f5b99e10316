using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search.Clauses;

namespace CrProver.Search.Theories;

/// <summary>Stands between the ground engine and the theories, and tells a tracer what passes.</summary>
internal sealed class TracedTheory : ITheory
{
    private readonly TheoryTrail theories;
    private readonly GroundEngine ground;
    private readonly ITracer tracer;
    private readonly List<(GroundLiteral Literal, bool IsDecision)> told = [];
    private int instances;

    public TracedTheory(TheoryTrail theories, GroundEngine ground, ITracer tracer)
    {
        (this.theories, this.ground, this.tracer) = (theories, ground, tracer);
        ground.OnLearned = learned => tracer.TellGround(GroundStep.Learned, Meaning(learned.Literals));
    }

    public void Forget(int kept) => theories.Forget(kept);

    public GroundDerivation? Propagate(ReadOnlySpan<GroundLiteral> trail)
    {
        CatchUp(trail);
        GroundDerivation? implied = theories.Propagate(trail);
        if (implied is not null)
        {
            GroundStep step = implied is CongruenceClause ? GroundStep.Congruence : GroundStep.Arithmetic;
            tracer.TellGround(step, Meaning(implied.Literals));
        }
        return implied;
    }

    /// <summary>Tells what has become of the instances and the trail since the last time.</summary>
    public void CatchUp(ReadOnlySpan<GroundLiteral> trail)
    {
        int kept = 0;
        while (kept < Math.Min(told.Count, trail.Length) && told[kept] == (trail[kept], ground.IsDecision(trail[kept])))
            kept++;
        foreach ((GroundLiteral literal, _) in told.Skip(kept).Where(each => each.IsDecision).Reverse())
            tracer.Backjump(Meaning([literal]));
        told.RemoveRange(kept, told.Count - kept);

        while (instances < theories.Instances.Count)
            tracer.TellGround(GroundStep.Instance, Meaning(theories.Instances[instances++]));
        foreach (GroundLiteral literal in trail[kept..])
        {
            told.Add((literal, ground.IsDecision(literal)));
            tracer.TellGround(told[^1].IsDecision ? GroundStep.Decision : GroundStep.Propagation, Meaning([literal]));
        }
    }

    private Literal[] Meaning(GroundLiteral[] literals) => Array.ConvertAll(literals, theories.Meaning);
}
