using System.Diagnostics;
using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.Theories;

/// <summary>
/// Congruence closure that can be undone, with Nieuwenhuis and Oliveras's proof forest to say why two terms are equal.
/// <code>
///    s1 = t1  ...  sn = tn
///   -----------------------
///   f(s1..sn) = f(t1..tn)
/// </code>
/// </summary>
internal sealed class Congruence(Budget budget)
{
    private readonly SignatureTable table = new();
    private readonly Queue<(Node One, Node Other, GroundLiteral? Reason)> pending = [];
    private readonly List<(Node From, Node To, Node Absorbed, Node? Constant, int Entries)> merges = [];

    // The applications that came after some merge, and must be entered again when that is undone.
    private readonly List<(Node Node, int Mark)> late = [];
    private int walks, explanations;

    /// <summary>Hears of two terms, just before the class of the first joins that of the second.</summary>
    public Action<Node, Node, bool>? OnMerge { get; set; }

    /// <summary>Two constants or constructors that differ, and have become equal.</summary>
    public (Node One, Node Other)? Clash { get; private set; }

    /// <summary>What <see cref="Undo"/> takes to come back to this state.</summary>
    public int Mark => merges.Count;

    /// <summary>Whether the constants of two classes are terms of one constructor, and so may be equal.</summary>
    public static bool AreAlike(Node one, Node other) => one.Arguments.Length > 0 && one.Head == other.Head;

    /// <summary>Takes in an application, which stays whatever is undone.</summary>
    public void Add(Node node)
    {
        foreach (Node argument in node.Arguments)
            (argument.Parents ??= []).Add(node);
        if (node.Arguments.Length > 0)
            Enter(node);
    }

    public void Merge(Node one, Node other, GroundLiteral? reason)
    {
        pending.Enqueue((one, other, reason));
        while (pending.TryDequeue(out (Node One, Node Other, GroundLiteral? Reason) next))
        {
            if (next.One.Root == next.Other.Root || Clash is not null)
                continue;
            if (Weight(next.One.Root) <= Weight(next.Other.Root))
                Join(next.One, next.Other, next.Reason);
            else
                Join(next.Other, next.One, next.Reason);
        }
    }

    public void Undo(int mark)
    {
        for (int i = merges.Count - 1; i >= mark; i--)
        {
            (Node from, Node to, Node absorbed, Node? constant, int entries) = merges[i];
            Node root = absorbed.Root;
            Debug.Assert(root != absorbed && root.Root == root && (from.Target == to || to.Target == from));
            (root.Next, absorbed.Next, root.Size, root.Constant) =
                (absorbed.Next, root.Next, root.Size - absorbed.Size, constant);
            SetRoots(absorbed, absorbed);
            (from.Target == to ? from : to).Target = null;
            table.Truncate(entries);
            Clash = null;
        }
        merges.RemoveRange(mark, merges.Count - mark);
        int kept = late.Count;
        while (kept > 0 && late[kept - 1].Mark > mark)
            kept--;
        if (kept == late.Count)
            return;
        List<(Node Node, int Mark)> lost = late[kept..];
        late.RemoveRange(kept, lost.Count);
        budget.Charge(4L * lost.Count);
        lost.ForEach(each => Enter(each.Node));
    }

    /// <summary>Adds the literals that make two terms equal.</summary>
    public void Explain(Node one, Node other, List<GroundLiteral> reasons)
    {
        explanations++;
        var open = new Stack<(Node One, Node Other)>([(one, other)]);
        while (open.TryPop(out (Node One, Node Other) pair))
        {
            Node meeting = Meeting(pair.One, pair.Other);
            foreach (Node start in (ReadOnlySpan<Node>)[pair.One, pair.Other])
            {
                for (Node node = start; node != meeting; node = node.Target!)
                    ExplainEdge(node, reasons, open);
            }
        }
    }

    /// <summary>The terms on the way from one to the other, both included. An edge joins each to the next.</summary>
    public List<Node> Way(Node one, Node other)
    {
        Node meeting = Meeting(one, other);
        List<Node> there = [], back = [];
        for (; one != meeting; one = one.Target!)
            there.Add(one);
        for (; other != meeting; other = other.Target!)
            back.Add(other);
        back.Reverse();
        return [.. there, meeting, .. back];
    }

    /// <summary>A truth value stays the root, so that each atom that joins it is seen to.</summary>
    private static int Weight(Node root) => root.Term.IsNone ? int.MaxValue : root.Size;

    /// <summary>Turns the edges from the node to the root of its tree round, and gives it a new one.</summary>
    private static void Link(Node from, Node to, GroundLiteral? reason)
    {
        for (Node? node = from; node is not null;)
            (node.Target, node.Reason, to, reason, node) = (to, reason, node, node.Reason, node.Target);
    }

    private void Enter(Node application)
    {
        Merge(application, table.FindOrAdd(application), reason: null);
        if (merges.Count > 0)
            late.Add((application, merges.Count));
    }

    private void ExplainEdge(Node node, List<GroundLiteral> reasons, Stack<(Node, Node)> open)
    {
        if (node.Stamps.Explained == explanations)
            return;
        node.Stamps = node.Stamps with { Explained = explanations };
        if (node.Reason is { } reason)
            reasons.Add(reason);
        for (int i = 0; node.Reason is null && i < node.Arguments.Length; i++)
        {
            if (node.Arguments[i] != node.Target!.Arguments[i])
                open.Push((node.Arguments[i], node.Target.Arguments[i]));
        }
    }

    private Node Meeting(Node one, Node other)
    {
        Debug.Assert(one.Root == other.Root);
        walks++;
        for (Node? node = one; node is not null; node = node.Target)
        {
            budget.Charge(1);
            node.Stamps = node.Stamps with { Met = walks };
        }
        while (other.Stamps.Met != walks)
            other = other.Target!;
        return other;
    }

    private void Join(Node from, Node to, GroundLiteral? reason)
    {
        (Node absorbed, Node root) = (from.Root, to.Root);
        Debug.Assert(reason is not null || from.Arguments.Length == 0 || (from.Head == to.Head
            && from.Arguments.Zip(to.Arguments).All(pair => pair.First.Root == pair.Second.Root)));
        OnMerge?.Invoke(from, to, reason is null);
        merges.Add((from, to, absorbed, root.Constant, table.Count));
        Link(from, to, reason);
        if (absorbed.Constant is { } mine && root.Constant is { } theirs && !AreAlike(mine, theirs))
            Clash = (mine, theirs);
        SetRoots(absorbed, root);
        Node member = absorbed;
        do
        {
            for (int i = 0; i < member.Parents?.Count; i++)
            {
                budget.Charge(3);
                Node parent = member.Parents[i], twin = table.FindOrAdd(parent);
                if (twin.Root != parent.Root)
                    pending.Enqueue((parent, twin, null));
            }
            member = member.Next;
        }
        while (member != absorbed);
        (root.Next, absorbed.Next, root.Size) = (absorbed.Next, root.Next, root.Size + absorbed.Size);
        root.Constant ??= absorbed.Constant;
    }

    private void SetRoots(Node ring, Node root)
    {
        budget.Charge(3 + ring.Size);
        Node member = ring;
        do
            (member.Root, member) = (root, member.Next);
        while (member != ring);
    }
}
