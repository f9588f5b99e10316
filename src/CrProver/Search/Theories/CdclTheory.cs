using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;
using CrProver.Search.ConflictResolution.Cdcl;

namespace CrProver.Search.Theories;

/// <summary>Puts equality, arithmetic, datatypes and arrays on the trail of the conflict-driven engine.</summary>
internal sealed class CdclTheory : ITrailTheory
{
    /// <summary>Branching can go on for ever, so after this many branches the clauses have their turn.</summary>
    private const int MostBranches = 30;

    private readonly GroundSpace space;
    private readonly TheoryTrail trail;
    private readonly Integers integers;
    private readonly StructureTheory? structures;
    private int branches;

    public CdclTheory(GroundSpace space, IEnumerable<InputClause> clauses)
    {
        (this.space, trail) = (space, new TheoryTrail(space));
        integers = new Integers(space, trail);
        structures = space.Signature.HasStructures ? new StructureTheory(space, trail, clauses) : null;
    }

    public GroundLiteral LiteralOf(Term atom) => trail.LiteralOf(new Literal(atom, positive: true), generation: 0);

    public Term AtomOf(int number) => trail.Atoms[number].Term;

    public int ClassOf(Term term) => trail.Introduce(term, generation: 0).Root.Index;

    public void Forget(int kept) => trail.Forget(kept);

    public GroundDerivation? Propagate(ReadOnlySpan<GroundLiteral> literals) => trail.Propagate(literals);

    public bool TryObject()
    {
        if (!space.Signature.HasTheories)
            return false;
        if (trail.DefineOperations())
            return true;
        trail.Arithmetic.Settle();
        return (++branches % MostBranches > 0 && integers.TryBranch()) || TrySeparate()
            || structures?.TryObject(trail.Nodes, FalseEquations()) == true || structures?.TryComplete() == true;
    }

    public ClauseStep Explain(GroundDerivation clause, DerivationCache inputs) =>
        ((TheoryClause)clause).Explain(space, inputs, Array.ConvertAll(clause.Literals, trail.Meaning));

    private List<Atom> FalseEquations() =>
        trail.Atoms.FindAll(atom => atom.Kind == AtomKind.Equation && space.Ground.IsTrue(atom.Literal.Dual));

    /// <summary>
    /// The model-based combination of de Moura and Bjørner: where the simplex gives two classes one value, the search
    /// settles whether they are equal.
    /// </summary>
    private bool TrySeparate()
    {
        space.Budget.Charge(5L * trail.Nodes.Count);
        Dictionary<(Term Type, Rational Value), Node> first = [];
        bool isNew = false;
        Rational ValueOf(Node node) => node.Value().At(trail.Arithmetic.Delta);
        foreach (Node node in trail.Nodes.FindAll(node => node is { Sum: not null, Parents: not null }))
        {
            if (!first.TryAdd((node.Type, ValueOf(node)), node) && first[(node.Type, ValueOf(node))] is var twin)
                isNew |= twin.Root != node.Root && trail.TryCompare(twin, node);
        }
        foreach (Atom atom in FalseEquations())
        {
            if (atom.Nodes is [{ Sum: not null } left, var right, ..])
                isNew |= ValueOf(left) == ValueOf(right) && trail.TryCompare(left, right);
        }
        return isNew;
    }
}
