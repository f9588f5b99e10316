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
}
