using CrProver.Logic;
using CrProver.Tests.Arithmetic.Oracle;

// Solves seeded problems of arithmetic, checks each solution, and compares each answer with cvc5's.
// It prints the first few faults of each family and kind, shrunk, and then a table. It exits with 1 if there are any.
const int ReportsOfAKind = 2;
if (args.Length > 3 || !int.TryParse(args.ElementAtOrDefault(0) ?? "50000", out int count)
    || !int.TryParse(args.ElementAtOrDefault(1) ?? "0", out int first) || count < 1 || first < 0)
{
    Console.Error.WriteLine("usage: CrProver.Oracle [COUNT [FIRST-SEED [STRATEGY]]]");
    return 2;
}

using var cvc5 = new Cvc5();
using var referee = new Referee(cvc5.IsSatisfiable, args.ElementAtOrDefault(2) ?? "auto");
List<(string Family, Ruling Ruling)> all = DeepStack.Run(JudgeAll);
Fault[] faults = Enum.GetValues<Fault>()[1..];
PrintRow("family", ["Problems", "Models", "Refuted", "Cvc5Decides", "BothDecide", .. faults.Select(f => $"{f}")]);
foreach (IGrouping<string, Ruling> family in all.GroupBy(each => each.Family, each => each.Ruling))
    PrintCounts(family.Key, [.. family]);
PrintCounts("all", [.. all.Select(each => each.Ruling)]);
return all.TrueForAll(each => each.Ruling.Fault == Fault.None) ? 0 : 1;

List<(string, Ruling)> JudgeAll()
{
    List<(string, Ruling)> rulings = [];
    Dictionary<(string, Fault), int> seen = [];
    foreach (int seed in Enumerable.Range(first, count))
    {
        var problem = SeededProblem.Of(seed);
        Ruling ruling = referee.Judge(problem);
        rulings.Add((problem.Family.Name, ruling));
        (string, Fault) kind = (problem.Family.Name, ruling.Fault);
        if (ruling.Fault != Fault.None && (seen[kind] = seen.GetValueOrDefault(kind) + 1) <= ReportsOfAKind)
            Console.WriteLine($"% Seed {seed}, of {problem.Family.Name}\n{referee.Report(problem, ruling.Fault)}");
    }
    return rulings;
}

void PrintCounts(string name, Ruling[] rulings)
{
    int[] counts =
    [
        rulings.Length,
        rulings.Count(ruling => ruling.Ours == true),
        rulings.Count(ruling => ruling.Ours == false),
        rulings.Count(ruling => ruling.Theirs is not null),
        rulings.Count(ruling => ruling is { Ours: not null, Theirs: not null }),
        .. faults.Select(fault => rulings.Count(ruling => ruling.Fault == fault)),
    ];
    PrintRow(name, counts.Select(number => $"{number}"));
}

static void PrintRow(string name, IEnumerable<string> cells) =>
    Console.WriteLine($"{name,-16}{string.Concat(cells.Select(cell => $"{cell,13}"))}");
