using System.Runtime.InteropServices;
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
internal sealed class GroundSearch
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

    /// <summary>After <see cref="Ending.Dry"/>: each atom, with the sign that a model gives it.</summary>
    public IEnumerable<Literal> Model => ground.Model().Select((value, atom) => new Literal(atoms[atom], value));

    public static bool AppliesTo(ClauseForm form) => form.Signature.Numbers is null && form.Clauses.All(
        clause => form.Terms.VariableBound(clause.Literals) == 0 && !clause.Literals.Any(form.Terms.IsEquality));

    /// <param name="exchange">Of the searches on this very clause form.</param>
    public Ending Run(ClauseExchange exchange)
    {
        using ClauseExchange.Member member = exchange.Join();
        ground.Exchange = member;

        // Some clauses may not have been taken in.
        while (!ground.IsRefuted && !budget.IsExhausted)
        {
            if (ground.Solve(budget, maxWork: Budget.UnitsPerSecond) == GroundOutcome.Satisfied)
                return End(Ending.Dry);
            if (!ground.IsRefuted && !job.HasRoomFor(ground.Bytes, job.Clauses.Count, 0))
                return Ending.OutOfRoom;
        }
        return ground.IsRefuted ? End(Ending.Refuted) : Ending.OutOfWork;
    }

    public Refutation Explain()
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

    private Ending End(Ending ending)
    {
        traced?.TellBackjumps();
        traced?.TellNewLiterals();
        if (ending == Ending.Refuted)
            traced?.Tell(GroundStep.Conflict, []);
        return ending;
    }
}
