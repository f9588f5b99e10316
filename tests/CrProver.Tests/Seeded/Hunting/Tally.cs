using CrProver.Tests.Seeded.Problems;
using CrProver.Tests.Seeded.Puzzles;

namespace CrProver.Tests.Seeded.Hunting;

/// <summary>By family: the runs by what they gave, the problems that each oracle decides, and the faults.</summary>
internal sealed class Tally
{
    public const string Runs = "Runs";

    private readonly Dictionary<(string Family, string Column), int> counts = [];
    private readonly SortedSet<string> oracles = [];

    /// <param name="column"><see cref="Runs"/>, an <see cref="Evidence"/>, a <see cref="Fault"/> or an oracle.</param>
    /// <param name="family">Null for all.</param>
    public int Count(object column, string? family = null) =>
        counts.Where(cell => cell.Key.Column == $"{column}" && (family ?? cell.Key.Family) == cell.Key.Family)
            .Sum(cell => cell.Value);

    public void Add(Family family, Ruling[] rulings, Finding[] findings)
    {
        string[] deciders = [.. rulings.SelectMany(ruling => ruling.Deciders)];
        Add(family.Name, rulings.SelectMany(ruling => ruling.Runs), findings.Select(found => found.Fault), deciders);
    }

    public void Add(string family, Run[] runs) =>
        Add(family, runs, runs.Select(run => run.Fault).Where(fault => fault != Fault.None), deciders: []);

    public override string ToString()
    {
        string[] columns = [Runs, .. Enum.GetNames<Evidence>(), .. oracles, .. Enum.GetNames<Fault>()[1..]];
        string Row(string name, Func<string, object> cell) => string.Join(' ', [
            $"{name,-18}", .. columns.Select(column => $"{cell(column),6}".PadLeft(column.Length))]) + "\n";
        return string.Concat([
            Row("", column => column),
            .. Family.All.Select(family => family.Name).Concat(Puzzle.Families.Keys)
                .Where(family => Count(Runs, family) > 0)
                .Select(family => Row(family, column => Count(column, family))),
            Row("all", column => Count(column))]);
    }

    private void Add(string family, IEnumerable<Run> runs, IEnumerable<Fault> faults, string[] deciders)
    {
        string[] columns =
        [
            .. runs.SelectMany(run => (string[])[Runs, $"{run.Evidence}"]),
            .. faults.Select(fault => $"{fault}"), .. deciders,
        ];
        lock (counts)
        {
            oracles.UnionWith(deciders);
            foreach (string column in columns)
                counts[(family, column)] = counts.GetValueOrDefault((family, column)) + 1;
        }
    }
}
