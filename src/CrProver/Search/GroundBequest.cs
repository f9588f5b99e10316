using CrProver.Clausification;
using CrProver.Proofs;
using CrProver.Sat;
using CrProver.Search.Clauses;
using CrProver.Search.Theories;

namespace CrProver.Search;

/// <summary>Notes the clauses of low glue that a search with theories learns, to pass them on.</summary>
internal sealed class GroundBequest
{
    // An easier search costs less to repeat than its clauses cost to derive and to keep.
    private const int LeastConflicts = 50;

    private const int MostClauses = 300, MostGlue = 3;

    private readonly GroundSpace space;
    private readonly TheoryTrail trail;
    private readonly List<GroundDerivation> noted = [];

    public GroundBequest(GroundSpace space, TheoryTrail trail)
    {
        (this.space, this.trail) = (space, trail);
        space.Ground.OnLearned += clause =>
        {
            if (space.Ground.LastGlue <= MostGlue && noted.Count < MostClauses)
                noted.Add(clause);
        };
    }

    public Bequest? Learned(int mostSteps) =>
        space.Ground.Conflicts < LeastConflicts ? null : new(space.Signature, space.Terms, Steps(mostSteps));

    private IEnumerable<ClauseStep> Steps(int most)
    {
        var inputs = new DerivationCache(space.Terms);
        var steps = new GroundSteps(trail.Meaning, given =>
            ((TheoryClause)given).Explain(space, inputs, Array.ConvertAll(given.Literals, trail.Meaning)));

        // Without the goal's facts, a refutation says which of them cannot hold together.
        IEnumerable<GroundDerivation> clauses = space.Ground.Refutation is { } last ? noted.Append(last) : noted;
        return clauses.Select(clause => steps.Of(clause, ref most)).OfType<ClauseStep>();
    }
}
