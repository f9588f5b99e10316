namespace CrProver.Tests.Support;

internal static class Pigeons
{
    /// <summary>Every resolution proof of this is exponentially long, so it outlasts any limit.</summary>
    public static string In(int holes)
    {
        var places = Enumerable.Range(0, holes).ToList();
        var housed = Enumerable.Range(0, holes + 1).Select(p => string.Join('|', places.Select(h => $"in{p}_{h}")));
        var apart =
            from h in places
            from p in Enumerable.Range(0, holes + 1)
            from q in Enumerable.Range(0, p)
            select $"~in{p}_{h}|~in{q}_{h}";
        return string.Concat(housed.Concat(apart).Select((clause, i) => $"cnf(c{i},axiom,{clause}).\n"));
    }
}
