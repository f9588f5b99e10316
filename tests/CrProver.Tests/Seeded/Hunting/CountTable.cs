namespace CrProver.Tests.Seeded.Hunting;

/// <summary>Counts by family and column, which several threads add to.</summary>
internal abstract class CountTable
{
    private readonly Dictionary<(string Family, string Column), int> counts = [];

    protected abstract IEnumerable<string> Families { get; }

    protected abstract string[] Columns { get; }

    /// <param name="column">Its name, or a value of that name.</param>
    /// <param name="family">Null for all.</param>
    public int Count(object column, string? family = null) =>
        counts.Where(cell => cell.Key.Column == $"{column}" && (family ?? cell.Key.Family) == cell.Key.Family)
            .Sum(cell => cell.Value);

    public override string ToString()
    {
        string Row(string name, Func<string, object> cell) => string.Join(' ', [
            $"{name,-18}", .. Columns.Select(column => $"{cell(column),6}".PadLeft(column.Length))]) + "\n";
        return string.Concat([
            Row("", column => column),
            .. Families.Where(family => Count(Columns[0], family) > 0)
                .Select(family => Row(family, column => Count(column, family))),
            Row("all", column => Count(column))]);
    }

    protected void AddOneTo(string family, IEnumerable<string> columns)
    {
        lock (counts)
        {
            foreach (string column in columns)
                counts[(family, column)] = counts.GetValueOrDefault((family, column)) + 1;
        }
    }
}
