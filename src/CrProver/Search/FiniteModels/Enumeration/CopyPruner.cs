using System.Diagnostics;
using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search.FiniteModels.Grounding;

namespace CrProver.Search.FiniteModels.Enumeration;

/// <summary>
/// Makes a conflict of each partial assignment that has a smaller isomorphic copy, as in Kirchweger and Szeider's SAT
/// modulo symmetries. The least copy of a model is never lost. To find a smaller copy can take exponential time, so the
/// steps are rationed, and a <see cref="CanonicalForm"/> tells the copies that get through.
/// </summary>
internal sealed class CopyPruner : ITheory
{
    // The clauses of the least number heuristic grow with the square of the cells.
    private const int MaxNumberedCells = 200;

    // One test gets few steps at first, and twice as many whenever a copy has got through for want of them.
    private const long FirstStepsPerCell = 50, MostSteps = Budget.UnitsPerSecond / 20;

    // The tests that find nothing get one part of the work, and all else so many.
    private const int OtherShares = 2;

    private readonly CensusJob job;
    private readonly CellRow row;
    private readonly GroundEngine engine;
    private readonly SmallerCopy smallerCopy;
    private long mostSteps, dueAt;

    public CopyPruner(CensusJob job, CellRow row, GroundEngine engine)
    {
        (this.job, this.row, this.engine) = (job, row, engine);
        (smallerCopy, mostSteps) = (new SmallerCopy(row, engine), FirstStepsPerCell * row.All.Length);
        foreach (Domain domain in row.Domains)
            NumberInOrder(domain);
    }

    public void Forget(int kept) => row.Forget(kept);

    public GroundDerivation? Propagate(ReadOnlySpan<GroundLiteral> trail)
    {
        // A whole assignment may be the first of its class, and then it is as good as the least.
        if (!row.Hear(trail) || job.Budget.Spent < dueAt || trail.Length == engine.Atoms)
            return null;
        GroundLiteral[]? clause = Seek();
        dueAt = job.Budget.Spent + (clause is null ? OtherShares * smallerCopy.Steps : 0);
        return clause is null ? null : new GroundDerivation(clause, []);
    }

    /// <summary>Rules out the model that the engine has, with whatever values of the introduced symbols.</summary>
    /// <param name="wasCopy">Whether an isomorphic one was found before.</param>
    public void Exclude(bool wasCopy)
    {
        Debug.Assert(!row.Values.Contains(CellRow.Unknown));
        GroundLiteral[]? clause = Seek();
        if (clause is null && wasCopy && smallerCopy.WasCutShort)
            mostSteps = Math.Min(2 * mostSteps, MostSteps);
        job.Spend(row.Measure() + row.All.Length);
        engine.Add(clause ??
            [.. row.Present.Select(place => row.Cells.Is(place.Cell, row.Values[place.Cell]).Dual), .. row.OtherSizes]);
    }

    private GroundLiteral[]? Seek()
    {
        GroundLiteral[]? clause = smallerCopy.Seek(mostSteps);
        job.Budget.Charge(smallerCopy.Steps);
        return clause;
    }

    /// <summary>
    /// In a least copy, a cell has the value d only if d - 1 has turned up in the row: Zhang and Zhang's least number
    /// heuristic. As clauses, that much of the test also propagates.
    /// </summary>
    private void NumberInOrder(Domain domain)
    {
        (List<int> earlier, int unseen) = ([], domain.DistinctObjects.Count);
        foreach (Place place in row.All.TakeWhile(_ => earlier.Count < MaxNumberedCells))
        {
            IEnumerable<(Domain Domain, int Element)> arguments = place.Domains.Zip(place.Arguments);
            unseen = arguments.Select(each => each.Domain == domain ? each.Element + 1 : 0).Append(unseen).Max();
            if (place.Range != domain)
                continue;
            GroundLiteral[] isAbsent = [.. arguments.Where(each => each.Domain.Existence is not null)
                .Select(each => each.Domain.Existence!.Of(each.Element, engine).Dual)];
            for (int value = unseen + 1; value < domain.Size; value++)
            {
                IEnumerable<GroundLiteral> hasTurnedUp = earlier.Select(cell => row.Cells.Is(cell, value - 1));
                engine.Add([row.Cells.Is(place.Cell, value).Dual, .. hasTurnedUp, .. isAbsent]);
            }
            earlier.Add(place.Cell);
            job.Spend(2L * earlier.Count * domain.Size);
        }
    }
}
