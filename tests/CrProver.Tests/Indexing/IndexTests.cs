using CrProver.Indexing;
using CrProver.Logic;
using CrProver.Tests.Support;

namespace CrProver.Tests.Indexing;

/// <summary>Each index against a linear scan, before and after half of its entries die.</summary>
public class IndexTests
{
    public static TheoryData<int, int> Shapes => new() { { 2, 3 }, { 30, 2 }, { 2, 8 } };

    [Theory, MemberData(nameof(Shapes))]
    public void Generalizations_are_those_that_a_scan_finds(int constants, int depth)
    {
        var random = new RandomTerms(depth, constants);
        var index = new GeneralizationIndex<Entry>(random.Terms, Budget.Unlimited());
        var entries = Fill(random, depth, entry => index.Add(entry.Term, entry));

        ForEachQuery(random, entries, index.Sweep, query =>
        {
            var collector = new Collector([]);
            index.Find(query, ref collector);
            ShouldAgree(collector.Found, entries, term => new Matcher(random.Terms).Match(term, query));
            collector.Found.Should().NotContain(entry => random.Terms.Size(entry.Term) < 64
                && !new Matcher(random.Terms).Match(entry.Term, query));
        });
    }

    [Theory, MemberData(nameof(Shapes))]
    public void Unifiers_and_instances_are_those_that_a_scan_finds(int constants, int depth)
    {
        var random = new RandomTerms(depth, constants);
        var unifier = new Unifier(random.Terms, Budget.Unlimited());
        var index = new UnificationIndex<Entry>(random.Terms, unifier, Budget.Unlimited());
        var entries = Fill(random, depth, entry => index.Add(entry.Term, entry));

        ForEachQuery(random, entries, index.Sweep, query =>
        {
            List<Bucket<Entry>> instances = [], unifiers = [];
            index.Instances(query, instances);
            ShouldAgree(instances.SelectMany(bucket => bucket.Entries.ToArray()), entries, term =>
                new Matcher(random.Terms).Match(query, term));

            unifier.Unify(Term.Variable(0), 0, random.Next(1), 3);
            index.Unifiers(query, 0, unifiers);
            ShouldAgree(unifiers.SelectMany(bucket => bucket.Entries.ToArray()), entries, term =>
            {
                int mark = unifier.Mark;
                bool unifies = unifier.Unify(query, 0, term, 6);
                unifier.Undo(mark);
                return unifies;
            });
            unifier.Undo();
        });
    }

    [Fact]
    public void A_look_up_for_newer_entries_misses_none_of_them()
    {
        var random = new RandomTerms(5);
        var index = new GeneralizationIndex<Entry>(random.Terms, Budget.Unlimited());
        var entries = Fill(random, 3, entry => index.Add(entry.Term, entry));

        ForEachQuery(random, entries, index.Sweep, query =>
        {
            var collector = new Collector([]);
            index.Find(query, ref collector, after: 300);
            ShouldAgree(collector.Found.Intersect(entries[300..]), entries[300..], term =>
                new Matcher(random.Terms).Match(term, query));
        });
    }

    private static Entry[] Fill(RandomTerms random, int depth, Action<Entry> add)
    {
        var entries = Enumerable.Range(0, 400).Select(_ => new Entry(random.Next(depth), [true])).ToArray();
        Array.ForEach(entries, add);
        return entries;
    }

    private static void ForEachQuery(RandomTerms random, Entry[] entries, Action sweep, Action<Term> check)
    {
        for (int i = 0; i < entries.Length; i++)
        {
            check(i % 2 == 0 ? random.Next(3) : random.Terms.Instantiate(entries[i].Term, random.Substitution(1)));
            entries[i * 7 % entries.Length].Life[0] &= i % 2 == 0;
            if (i % 150 == 149)
                sweep();
        }
    }

    private static void ShouldAgree(IEnumerable<Entry> found, Entry[] all, Func<Term, bool> holds) =>
        found.Where(entry => entry.IsLive && holds(entry.Term)).ToHashSet()
            .SetEquals(all.Where(entry => entry.IsLive && holds(entry.Term))).Should().BeTrue();

    private readonly record struct Entry(Term Term, bool[] Life) : IEntry
    {
        public bool IsLive => Life[0];
    }

    private readonly record struct Collector(List<Entry> Found) : IVisitor<Entry>
    {
        public bool Accepts(ReadOnlySpan<Entry> entries)
        {
            Found.AddRange(entries);
            return false;
        }
    }
}
