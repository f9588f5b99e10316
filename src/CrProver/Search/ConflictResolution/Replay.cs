using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution;

/// <summary>
/// Redoes the propagations of a conflict graph on the clauses themselves, each renamed apart, under one most general
/// unifier. The graph's instances are a solution, so the unifier exists, and they are instances of what it gives.
/// </summary>
internal sealed class Replay : IDisposable
{
    private readonly Workspace space;

    // By a node's number: an atom that stands for it, and where the variables of its reason start.
    private readonly (Term Atom, int Offset)[] atoms;
    private readonly int[] offsets;

    /// <param name="lifts">
    /// Whether the decisions are as general as the propagations allow. If not, they are the graph's own instances.
    /// </param>
    public Replay(Workspace space, ConflictGraph graph, bool lifts)
    {
        this.space = space;
        atoms = new (Term, int)[graph.Decisions.Length + graph.Propagations.Length];
        offsets = new int[atoms.Length];
        int offset = 0;
        foreach (ConflictGraph.Node decision in lifts ? [] : graph.Decisions)
        {
            atoms[decision.Number] = (decision.Literal.Atom, 0);
            offset = Math.Max(offset, space.Terms.VariableBound(decision.Literal.Atom));
        }
        foreach (ConflictGraph.Node node in graph.Propagations)
        {
            offsets[node.Number] = offset;
            offset += node.Reason.Clause.VariableCount;
            space.Unifier.Reserve(offset);
            space.Budget.Charge(4 + (node.Reason.Clause.Size / 2));
            for (int i = 0; i < node.Refuters.Length; i++)
                Link(node, i);
        }
        space.Unifier.StartRenaming();
    }

    /// <summary>A node's literal under the unifier. Variables are numbered in the order of these calls.</summary>
    public Literal LiteralOf(ConflictGraph.Node node) =>
        node.Literal.With(space.Unifier.Apply(atoms[node.Number].Atom, atoms[node.Number].Offset));

    public Term[] BindingsOfReason(ConflictGraph.Node node) =>
        space.Unifier.Values(node.Reason.Clause.VariableCount, offsets[node.Number]);

    public void Dispose() => space.Unifier.Undo();

    /// <summary>Unifies a literal of a reason with all others that have its instance.</summary>
    private void Link(ConflictGraph.Node user, int position)
    {
        TermBank terms = space.Terms;
        (Term atom, Literal instance) = (user.Reason.Clause.Literals[position].Atom, user.Reason.Instance[position]);
        int offset = offsets[user.Number];
        if (user.Refuters[position] is null && terms.IsTriviallyTrue(instance.Dual))
        {
            if (terms.IsEquality(instance))
                Unify(terms.Argument(atom, 0), offset, (terms.Argument(atom, 1), offset));
            return;
        }
        ConflictGraph.Node node = user.Refuters[position] ?? user;
        atom = instance.Atom == node.Literal.Atom ? atom : terms.Flip(atom);
        if (atoms[node.Number].Atom.IsNone)
            atoms[node.Number] = (atom, offset);
        else
            Unify(atom, offset, atoms[node.Number]);
    }

    private void Unify(Term term, int offset, (Term Term, int Offset) other)
    {
        if (!space.Unifier.Unify(term, offset, other.Term, other.Offset))
            throw new InvalidOperationException("a conflict graph is no instance of its clauses");
    }
}
