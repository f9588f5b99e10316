using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// The learned clauses with variables that the search keeps. They outlast the ground engine, and are deleted as its own
/// are: those that have lain unused, and the ones with the most glue first.
/// </summary>
internal sealed class LiftedClauses
{
    private const int FirstRoom = 2000, LastingGlue = GroundReducer.LastingGlue;

    private readonly Dictionary<Literal[], Watched> kept = new(new LiteralsComparer<Literal>());
    private int room = FirstRoom;

    public bool IsFull => kept.Count >= room;

    public IEnumerable<LiftedClause> BestFirst => kept.Values.Select(each => (LiftedClause)each.Clause)
        .OrderBy(clause => (clause.Glue, clause.Literals.Length));

    public bool Has(LiftedClause clause) => kept.ContainsKey(clause.Literals);

    public void Add(Watched watched) => kept[watched.Clause.Literals] = watched;

    /// <summary>Gives the clauses to a new search, which watches them anew.</summary>
    public void Rewatch(Func<GeneralClause, Watched> watch)
    {
        foreach (Watched old in kept.Values.ToList())
            Add(watch(old.Clause));
    }

    public void Reduce()
    {
        Watched[] idle =
        [
            .. kept.Values.Where(each => each.Clause is LiftedClause { IsUsed: false, Glue: > LastingGlue })
                .OrderByDescending(each => (((LiftedClause)each.Clause).Glue, each.Clause.Literals.Length)),
        ];
        foreach (Watched watched in idle.Take(idle.Length * 3 / 4))
        {
            watched.IsRetired = true;
            kept.Remove(watched.Clause.Literals);
        }
        foreach (Watched watched in kept.Values)
            ((LiftedClause)watched.Clause).IsUsed = false;
        room = kept.Count + FirstRoom;
    }
}
