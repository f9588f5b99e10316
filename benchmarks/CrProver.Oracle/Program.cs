using System.Collections.Concurrent;
using CrProver.Api;
using CrProver.Tests.Seeded.Hunting;
using CrProver.Tests.Seeded.Oracles;
using CrProver.Tests.Seeded.Problems;
using CrProver.Tests.Seeded.Puzzles;
using CrProver.Tests.Seeded.Scripts;

// Hunts for faults with a range of seeds, on every core. It prints the first finding of each symptom, shrunk, and then
// a table. It exits with 1 if there are any.
bool ofScripts = args is ["--scripts", ..];
args = args[(ofScripts ? 1 : 0)..];
string[] names = ofScripts
    ? [.. ScriptFamily.All.Select(family => family.Name)]
    : [.. Family.All.Select(family => family.Name), .. Puzzle.Families.Keys];
string[] chosen = args.Length > 2 ? args[2..] : names;
if (args.Length < 2 || !int.TryParse(args[0], out int first) || !int.TryParse(args[1], out int last) || first < 0
    || last < first || chosen.Except(names).Any())
{
    Console.Error.WriteLine("usage: CrProver.Oracle [--scripts] FIRST-SEED LAST-SEED [FAMILY...]");
    Console.Error.WriteLine($"families: {string.Join(' ', names)}");
    return 2;
}

Family[] families = Array.FindAll(Family.All, family => chosen.Contains(family.Name));
string[] puzzles = [.. Puzzle.Families.Keys.Intersect(chosen)];
var seeds = new ConcurrentQueue<int>(Enumerable.Range(first, last - first + 1));
var symptoms = new ConcurrentDictionary<string, bool>();
var tally = new Tally();
var scriptTally = new ScriptTally();
using var cache = new ReplyCache(ofScripts ? Environment.GetEnvironmentVariable("CRPROVE_PEER_CACHE") : null);
Action work = ofScripts ? HuntScripts : HuntOn;
Thread[] hunters = [.. Enumerable.Range(0, Environment.ProcessorCount).Select(_ => DeepThread.Start(work))];
Array.ForEach(hunters, hunter => hunter.Join());
Console.Write(ofScripts ? scriptTally : tally);
return symptoms.IsEmpty ? 0 : 1;

void HuntScripts()
{
    using var hunt = new ScriptHunt(cache);
    while (seeds.TryDequeue(out int seed))
    {
        if (!chosen.Contains(ScriptFamily.Of(seed).Name))
            continue;
        foreach (Remark remark in hunt.Try(seed, scriptTally).Where(one => one.IsOdd).DistinctBy(one => one.Symptom))
        {
            bool isShown = (remark.IsFault && symptoms.TryAdd(remark.Symptom, true)) || first == last;
            Console.WriteLine($"; Seed {seed}: {(isShown ? $"\n{hunt.Shrink(remark)}" : remark.Headline)}");
        }
    }
}

void HuntOn()
{
    using var cvc5 = new Cvc5();
    var jury = new Jury(new("cvc5", cvc5.IsSatisfiable), new("E", EProver.IsSatisfiable));
    Hunt? hunt = families.Length > 0 ? new(jury, families) : null;
    while (seeds.TryDequeue(out int seed))
    {
        if (hunt is not null)
            TryProblem(hunt, seed);
        if (puzzles.Length > 0)
            TryPuzzle(puzzles[seed % puzzles.Length], seed);
    }
}

void TryProblem(Hunt hunt, int seed)
{
    foreach (Finding finding in hunt.Try(seed, tally).Where(finding => symptoms.TryAdd(finding.Symptom, true)))
        Console.WriteLine($"% Seed {seed}, of {finding.Trial.Problem.Family.Name}\n{hunt.Shrink(seed, finding)}");
}

void TryPuzzle(string family, int seed)
{
    foreach (Miss miss in PuzzleHunt.Try(family, seed, tally).Where(miss => symptoms.TryAdd(miss.Symptom, true)))
        Console.WriteLine($"% Seed {seed}, of {family}\n{PuzzleHunt.Shrink(miss)}");
}
