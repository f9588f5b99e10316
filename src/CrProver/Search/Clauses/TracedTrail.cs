using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.Clauses;

/// <summary>Tells a tracer how a ground engine's trail has changed since it last looked.</summary>
internal sealed class TracedTrail(GroundEngine ground, ITracer tracer, Func<GroundLiteral, Literal> meaning)
{
    private readonly List<(GroundLiteral Literal, bool IsDecision)> told = [];

    public void Tell(GroundStep step, GroundLiteral[] clause) => tracer.TellGround(step, [.. clause.Select(meaning)]);

    public void TellBackjumps()
    {
        ReadOnlySpan<GroundLiteral> trail = ground.Trail;
        int kept = 0;
        while (kept < Math.Min(told.Count, trail.Length) && told[kept] == (trail[kept], ground.IsDecision(trail[kept])))
            kept++;
        foreach ((GroundLiteral literal, _) in told.Skip(kept).Where(each => each.IsDecision).Reverse())
            tracer.Backjump([meaning(literal)]);
        told.RemoveRange(kept, told.Count - kept);
    }

    /// <summary>The backjumps must have been told.</summary>
    public void TellNewLiterals()
    {
        foreach (GroundLiteral literal in ground.Trail[told.Count..])
        {
            told.Add((literal, ground.IsDecision(literal)));
            Tell(told[^1].IsDecision ? GroundStep.Decision : GroundStep.Propagation, [literal]);
        }
    }
}
