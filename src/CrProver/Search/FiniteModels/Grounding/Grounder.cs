using CrProver.Sat;

namespace CrProver.Search.FiniteModels.Grounding;

/// <summary>
/// Keeps the atoms and the axioms about functions up with the sorts' sizes. Only totality is ever taken back.
/// </summary>
/// <param name="breaksSymmetry">Whether one model will do, so that others that are no copies of it may be lost.</param>
internal sealed class Grounder(FlatProblem problem, GroundEngine engine, bool breaksSymmetry = true)
{
    private readonly FunctionAxioms functionAxioms = new(engine);
    private readonly SymmetryBreaker symmetryBreaker = new(engine);
    private readonly Dictionary<Sort, GroundLiteral> limitOf = [];

    /// <summary>For each sort below its bound, the assumption that its functions need no more elements.</summary>
    public GroundLiteral[] Limits { get; private set; } = [];

    /// <summary>Yields the work of each small step.</summary>
    public IEnumerable<long> CatchUp()
    {
        List<Sort> grown = problem.Sorts.FindAll(sort => sort.Size > sort.GroundedSize);
        grown.ForEach(RenewLimit);
        Limits = [.. problem.Sorts.Where(sort => sort.CanGrow).Select(sort => limitOf[sort])];

        IEnumerable<long> steps = problem.Relations.Select(relation => relation.Resize())
            .Concat(problem.Domains.Select(domain => domain.Existence).OfType<Existence>()
                .Select(existence => existence.CatchUp(engine)))
            .Concat(problem.Domains.SelectMany(domain => domain.DistinctObjects.SelectMany(functionAxioms.Fix)))
            .Concat(breaksSymmetry ? grown.SelectMany(symmetryBreaker.Add) : [])
            .Concat(problem.Relations.Where(relation => relation.IsFunction && !problem.IsDistinctObject(relation))
                .SelectMany(function => functionAxioms.Add(function, limitOf[function.Sorts[^1]])));
        foreach (long work in steps)
            yield return work;
        grown.ForEach(sort => sort.GroundedSize = sort.Size);
        yield return 10L * (problem.Relations.Count + problem.Sorts.Count);
    }

    /// <summary>After the assumptions have failed, the sorts whose limits are to blame.</summary>
    public List<Sort> SortsTooSmall()
    {
        HashSet<GroundLiteral> failed = engine.FailedAssumptions();
        return problem.Sorts.FindAll(sort => failed.Contains(limitOf[sort]));
    }

    /// <summary>
    /// Keeps the lesson that one of these sorts needs another element, which growth would take back with the limits.
    /// </summary>
    public void Remember(List<Sort> tooSmall)
    {
        if (problem.IsTyped)
            engine.Add([.. tooSmall.Select(sort => sort.Domain.Existence!.Of(sort.Size, engine))]);
    }

    private void RenewLimit(Sort sort)
    {
        if (limitOf.TryGetValue(sort, out GroundLiteral old))
            engine.Add([old.Dual]);
        limitOf[sort] = engine.NewAtom(phase: true);
        if (!sort.CanGrow)
            engine.Add([limitOf[sort]]);
    }
}
