using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search.FiniteModels.Grounding;

namespace CrProver.Search.FiniteModels;

internal enum ModelSearchState
{
    Found,
    Unfinished,

    /// <summary>The next sizes would not fit in memory.</summary>
    TooLarge,

    /// <summary>No size that is left to try can help. That is no refutation.</summary>
    NoModelWithinBound,
}

/// <summary>
/// Grows the sorts of a flat problem until it has a model, and then shrinks that model's types. The sizes are
/// assumptions, so one engine serves them all and keeps what it has learned.
/// </summary>
internal sealed class SizeSearch(ClauseForm form, FlatProblem problem, GroundEngine engine, long memoryBytes, int haste)
{
    // Growing an array needs room for the old one beside the new.
    private const int Headroom = 2;
    private const int SolveSlice = 1_000_000;

    // One type must not take all the time that shrinking has.
    private const int ShrinkingConflicts = 5000;

    private readonly Growth growth = new(problem, memoryBytes, haste);
    private readonly Grounder grounder = new(problem, engine);
    private readonly Instantiator instantiator = new(problem, engine, memoryBytes);

    // The steps that must come before the engine solves again. Each yields its work.
    private IEnumerator<long>? pending;
    private Shrinking? shrinking;
    private long conflictsBefore;

    public ModelSearchState State { get; private set; } = ModelSearchState.Unfinished;

    /// <summary>The smallest so far.</summary>
    public FiniteModel? Model { get; private set; }

    public bool IsShrinking => shrinking is not null;

    /// <summary>That of the largest domain.</summary>
    public int Size { get; private set; }

    /// <summary>There is no model in which no domain is larger, but for that of <c>$o</c>.</summary>
    public int RuledOut { get; private set; }

    /// <summary>Takes one small step, and gives the work that it has not charged.</summary>
    public long Step(Budget budget, long workSoFar)
    {
        while (pending?.MoveNext() != true)
        {
            if (State != ModelSearchState.Unfinished)
                return 0;
            IEnumerable<long> steps = pending is null ? Resized(growth.TryStart(), workSoFar)
                : shrinking is null ? Grow(budget, workSoFar)
                : Shrink(shrinking, budget, workSoFar);
            pending = steps.GetEnumerator();
        }
        if (Headroom * engine.Bytes > memoryBytes)
            State = ModelSearchState.TooLarge;
        return pending.Current;
    }

    private IEnumerable<long> Grow(Budget budget, long workSoFar)
    {
        switch (Solve(budget, grounder.Limits))
        {
            case GroundOutcome.Satisfied:
                return RepairOrAccept(workSoFar);
            case GroundOutcome.AssumptionsFail:
                List<Sort> tooSmall = grounder.SortsTooSmall();
                grounder.Remember(tooSmall);
                RuleOut(tooSmall.Min(sort => IsBoolean(sort.Domain) ? 0 : sort.Size));
                return Resized(growth.TryGrow(tooSmall), workSoFar);
            case GroundOutcome.Refuted:
                RuleOut(Size);
                return End(ModelSearchState.NoModelWithinBound);
            default:
                return growth.TrySkip(engine.Conflicts - conflictsBefore) ? Resized(fits: true, workSoFar) : [0];
        }
    }

    private IEnumerable<long> Shrink(Shrinking types, Budget budget, long workSoFar)
    {
        if (types.IsDone)
            return End(ModelSearchState.Found);
        switch (Solve(budget, [.. types.Limits, .. grounder.Limits]))
        {
            case GroundOutcome.Satisfied:
                return RepairOrAccept(workSoFar);
            case GroundOutcome.AssumptionsFail
                when grounder.SortsTooSmall().FindAll(types.HasRoom) is [_, ..] sorts && growth.TryGrow(sorts):
                return Resized(fits: true, workSoFar);
            case GroundOutcome.AssumptionsFail:
                types.TakeRefusal();
                break;
            case GroundOutcome.Interrupted when engine.Conflicts - conflictsBefore < ShrinkingConflicts:
                return [0];
            default:
                types.AskLess();
                break;
        }
        conflictsBefore = engine.Conflicts;
        return [problem.Sorts.Count];
    }

    /// <summary>
    /// An untyped sort that is not monotonic has the whole domain, so a failure says nothing of smaller ones.
    /// </summary>
    private void RuleOut(int size)
    {
        if (problem.IsTyped || problem.Sorts.TrueForAll(sort => sort.IsMonotonic))
            RuledOut = Math.Max(RuledOut, size);
        else if (size == Size && size == RuledOut + 1)
            RuledOut = size;
    }

    private bool IsBoolean(Domain domain) => domain.Type == form.Signature.Types?.Boolean;

    private GroundOutcome Solve(Budget budget, GroundLiteral[] assumptions)
    {
        instantiator.Propagator?.Budget = budget;
        return engine.Solve(budget, SolveSlice, assumptions, instantiator.Propagator);
    }

    private IEnumerable<long> Resized(bool fits, long workSoFar)
    {
        conflictsBefore = engine.Conflicts;
        Size = problem.Domains.Select(domain => IsBoolean(domain) ? 1 : domain.Size).Append(1).Max();

        // The first size is the least that has room for the distinct objects.
        RuledOut = pending is null && fits ? Size - 1 : RuledOut;
        return fits ? grounder.CatchUp().Concat(instantiator.CatchUp(workSoFar)) : End(ModelSearchState.TooLarge);
    }

    private IEnumerable<long> RepairOrAccept(long workSoFar)
    {
        foreach (long work in instantiator.Repair(workSoFar))
            yield return work;
        if (instantiator.AllHold)
        {
            (Model, conflictsBefore) = (ModelReader.Read(form, problem, engine), engine.Conflicts);
            if (problem.IsTyped)
                (shrinking ??= new Shrinking(problem, engine)).StartFrom(Model);
            else
                State = ModelSearchState.Found;
        }
        yield return problem.IsTyped ? problem.Relations.Count : 0;
    }

    private long[] End(ModelSearchState result)
    {
        State = result;
        return [];
    }
}
