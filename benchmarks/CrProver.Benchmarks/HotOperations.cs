using BenchmarkDotNet.Attributes;
using CrProver.Indexing;
using CrProver.Logic;
using CrProver.Logic.Ordering;

namespace CrProver.Benchmarks;

/// <summary>
/// What a search spends its time on, over seeded terms of about 20 symbols. Times are for one operation.
/// </summary>
[MemoryDiagnoser]
public class HotOperations
{
    private const int Count = 4096, Variables = 4;

    private readonly Random random = new(1);
    private readonly TermBank terms = new();
    private readonly Budget budget = Budget.Unlimited();
    private readonly Term[] samples;
    private readonly Literal[][] clauses;
    private readonly Unifier unifier;
    private readonly Matcher matcher;
    private readonly KnuthBendixOrder order;
    private readonly Subsumption subsumption;
    private readonly GeneralizationIndex<Entry> generalizations;
    private readonly UnificationIndex<Entry> unifiers;
    private readonly List<Bucket<Entry>> found = [];

    public HotOperations()
    {
        samples = [.. Enumerable.Range(0, Count).Select(_ => Compound(depth: 5))];
        clauses =
            [.. samples.Select(_ => Enumerable.Range(0, 4).Select(i => new Literal(Compound(2), i < 2)).ToArray())];
        (unifier, matcher, subsumption) = (new(terms, budget), new(terms), new(terms, budget));
        order = new(terms, [.. Enumerable.Range(0, 10)], [.. Enumerable.Repeat(1, 10)], budget);
        (generalizations, unifiers) = (new(terms, budget), new(terms, unifier, budget));
        foreach (Term sample in samples)
        {
            generalizations.Add(sample, default);
            unifiers.Add(sample, default);
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public int Unify() => ForEachPair((left, right) => unifier.Unify(left, 0, right, Variables));

    [Benchmark(OperationsPerInvoke = Count)]
    public int Match() => ForEachPair(matcher.Match);

    [Benchmark(OperationsPerInvoke = Count)]
    public int CompareByKbo() => ForEachPair(order.IsGreater);

    [Benchmark(OperationsPerInvoke = Count)]
    public int BuildAndForgetAnInstance() => ForEachPair((term, value) =>
    {
        terms.Keep();
        bool isChanged = terms.Instantiate(term, [value]) != term;
        terms.Forget();
        return isChanged;
    });

    [Benchmark(OperationsPerInvoke = Count)]
    public int FindGeneralizations() => ForEachPair((query, _) =>
    {
        var visitor = default(Everything);
        return generalizations.Find(query, ref visitor);
    });

    [Benchmark(OperationsPerInvoke = Count)]
    public int FindUnifiers() => ForEachPair((query, _) =>
    {
        found.Clear();
        unifiers.Unifiers(query, 0, found);
        return found.Count > 1;
    });

    [Benchmark(OperationsPerInvoke = Count)]
    public int Subsume()
    {
        int successes = 0;
        for (int i = 0; i < Count; i++)
            successes += subsumption.Maps(clauses[i].AsSpan(1, 2), clauses[(i + 1) % Count]) ? 1 : 0;
        return successes;
    }

    private int ForEachPair(Func<Term, Term, bool> operation)
    {
        int successes = 0;
        for (int i = 0; i < Count; i++)
        {
            successes += operation(samples[i], samples[(i + 1) % Count]) ? 1 : 0;
            unifier.Undo();
            matcher.Undo();
        }
        return successes;
    }

    // Symbols 2 and 3 are binary, and 4 to 7 are constants.
    private Term Compound(int depth) =>
        terms.Make(new Symbol(2 + random.Next(2)), Argument(depth - 1), Argument(depth - 1));

    private Term Argument(int depth) => depth > 0 && random.Next(3) > 0 ? Compound(depth)
        : random.Next(2) == 0 ? Term.Variable(random.Next(Variables))
        : terms.Make(new Symbol(4 + random.Next(4)));

    private readonly record struct Entry : IEntry
    {
        public bool IsLive => true;
    }

    private readonly struct Everything : IVisitor<Entry>
    {
        public bool Accepts(ReadOnlySpan<Entry> entries) => false;
    }
}
