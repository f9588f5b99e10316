using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search.Clauses;
using CrProver.Search.Splitting;

namespace CrProver.Search.ConflictResolution;

/// <summary>
/// The trail of every strategy but the paper's own. The ground engine decides, on ground atoms and on the components
/// of split clauses.
/// </summary>
internal sealed class SplitTrail : ITrail
{
    private readonly Workspace space;
    private readonly GroundEngine ground;
    private readonly Components components;
    private readonly GroundProofBuilder groundProof;
    private readonly Branch branch;
    private readonly Splitter splitter;
    private readonly ComponentDecider decider;
    private readonly InstanceLearner? learner;
    private readonly TrailSettings settings;

    public SplitTrail(
        Workspace space, Dependencies dependencies, Inbox inbox, GroundEngine ground, HerbrandUniverse universe,
        LearnedClauses learned, TrailSettings settings)
    {
        (this.space, this.ground, this.settings) = (space, ground, settings);
        List<Choice> log = [];
        components = new Components(space, ground);
        groundProof = new GroundProofBuilder(space, ground, components, log);
        branch = new Branch(space, ground, components, dependencies, inbox, groundProof);
        splitter = new Splitter(space, ground, components, branch, log, settings.Split);
        decider = new ComponentDecider(space, components, branch, dependencies, inbox, universe, settings.Decisions);
        learner = settings.Learning.Kind == Learning.Instances ? new(space, learned) : null;
        ground.OnLearned = clause => space.Tracer?.LearnGround(clause.Literals.Select(Spell));
    }

    public bool IsRefuted => ground.IsRefuted;

    public IInference? Refutation => ground.Refutation is null ? null : groundProof.InferenceOf(ground.Refutation);

    public bool MustBackjump => splitter.HasNews;

    public bool IsDecisionDue => decider.IsDue;

    public bool CanDecide => decider.HasWork;

    public long Bytes => ground.Bytes;

    public bool TryTakeOver(Clause clause, bool isEarly) =>
        (!isEarly || settings.Split == SplitTime.Early) && splitter.TrySplit(clause);

    public void NoticeInput(IEnumerable<Clause> clauses) => splitter.ShareEarly(clauses);

    public void NoticeActive(Clause clause)
    {
        if (!settings.HasLemmas)
            decider.Notice(clause);
    }

    public void NoticeStored(Clause clause) => splitter.Share(clause);

    public void Decide() => decider.Decide();

    public void Decide(Literal literal, Clause source) => decider.TryDecide(literal, source);

    public void Learn(Clause conflict)
    {
        space.Statistics.GroundLearned++;
        GroundLiteral[] assumed = [.. conflict.Assumptions.Literals];
        space.Tracer?.LearnGround(assumed.Select(literal => Spell(literal.Dual)));
        splitter.Refute(conflict);
        learner?.Hear(conflict);
    }

    /// <summary>
    /// Lets the ground engine learn, backjump, restart and decide until it is content, and follows it.
    /// </summary>
    public void Backjump()
    {
        if (ground.Solve(space.Budget, maxWork: Budget.UnitsPerSecond) != GroundOutcome.Satisfied)
            return;
        splitter.HasNews = false;
        branch.Follow();
        learner?.AfterBackjump();
    }

    private (Literal[], bool) Spell(GroundLiteral literal) =>
        (components.ClauseOf(literal), literal.IsPositive || !components.IsName(literal));
}
