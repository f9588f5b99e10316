using System.Diagnostics;
using CrProver.Logic;

namespace CrProver.Indexing;

/// <summary>
/// Finds candidates for unifiers and instances of a query. A path spells the top of a term level by level, with all
/// variables alike, so a variable in the query never hides the symbols beside it.
/// </summary>
/// <param name="unifier">A query is read under its bindings, so that a join need not build its instances.</param>
internal sealed class UnificationIndex<T>(TermBank terms, Unifier unifier, Budget budget)
    where T : struct, IEntry, IEquatable<T>
{
    private const int MaxPath = 16, AnyVariable = -1;

    // The query's subterms in the order of a path. Term.None is whatever lies below one of its variables.
    private readonly (Term Term, int Offset)[] parts = new (Term, int)[MaxPath];
    private Dictionary<Term, Bucket<T>> buckets = [];
    private List<Bucket<T>> leaves = [];
    private Trie trie = new();
    private List<Bucket<T>> found = [];
    private Remainder own;
    private bool instancesOnly;
    private int steps;

    /// <returns>False if this very entry was the last one filed under the term, and so was not added again.</returns>
    public bool Add(Term term, T entry, Remainder remainder = default)
    {
        Debug.Assert(entry.IsLive);
        budget.Charge(6);
        ref Bucket<T>? bucket = ref CollectionsMarshal.GetValueRefOrAddDefault(buckets, term, out _);
        bucket ??= File(new Bucket<T>(term) { Least = remainder });
        if (bucket.Least != default && bucket.Least.Min(remainder) is var least && least != bucket.Least)
        {
            bucket.Least = least;
            Spell(bucket);
        }
        if (bucket.Entries is [.., T last] && last.Equals(entry))
            return false;
        bucket.Add(entry);
        return true;
    }

    /// <summary>Appends every bucket whose term unifies with the query, and some more.</summary>
    public void Unifiers(Term query, int offset, List<Bucket<T>> results) => Find(query, offset, results, false);

    /// <summary>
    /// The same for a query with no bindings, less some buckets for which the two remainders would outgrow a size.
    /// </summary>
    public void UnifiersWithin(int size, Term query, Remainder remainder, List<Bucket<T>> results)
    {
        (parts[0], found, own, steps) = ((query, 0), results, remainder, 1);
        WalkWithin(size - remainder.Size, 0, 0, 1, grown: 0);
        budget.Charge(steps);
    }

    /// <summary>Appends every bucket whose term is an instance of the query, and some more.</summary>
    public void Instances(Term query, List<Bucket<T>> results) => Find(query, 0, results, true);

    public void Sweep()
    {
        Dictionary<Term, Bucket<T>> old = buckets;
        (buckets, leaves, trie) = ([], [], new Trie());
        budget.Charge(4L * old.Count);
        foreach (Bucket<T> bucket in old.Values)
        {
            if (bucket.RemoveDead() > 0)
                buckets[bucket.Term] = File(bucket);
        }
    }

    /// <summary>Makes the bucket's path, and lowers the bounds along it.</summary>
    private int Spell(Bucket<T> bucket)
    {
        (int node, int count, uint met) = (0, 1, 0);
        parts[0].Term = bucket.Term;
        for (int i = 0; i < count; i++)
        {
            Term part = parts[i].Term;
            node = part.IsVariable
                ? trie.Extend(node, AnyVariable, 0)
                : trie.Extend(node, terms.Head(part).Id, terms.Arity(part));
            ref Trie.Node here = ref trie[node];
            if (part.IsVariable)
            {
                int uses = (met & terms.VariableMask(part)) == 0 ? bucket.Least.UsesOf(part) : 0;
                here.FewestUses = here.Smallest == int.MaxValue ? uses : Math.Min(here.FewestUses, uses);
                met |= terms.VariableMask(part);
            }
            else
            {
                count = AppendArguments(part, 0, count);
            }
            here.Smallest = Math.Min(here.Smallest, bucket.Least.Size);
        }
        budget.Charge(10 + count);
        return node;
    }

    private Bucket<T> File(Bucket<T> bucket)
    {
        int node = Spell(bucket);
        ref int leaf = ref trie[node].Leaf;
        if (leaf == 0)
        {
            bucket.Next = null;
            leaves.Add(bucket);
            leaf = leaves.Count;
        }
        else
        {
            bucket.Next = leaves[leaf - 1];
            leaves[leaf - 1] = bucket;
        }
        return bucket;
    }

    private int AppendArguments(Term term, int offset, int count)
    {
        for (int i = 0; i < terms.Arity(term) && count < MaxPath; i++)
            parts[count++] = (terms.Argument(term, i), offset);
        return count;
    }

    private void Find(Term query, int offset, List<Bucket<T>> results, bool instances)
    {
        (parts[0], found, instancesOnly, steps) = ((query, offset), results, instances, 1);
        Walk(0, 0, 1);
        budget.Charge(steps);
    }

    private void Walk(int node, int position, int count)
    {
        steps++;
        Debug.Assert(position == count == (trie[node].Leaf != 0));
        if (position == count)
        {
            for (Bucket<T>? bucket = leaves[trie[node].Leaf - 1]; bucket is not null; bucket = bucket.Next, steps++)
                found.Add(bucket);
            return;
        }

        (Term part, int offset) = parts[position];
        if (!instancesOnly)
            unifier.Resolve(ref part, ref offset);
        bool isOpen = part.IsVariable || part.IsNone;
        if (trie[node].FirstVariable != 0 && (isOpen || !instancesOnly))
            Walk(trie[node].FirstVariable, position + 1, count);
        if (!isOpen)
        {
            int child = trie.SymbolChild(node, terms.Head(part).Id);
            if (child != 0)
                Walk(child, position + 1, AppendArguments(part, offset, count));
            return;
        }
        for (int child = trie[node].FirstSymbol; child != 0; child = trie[child].Sibling)
        {
            int end = Math.Min(MaxPath, count + trie[child].Arity);
            for (int i = count; i < end; i++)
                parts[i] = default;
            Walk(child, position + 1, end);
        }
    }

    /// <summary>
    /// Each symbol that a variable of either side must take makes the remainder larger by that variable's uses. A part
    /// that lies below a variable of the query has those uses for its offset.
    /// </summary>
    /// <param name="room">What is left for the entry's remainder, as it stands.</param>
    /// <param name="grown">The query's variables that have been charged for, at one of their occurrences.</param>
    private void WalkWithin(int room, int node, int position, int count, uint grown)
    {
        steps++;
        if (position == count)
        {
            for (Bucket<T>? bucket = leaves[trie[node].Leaf - 1]; bucket is not null; bucket = bucket.Next, steps++)
            {
                if (bucket.Least.Size <= room)
                    found.Add(bucket);
            }
            return;
        }

        (Term part, int uses) = parts[position];
        bool isOpen = part.IsVariable || part.IsNone;
        if (trie[node].FirstVariable is not 0 and int variable)
        {
            int growth = isOpen ? 0 : Math.Min(terms.Size(part) - 1, ushort.MaxValue);
            int rest = room - (trie[variable].FewestUses * growth);
            if (trie[variable].Smallest <= rest)
                WalkWithin(rest, variable, position + 1, count, grown);
        }
        if (!isOpen)
        {
            int child = trie.SymbolChild(node, terms.Head(part).Id);
            if (child != 0 && trie[child].Smallest <= room)
                WalkWithin(room, child, position + 1, AppendArguments(part, 0, count), grown);
            return;
        }
        if (part.IsVariable && (grown & terms.VariableMask(part)) == 0)
            (uses, grown) = (own.UsesOf(part), grown | terms.VariableMask(part));
        for (int child = trie[node].FirstSymbol; child != 0; child = trie[child].Sibling)
        {
            int rest = room - (uses * trie[child].Arity), end = Math.Min(MaxPath, count + trie[child].Arity);
            if (trie[child].Smallest > rest)
                continue;
            for (int i = count; i < end; i++)
                parts[i] = (Term.None, uses);
            WalkWithin(rest, child, position + 1, end, grown);
        }
    }
}
