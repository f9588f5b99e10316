using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution;

/// <summary>A clause, and the instance of its literals with which it propagates.</summary>
internal readonly record struct Antecedent(Clause Clause, Literal[] Instance);

/// <summary>An instance of a unit that counts as decided.</summary>
internal readonly record struct Hypothesis(Literal Instance, Clause Unit);

/// <summary>
/// The paper's conflict graph, with a node for each instance of a literal that the conflict needs. A decision that is
/// used as <c>p(a)</c> and as <c>p(b)</c> has two nodes, and one used as <c>p(a)</c> on a million paths has one.
/// </summary>
internal sealed class ConflictGraph(ConflictGraph.Node[] decisions, ConflictGraph.Node[] propagations)
{
    public Node[] Decisions { get; } = decisions;

    /// <summary>Each after those that it needs. The last is the conflict: all its literals are false.</summary>
    public Node[] Propagations { get; } = propagations;

    /// <summary>
    /// Decides the hypotheses, and lets the antecedents propagate in turn. Null if they reach no conflict, or if the
    /// hypotheses clash among themselves.
    /// </summary>
    public static ConflictGraph? Of(Workspace space, List<Hypothesis> hypotheses, List<Antecedent> antecedents)
    {
        TermBank terms = space.Terms;
        Dictionary<Literal, Node> trail = new(hypotheses.Count + antecedents.Count);
        List<Node> nodes = new(hypotheses.Count + antecedents.Count);
        space.Budget.Charge(40 + (6 * hypotheses.Count));
        foreach ((Literal literal, Clause unit) in hypotheses)
        {
            if (terms.IsTriviallyTrue(literal.Dual) || trail.ContainsKey(terms.Canonical(literal.Dual)))
                return null;
            if (!terms.IsTriviallyTrue(literal) && !trail.ContainsKey(terms.Canonical(literal)))
                nodes.Add(trail[terms.Canonical(literal)] = new Node(literal) { Unit = unit });
        }
        foreach (Antecedent antecedent in antecedents)
        {
            space.Budget.Charge(8 + (2 * antecedent.Instance.Length));
            if (Propagate(terms, trail, antecedent) is not Node node)
                continue;
            nodes.Add(node);
            if (node.Literal == Literal.False)
                return Needed(nodes);
            trail.TryAdd(terms.Canonical(node.Literal), node);
        }
        return null;
    }

    /// <summary>Null if the antecedent has two literals that are not false.</summary>
    private static Node? Propagate(TermBank terms, Dictionary<Literal, Node> trail, Antecedent antecedent)
    {
        Literal open = Literal.False;
        var refuters = new Node?[antecedent.Instance.Length];
        for (int i = 0; i < refuters.Length; i++)
        {
            Literal literal = antecedent.Instance[i];
            refuters[i] = trail.GetValueOrDefault(terms.Canonical(literal.Dual));
            if (refuters[i] is not null || terms.IsTriviallyTrue(literal.Dual))
                continue;
            if (open != Literal.False && terms.Canonical(open) != terms.Canonical(literal))
                return null;
            open = literal;
        }
        return terms.IsTriviallyTrue(open) ? null : new Node(open) { Reason = antecedent, Refuters = refuters };
    }

    private static ConflictGraph Needed(List<Node> nodes)
    {
        const int Unneeded = -1;
        nodes.ForEach(node => node.Number = Unneeded);
        nodes[^1].Number = 0;
        for (int i = nodes.Count - 1; i >= 0; i--)
        {
            foreach (Node? refuter in nodes[i].Number == Unneeded ? [] : nodes[i].Refuters)
                refuter?.Number = 0;
        }
        nodes.RemoveAll(node => node.Number == Unneeded);
        for (int i = 0; i < nodes.Count; i++)
            nodes[i].Number = i;
        int decisions = nodes.FindIndex(node => node.Reason.Clause is not null);
        return new ConflictGraph([.. nodes[..decisions]], [.. nodes[decisions..]]);
    }

    internal sealed class Node(Literal literal)
    {
        /// <summary><c>$false</c> for the conflict.</summary>
        public Literal Literal { get; } = literal;

        /// <summary>Of a decision: the unit that it is an instance of.</summary>
        public Clause? Unit { get; init; }

        public Antecedent Reason { get; init; }

        /// <summary>What makes each literal of the reason false. Null for the propagated one, and for t != t.</summary>
        public Node?[] Refuters { get; init; } = [];

        /// <summary>Its place among the decisions and the propagations together.</summary>
        public int Number { get; set; }
    }
}
