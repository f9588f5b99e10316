using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Text;

/// <summary>A clause that an argument may use: an instance of a leaf, a split or a lemma, or a rewrite.</summary>
internal sealed record Use(Literal[] Literals, ClauseStep? Step, Transfer? Transfer = null);

/// <summary>A literal that is assumed, or that a clause gives once facts refute its other literals.</summary>
/// <param name="by">Null for an assumption.</param>
/// <param name="cases">Bit i says that it rests on the assumption of the case at depth i.</param>
internal sealed class Fact(Literal literal, Use? by, Fact[] from, uint cases)
{
    public Literal Literal { get; } = literal;

    public Use? By { get; } = by;

    public Fact[] From { get; } = from;

    public uint Cases { get; } = cases;
}

/// <summary>How a block of lines ends.</summary>
/// <param name="Last">
/// A literal that was to be shown, or <c>$false</c>. If there are cases, it stands for their disjunction.
/// </param>
/// <param name="Needs">As <see cref="Fact.Cases"/>, for the whole block.</param>
internal sealed record Ending(Fact Last, (Fact Assumption, Ending Ending)[] Cases, uint Needs)
{
    /// <summary>The last facts of this block and of those within it.</summary>
    public IEnumerable<Fact> LastFacts => Cases.SelectMany(each => each.Ending.LastFacts).Prepend(Last);

    /// <summary>Those facts and all that they rest on, each after its grounds.</summary>
    public List<Fact> Facts() =>
        Dag.ParentsFirst(new Fact(Literal.False, null, [.. LastFacts], 0), fact => fact.From)[..^1];
}

/// <summary>The proof of a clause: with some of its literals assumed false, another follows, or $false.</summary>
internal sealed record Argument(ClauseStep Step, Literal[] Claim, Fact[] Assumptions, Ending Ending)
{
    public List<Fact> Facts { get; } = Ending.Facts();

    /// <summary>About as many lines as it takes.</summary>
    public int Length => Facts.Count(fact => fact.From.Length > 0 || fact.By is null) + (2 * Ending.LastFacts.Count());

    public IEnumerable<ClauseStep> Cited =>
        Facts.Select(fact => fact.By?.Step).OfType<ClauseStep>().Select(StepCitedFor);

    /// <summary>A split only regroups the quantifiers of its premise.</summary>
    public static ClauseStep StepCitedFor(ClauseStep step) => step.Rule == Rule.Split ? step.Premises[0].Step : step;
}
