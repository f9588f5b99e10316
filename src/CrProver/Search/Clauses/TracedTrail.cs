using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.Clauses;

/// <summary>Tells a tracer how a ground engine's trail has changed since it last looked.</summary>
internal sealed class TracedTrail(GroundEngine ground, ITracer tracer, Func<GroundLiteral, Literal> meaning)
{
    private readonly List<(GroundLiteral Literal, bool IsDecision)> told = [];

    /// <summary>The clause that a ground one is an instance of, if that is worth telling.</summary>
    public Func<GroundDerivation, Literal[]?>? GeneralOf { get; init; }

    /// <summary>A literal that means <c>$false</c> is left out.</summary>
    public Literal[] MeaningOf(GroundLiteral[] clause) =>
        [.. clause.Select(meaning).Where(each => each != Literal.False)];

    public void Tell(GroundStep step, GroundLiteral[] clause, GroundDerivation? source = null)
    {
        if (source is not null && GeneralOf?.Invoke(source) is { } general)
            tracer.TellGround(step, MeaningOf(clause), general);
        else
            tracer.TellGround(step, MeaningOf(clause));
    }

    public void TellBackjumps()
    {
        ReadOnlySpan<GroundLiteral> trail = ground.Trail;
        int kept = 0;
        while (kept < Math.Min(told.Count, trail.Length) && told[kept] == (trail[kept], ground.IsDecision(trail[kept])))
            kept++;
        foreach ((GroundLiteral literal, _) in told.Skip(kept).Where(each => each.IsDecision).Reverse())
        {
            if (meaning(literal) != Literal.True)
                tracer.Backjump([meaning(literal)]);
        }
        told.RemoveRange(kept, told.Count - kept);
    }

    /// <summary>The backjumps must have been told.</summary>
    public void TellNewLiterals()
    {
        foreach (GroundLiteral literal in ground.Trail[told.Count..])
        {
            told.Add((literal, ground.IsDecision(literal)));
            if (meaning(literal).Atom == Term.Truth)
                continue;
            if (told[^1].IsDecision)
                Tell(GroundStep.Decision, [literal]);
            else if (GeneralOf is null)
                Tell(GroundStep.Propagation, [literal]);
            else
                Tell(GroundStep.Propagation, [literal], ground.ReasonOf(literal, asItCame: true));
        }
    }
}
