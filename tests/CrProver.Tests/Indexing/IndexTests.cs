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

    [Theory, MemberData(nameof(Shapes))]
    public void A_look_up_within_a_size_misses_no_overlap_that_fits_and_skips_many_that_do_not(int constants, int depth)
    {
        const int Size = 12;
        var random = new RandomTerms(depth, constants);
        (TermBank terms, var unifier) = (random.Terms, new Unifier(random.Terms, Budget.Unlimited()));
        var index = new UnificationIndex<Entry>(terms, unifier, Budget.Unlimited());
        Dictionary<Entry, Term> rests = [];
        var entries = Fill(
            random, depth, entry => index.Add(entry.Term, entry, RemainderOf(rests[entry] = random.Literal(1).Atom)));
        int skipped = 0;

        ForEachQuery(random, entries, index.Sweep, query =>
        {
            Term rest = random.Literal(1).Atom;
            List<Bucket<Entry>> within = [];
            index.UnifiersWithin(Size, query, RemainderOf(rest), within);
            HashSet<Entry> found = [.. within.SelectMany(bucket => bucket.Entries.ToArray())];
            foreach (Entry entry in entries.Where(entry => entry.IsLive && unifier.Unify(query, 0, entry.Term, 3)))
            {
                bool fits = terms.Size(unifier.Apply(rest, 0)) + terms.Size(unifier.Apply(rests[entry], 3)) <= Size;
                int left = RemainderOf(rest).DeductFrom(Size, unifier, 0);
                Assert.Equal(fits, RemainderOf(rests[entry]).DeductFrom(left, unifier, 3) >= 0);
                Assert.True(found.Contains(entry) || !fits);
                skipped += found.Contains(entry) ? 0 : 1;
                unifier.Undo();
            }
        });

        skipped.Should().BeGreaterThan(1000);

        Remainder RemainderOf(Term atom) => Remainder.Of(terms, [new Literal(atom, positive: true)], terms.Size(atom));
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
