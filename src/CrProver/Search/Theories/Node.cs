using CrProver.Arithmetic;
using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.Theories;

/// <summary>A ground term or atom in the congruence closure. A polynomial is a leaf there.</summary>
internal sealed class Node
{
    /// <summary>The generation of a term that only the theories' own clauses have.</summary>
    public const int Auxiliary = 1 << 24;

    public Node(int index, Term term, Symbol head, Node[] arguments)
    {
        (Index, Term, Head, Arguments, Parts) = (index, term, head, arguments, arguments);
        Root = Next = Plain = this;
    }

    public int Index { get; }

    public Term Term { get; }

    public Symbol Head { get; }

    public Node[] Arguments { get; }

    /// <summary>The arguments, or a polynomial's unknowns.</summary>
    public Node[] Parts { get; init; }

    public Term Type { get; init; }

    /// <summary>Of a numeric term: it equals these multiples of monomials, plus <see cref="Offset"/>.</summary>
    public Multiple[]? Sum { get; set; }

    public Rational Offset { get; init; }

    /// <summary>Whether its head is a free symbol, or an operation that only axioms define.</summary>
    public bool IsApplication { get; init; } = true;

    /// <summary>The first term with the same polynomial.</summary>
    public Node Plain { get; set; }

    /// <summary>The cost of the cheapest clause that has the term.</summary>
    public int Generation { get; set; }

    /// <summary>Of an atom.</summary>
    public GroundLiteral? Literal { get; set; }

    public List<Node>? Parents { get; set; }

    /// <summary>The equations of which it is a side.</summary>
    public List<Atom>? Equations { get; set; }

    /// <summary>The same for all members of a class.</summary>
    public Node Root { get; set; }

    /// <summary>The members of a class form a ring.</summary>
    public Node Next { get; set; }

    /// <summary>Of a root: how many members its class has.</summary>
    public int Size { get; set; } = 1;

    /// <summary>Of a root: a truth value, distinct object or constructor term in its class.</summary>
    public Node? Constant { get; set; }

    /// <summary>The node's edge in the proof forest.</summary>
    public Node? Target { get; set; }

    /// <summary>The literal that joins it to <see cref="Target"/>, or null if the two are congruent.</summary>
    public GroundLiteral? Reason { get; set; }

    /// <summary>When the closure last met the node on a way to the root, and last explained its edge.</summary>
    public (int Met, int Explained) Stamps { get; set; }

    /// <summary>What the simplex makes of a numeric term.</summary>
    public DeltaRational Value()
    {
        var sum = new DeltaRational(Offset);
        foreach ((Quantity monomial, Rational coefficient) in Sum!)
            sum += coefficient * monomial.Value;
        return sum;
    }
}
