using CrProver.Tests.Seeded.Problems;
using CrProver.Tests.Seeded.Puzzles;

namespace CrProver.Tests.Seeded.Hunting;

/// <summary>By family: the runs by what they gave, the problems that each oracle decides, and the faults.</summary>
internal sealed class Tally : CountTable
{
    public const string Runs = "Runs";

    private readonly SortedSet<string> oracles = [];

    protected override IEnumerable<string> Families =>
        Family.All.Select(family => family.Name).Concat(Puzzle.Families.Keys);

    protected override string[] Columns =>
        [Runs, .. Enum.GetNames<Evidence>(), .. oracles, .. Enum.GetNames<Fault>()[1..]];

    public void Add(Family family, Ruling[] rulings, Finding[] findings)
    {
        string[] deciders = [.. rulings.SelectMany(ruling => ruling.Deciders)];
        Add(family.Name, rulings.SelectMany(ruling => ruling.Runs), findings.Select(found => found.Fault), deciders);
    }

    public void Add(string family, Run[] runs) =>
        Add(family, runs, runs.Select(run => run.Fault).Where(fault => fault != Fault.None), deciders: []);

    private void Add(string family, IEnumerable<Run> runs, IEnumerable<Fault> faults, string[] deciders)
    {
        lock (oracles)
            oracles.UnionWith(deciders);
        AddOneTo(family, [
            .. runs.SelectMany(run => (string[])[Runs, $"{run.Evidence}"]),
            .. faults.Select(fault => $"{fault}"), .. deciders]);
    }
}
