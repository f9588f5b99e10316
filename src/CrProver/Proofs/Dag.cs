namespace CrProver.Proofs;

internal static class Dag
{
    /// <summary>
    /// Each node that the root reaches, once, after its parents. Derivations are too deep to recurse on.
    /// </summary>
    public static List<T> ParentsFirst<T>(T root, Func<T, IEnumerable<T>> parentsOf)
        where T : class
    {
        List<T> order = [];
        var seen = new HashSet<T>(ReferenceEqualityComparer.Instance) { root };
        var path = new Stack<(T Node, IEnumerator<T> Parents)>();
        path.Push((root, parentsOf(root).GetEnumerator()));
        while (path.TryPeek(out (T Node, IEnumerator<T> Parents) top))
        {
            if (!top.Parents.MoveNext())
                order.Add(path.Pop().Node);
            else if (seen.Add(top.Parents.Current))
                path.Push((top.Parents.Current, parentsOf(top.Parents.Current).GetEnumerator()));
        }
        return order;
    }

    /// <summary>The same, or null if they are more than there is room for. Each node that is met takes room.</summary>
    public static List<T>? Within<T>(ref int room, T root, Func<T, IEnumerable<T>> parentsOf)
        where T : class
    {
        int left = room;
        List<T> order = ParentsFirst(root, node => --left < 0 ? [] : parentsOf(node));
        return (room = left) < 0 ? null : order;
    }
}
