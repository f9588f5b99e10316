using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;
using CrProver.Search.Clauses;

namespace CrProver.Search;

/// <summary>
/// Conflict Resolution on a problem with no variables and no equality. The ground engine has it all to itself, so it
/// may eliminate atoms, and exchange clauses with the searches on other cores.
/// </summary>
internal sealed class GroundSearch : ISearch
{
    private const int ConflictsToElimination = 2000;

    private readonly SearchJob job;
    private readonly Budget budget;
    private readonly GroundEngine ground;
    private readonly List<Term> atoms = [];
    private readonly TracedTrail? traced;

    public GroundSearch(SearchJob job, Budget budget, Statistics statistics)
    {
        (this.job, this.budget) = (job, budget);
        ground = new GroundEngine(statistics, job.KeepsLog || job.Trace is not null, job.Seed + job.Strategy.Variant);
        ground.Inprocess(ConflictsToElimination);
        if (job.Trace?.Invoke(job.Form.Signature, job.Form.Terms) is { } tracer)
            traced = Trace(tracer);
        Dictionary<Term, GroundLiteral> numbers = [];
        List<GroundLiteral> clause = [];
        for (int i = 0; i < job.Form.Clauses.Count && !budget.IsExhausted; i++)
        {
            clause.Clear();
            foreach (Literal literal in job.Form.Clauses[i].Literals)
            {
                if (!numbers.TryGetValue(literal.Atom, out GroundLiteral number))
                {
                    atoms.Add(literal.Atom);
                    numbers[literal.Atom] = number = ground.NewAtom(phase: job.Strategy.Variant % 2 == 1);
                }
                clause.Add(literal.IsPositive ? number : number.Dual);
            }
            budget.Charge(10 + (4 * clause.Count));
            ground.Add(CollectionsMarshal.AsSpan(clause), origin: i);
        }
    }

    public static bool AppliesTo(ClauseForm form) => !form.Signature.HasTheories && form.Clauses.All(
        clause => form.Terms.VariableBound(clause.Literals) == 0 && !clause.Literals.Any(form.Terms.IsEquality));

    public SearchResult Run(SearchTurn turn)
    {
        using ClauseExchange.Member? member = job.Exchange?.Join();
        ground.Exchange = member;

        // Some clauses may not have been taken in.
        while (!ground.IsRefuted && !budget.IsExhausted)
        {
            if (turn.IsOver(budget))
                return new SearchResult.Paused(ground.Bytes);
            long work = Math.Min(Budget.UnitsPerSecond, turn.End - budget.Spent);
            if (ground.Solve(budget, work) == GroundOutcome.Satisfied)
                return End();
            if (!ground.IsRefuted && !job.HasRoomFor(ground.Bytes))
                return new SearchResult.GaveUp(Lack.Memory);
        }
        return ground.IsRefuted ? End() : new SearchResult.GaveUp(Lack.Work);
    }

    private Refutation Explain()
    {
        var inputs = new DerivationCache(new TermBank(job.Form.Terms));
        ClauseStep root = GroundSteps.Of(
            ground.Refutation!, Meaning, given => job.Form.Clauses[given.Origin].Derive(inputs));
        return Answers.Conclude(root, job.Form, new Signature(job.Form.Signature), inputs);
    }

    private Literal Meaning(GroundLiteral literal) => new(atoms[literal.Atom], literal.IsPositive);

    private TracedTrail Trace(ITracer tracer)
    {
        foreach (InputClause input in job.Form.Clauses)
            tracer.Activate(new Given(job.Form.Terms, input, distance: 0, age: 0));
        var trail = new TracedTrail(ground, tracer, Meaning);
        ground.OnConflict = conflict =>
        {
            trail.TellBackjumps();
            trail.TellNewLiterals();
            trail.Tell(GroundStep.Falsified, conflict.Literals);
        };
        ground.OnLearned = learned => trail.Tell(GroundStep.Learned, learned.Literals);
        return trail;
    }

    private SearchResult End()
    {
        traced?.TellBackjumps();
        traced?.TellNewLiterals();
        if (!ground.IsRefuted)
            return new Evidence(job, budget).Of([.. ground.Model().Select((value, i) => new Literal(atoms[i], value))]);
        traced?.Tell(GroundStep.Conflict, []);
        return new SearchResult.Refuted(job.Form, Explain);
    }
}
