using CrProver.Search.Clauses;

namespace CrProver.Search.Simplification;

/// <summary>
/// Which passive clauses already simplify others. With none, the search is a DISCOUNT loop, and with all an Otter loop.
/// </summary>
internal enum Storing
{
    None,
    Units,
    All,
}

/// <param name="Joins">Whether an equation is dropped if its sides join in every order of its variables.</param>
internal sealed record SimplificationSettings(Storing Store = Storing.None, bool Joins = false)
{
    public bool StoresWhilePassive(Clause clause) => Store == Storing.All || (Store == Storing.Units && clause.IsUnit);
}
