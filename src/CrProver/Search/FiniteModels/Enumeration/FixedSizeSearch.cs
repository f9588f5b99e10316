using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search.FiniteModels.Grounding;

namespace CrProver.Search.FiniteModels.Enumeration;

/// <summary>
/// The clauses, grounded so that the engine's assignments are their models of one size. With several types, the
/// engine chooses how many elements of each <see cref="Existence">exist</see>, and some type must have all.
/// </summary>
internal sealed class FixedSizeSearch
{
    private const int SolveSlice = 1_000_000;

    // Growing an array needs room for the old one beside the new.
    private const int Headroom = 2;

    private readonly CensusJob job;
    private readonly Grounder grounder;
    private readonly Instantiator instantiator;
    private readonly long start;

    /// <param name="wantsAll">If not, only some model need be left, if there is any.</param>
    public FixedSizeSearch(CensusJob job, int size, bool wantsAll)
    {
        (this.job, start) = (job, job.Budget.Spent);
        Solver = new GroundEngine(job.Statistics, keepLog: false, job.Seed);
        Problem = new FlatProblem(job.Form.Signature);

        // A symbol or a type that is in no clause can still be interpreted in several ways.
        Array.ForEach(job.Symbols, symbol => Problem.RelationOf(symbol));
        Domain[] counted = Array.ConvertAll(job.Types, Problem.DomainOf);
        job.Spend(Problem.AddClauses(job.Form));
        SmallestIsWithin = Problem.Sorts.Select(sort => sort.Bound).Append(1).Max();
        foreach (Domain domain in Problem.Domains)
        {
            int most = counted.Contains(domain) ? size : 1;
            domain.Fix(Math.Max(Math.Min(most, domain.Bound), domain.DistinctObjects.Count), mayGrow: !wantsAll);
        }
        if (Problem.IsTooLarge || !new Growth(Problem, job.MemoryBytes).TryStart())
            throw new InsufficientMemoryException();

        grounder = new Grounder(Problem, Solver, breaksSymmetry: !wantsAll);
        instantiator = new Instantiator(Problem, Solver, job.MemoryBytes);
        job.Spend(grounder.CatchUp());
        if (Problem.IsTyped && size > 1)
            RequireOneWhole([.. counted.Where(domain => domain.Size == size)]);
        job.Spend(instantiator.CatchUp(WorkSoFar));
    }

    public FlatProblem Problem { get; }

    public GroundEngine Solver { get; }

    /// <summary>If there is a finite model of any size, there is one that is no larger.</summary>
    public int SmallestIsWithin { get; }

    private long WorkSoFar => job.Budget.Spent - start;

    /// <summary>A model that the engine's clauses still allow, or null. The engine keeps its assignment.</summary>
    public FiniteModel? Next(ITheory? pruner)
    {
        while (true)
        {
            instantiator.Propagator?.Budget = job.Budget;
            ITheory? theory = Theories.Both(instantiator.Propagator, pruner);
            GroundOutcome outcome = Solver.Solve(job.Budget, SolveSlice, grounder.Limits, theory);
            if (outcome is GroundOutcome.Refuted or GroundOutcome.AssumptionsFail)
                return null;
            if (Headroom * Solver.Bytes > job.MemoryBytes)
                throw new InsufficientMemoryException();
            job.Spend(outcome == GroundOutcome.Satisfied ? instantiator.Repair(WorkSoFar) : [0]);
            if (outcome == GroundOutcome.Satisfied && instantiator.AllHold)
                return ModelReader.Read(job.Form, Problem, Solver, SizeOf);
        }
    }

    /// <summary>
    /// After a search for one model has failed: whether it also fails, and soon, if functions may have values beyond
    /// the elements. The first elements of a larger model would be such an assignment.
    /// </summary>
    public bool RulesOutLargerSizes() =>
        Solver.Solve(job.Budget, SolveSlice, tables: instantiator.Propagator) == GroundOutcome.Refuted;

    private void RequireOneWhole(Domain[] candidates)
    {
        // Domains are small at first, which makes a model easier to read.
        foreach (Domain domain in Problem.Domains)
        {
            for (int element = 0; element < domain.Size; element++)
                Solver.SetPhase(domain.Existence!.Of(element, Solver).Dual);
        }
        Solver.Add(Array.ConvertAll(candidates, domain => domain.Existence!.Of(domain.Size - 1, Solver)));
    }

    private int SizeOf(Domain domain) => domain.Existence is not { } existence
        ? domain.Size
        : Enumerable.Range(0, domain.Size).Count(element => Solver.IsTrue(existence.Of(element, Solver)));

    /// <summary>The second is asked once the first has nothing to say.</summary>
    private sealed class Theories(ITheory first, ITheory second) : ITheory
    {
        public static ITheory? Both(ITheory? first, ITheory? second) =>
            first is null || second is null ? first ?? second : new Theories(first, second);

        public void Forget(int kept)
        {
            first.Forget(kept);
            second.Forget(kept);
        }

        public GroundDerivation? Propagate(ReadOnlySpan<GroundLiteral> trail) =>
            first.Propagate(trail) ?? second.Propagate(trail);
    }
}
