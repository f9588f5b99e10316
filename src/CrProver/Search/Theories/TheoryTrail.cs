using CrProver.Arithmetic;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;

namespace CrProver.Search.Theories;

/// <summary>
/// The ground trail with equality and arithmetic. It gives each ground atom its number and each term its node, and
/// passes the trail's literals to both theories. They exchange equations as literals of that trail.
/// </summary>
internal sealed class TheoryTrail : ITheory
{
    private readonly GroundSpace space;
    private readonly TermBank terms;
    private readonly ArithmeticAxioms? axioms;
    private readonly Unfolding? unfolding;
    private readonly Dictionary<Term, Atom> atomsByTerm = [];
    private readonly Dictionary<Term, Node> nodesByTerm = [];
    private readonly Dictionary<(Polynomial, Term Type), Node> plainNodes = [];
    private readonly HashSet<(int, int)> compared = [];
    private readonly Queue<TheoryClause> facts = [];
    private readonly Queue<Node> undefined = [];

    // The theories' states before each literal that they have heard.
    private readonly List<(int Equality, int Arithmetic)> marks = [];

    public TheoryTrail(GroundSpace space)
    {
        (this.space, terms) = (space, space.Terms);
        axioms = space.Signature.Numbers is null ? null : new ArithmeticAxioms(space.Signature, terms);
        unfolding = space.Signature.HasStructures ? new Unfolding(space) : null;
        Equality = new EqualityTheory(space, (left, right) => LiteralOf(EquationOf(left, right), Node.Auxiliary));
        Arithmetic = new ArithmeticTheory(space);
    }

    public EqualityTheory Equality { get; }

    public ArithmeticTheory Arithmetic { get; }

    /// <summary>By the ground engine's number.</summary>
    public List<Atom> Atoms { get; } = [];

    public List<Node> Nodes { get; } = [];

    /// <summary>The instances of input clauses and of axioms so far.</summary>
    public List<GroundLiteral[]> Instances { get; } = [];

    /// <summary>Whether its head tells it from other such terms. Numbers are left to the simplex.</summary>
    public static bool IsConstant(GroundSpace space, Term term) => space.Signature[space.Terms.Head(term)]
        is { Kind: SymbolKind.DistinctObject, Operation: Operation.None } or { Theory: TheorySymbol.Constructor };

    public Literal Meaning(GroundLiteral literal) => new(Atoms[literal.Atom].Term, literal.IsPositive);

    /// <summary>Of a term that the trail has.</summary>
    public Node NodeOf(Term term) => nodesByTerm[term];

    /// <summary>Adds a ground instance of a clause.</summary>
    public void Instantiate(Literal[] clause, Term[] bindings, Func<DerivationCache, ClauseStep> derive, int generation)
    {
        if (Require(clause, bindings, derive, generation) is { } instance)
            Instances.Add(instance);
        DefineOperations();
    }

    /// <summary>Adds a term that no clause has.</summary>
    public Node Introduce(Term term, int generation)
    {
        Node node = NodeOf(term, generation);
        DefineOperations();
        return node;
    }

    /// <summary>Makes the search settle whether two numbers are equal, and if not, which is less.</summary>
    /// <returns>False if it has been told to before.</returns>
    public bool TryCompare(Node one, Node other)
    {
        if (!compared.Add((Math.Min(one.Index, other.Index), Math.Max(one.Index, other.Index))))
            return false;
        ClauseStep trichotomy = axioms!.Trichotomy(one.Type);
        space.Ground.SetPhase(LiteralOf(EquationOf(one, other), Node.Auxiliary));
        Require(trichotomy.Literals, [one.Term, other.Term], _ => trichotomy, Node.Auxiliary);
        return true;
    }

    public GroundLiteral LiteralOf(Literal literal, int generation)
    {
        Term term = terms.Canonical(literal).Atom;
        if (atomsByTerm.TryGetValue(term, out Atom? atom))
        {
            foreach (Node node in atom.Nodes)
                Lower(node, generation);
        }
        else
        {
            atom = NewAtom(term, generation);
        }
        return literal.IsPositive ? atom.Literal : atom.Literal.Dual;
    }

    public void Forget(int kept)
    {
        if (kept >= marks.Count)
            return;
        Equality.Undo(marks[kept].Equality);
        Arithmetic.Undo(marks[kept].Arithmetic);
        marks.RemoveRange(kept, marks.Count - kept);
    }

    public GroundDerivation? Propagate(ReadOnlySpan<GroundLiteral> trail)
    {
        while (!space.Budget.IsExhausted)
        {
            if (!facts.TryDequeue(out TheoryClause? clause))
                clause = Equality.Next() ?? (TheoryClause?)Arithmetic.Next();
            if (clause is not null)
                return clause;
            if (marks.Count == trail.Length)
                return Arithmetic.Simplex.Check() is { } conflict ? new FarkasClause(conflict) : null;
            GroundLiteral literal = trail[marks.Count];
            marks.Add((Equality.Mark, Arithmetic.Simplex.Mark));
            space.Budget.Charge(6);
            Equality.Assert(Atoms[literal.Atom], literal);
            Arithmetic.Assert(Atoms[literal.Atom], literal);
        }
        return null;
    }

    private static void Lower(Node node, int generation)
    {
        if (generation >= node.Generation)
            return;
        node.Generation = generation;
        foreach (Node part in node.Parts)
            Lower(part, generation);
    }

    private Literal EquationOf(Node one, Node other) =>
        new(terms.Equation(one.Term, other.Term, one.Type), positive: true);

    /// <summary>Returns the instance, unless it is trivially true.</summary>
    private GroundLiteral[]? Require(
        Literal[] clause, Term[] bindings, Func<DerivationCache, ClauseStep> derive, int generation)
    {
        Literal[] instance = Array.ConvertAll(clause, literal => terms.Instantiate(literal, bindings));
        space.Budget.Charge(40 + (30 * clause.Length));
        if (Array.Exists(instance, terms.IsTriviallyTrue))
            return null;
        GroundLiteral[] literals =
        [
            .. instance.Where(literal => !terms.IsTriviallyTrue(literal.Dual))
                .Select(literal => LiteralOf(literal, generation)).Distinct(),
        ];
        space.Ground.Require(new InstanceClause(literals, derive, bindings));
        return literals;
    }

    /// <summary>Adds the axioms of the operations that have come since the last call. False if none have.</summary>
    public bool DefineOperations()
    {
        bool hasNews = undefined.Count > 0;
        while (undefined.TryDequeue(out Node? node))
        {
            foreach ((InputClause law, int generation) in unfolding?.Of(node) ?? [])
            {
                if (Require(law.Literals, [], law.Derive, generation) is { } instance)
                    Instances.Add(instance);
            }
            foreach (ClauseStep axiom in axioms?.Of(node.Head) ?? [])
            {
                Term[] bindings = [.. terms.Arguments(node.Term)];
                if (Require(axiom.Literals, bindings, _ => axiom, node.Generation) is { } instance)
                    Instances.Add(instance);
            }
            if (space.OperationOf(node.Term) is Operation.IsRat or Operation.ToRat)
                NoteFraction(node.Arguments[0]);
        }
        return hasNews;
    }

    /// <summary>A real is a fraction if its polynomial can be written as a <c>$rat</c>.</summary>
    private void NoteFraction(Node number)
    {
        Polynomial polynomial = space.Forms.Of(number.Term);
        if (number.Type != space.Numbers.Real || space.TypeOf(polynomial) == space.Numbers.Real)
            return;
        ClauseStep axiom = axioms!.ConvertedFraction;
        Term fraction = space.Forms.Write(polynomial, space.Numbers.Rat);
        Instances.Add(Require(axiom.Literals, [fraction], _ => axiom, number.Generation)!);
    }

    private Atom NewAtom(Term term, int generation)
    {
        AtomKind kind = terms.Head(term) == Symbol.Equality ? AtomKind.Equation
            : space.OperationOf(term).IsComparison() ? AtomKind.Comparison
            : AtomKind.Predicate;
        Node[] nodes = kind switch
        {
            AtomKind.Equation => ArgumentsOf(term, generation),
            AtomKind.Comparison => UnknownsOf(space.Forms.Of(new Literal(term, positive: true)).Polynomial, generation),
            _ => [NewApplication(term, generation)],
        };

        // A new polynomial among the sides brings an equation, which may be this one.
        if (atomsByTerm.TryGetValue(term, out Atom? atom))
            return atom;
        Atoms.Add(atomsByTerm[term] = atom = new Atom(term, space.Ground.NewAtom(phase: false), kind, nodes));
        space.Budget.Charge(25);
        if (kind == AtomKind.Predicate)
        {
            nodes[0].Literal = atom.Literal;
            Equality.Add(nodes[0]);
        }
        if (kind == AtomKind.Equation)
            Equality.Add(atom);
        if (space.IsConstraint(term) && Arithmetic.Add(atom) is { } fact)
            facts.Enqueue(fact);
        return atom;
    }

    private Node NodeOf(Term term, int generation)
    {
        if (nodesByTerm.TryGetValue(term, out Node? node))
        {
            Lower(node, generation);
            return node;
        }
        if (space.IsPolynomial(term))
            return NewPolynomial(term, generation);
        node = NewApplication(term, generation);
        if (space.IsNumeric(node.Type))
        {
            node.Sum = Arithmetic.SumOf(space.Forms.Of(term));
            plainNodes[(space.Forms.Of(term), node.Type)] = node;
        }
        Equality.Add(node);
        return node;
    }

    private Node NewApplication(Term term, int generation)
    {
        Node[] arguments = ArgumentsOf(term, generation);
        var node = new Node(Nodes.Count, term, terms.Head(term), arguments) { Type = space.Typing.TypeOf(term) };
        node.Constant = IsConstant(space, term) ? node : null;
        if (space.OperationOf(term) != Operation.None || unfolding?.Concerns(node) == true)
            undefined.Enqueue(node);
        return Keep(node, generation);
    }

    private Node NewPolynomial(Term term, int generation)
    {
        Polynomial polynomial = space.Forms.Of(term);
        Node[] unknowns = UnknownsOf(polynomial, generation);
        var node = new Node(Nodes.Count, term, terms.Head(term), [])
        {
            Type = space.Typing.TypeOf(term),
            IsApplication = false,
            Parts = unknowns,
            Sum = Arithmetic.SumOf(polynomial),
            Offset = polynomial.Constant,
        };
        Keep(node, generation);
        if (!plainNodes.TryAdd((polynomial, node.Type), node))
            LiteralOf(EquationOf(node, node.Plain = plainNodes[(polynomial, node.Type)]), generation);
        return node;
    }

    private Node Keep(Node node, int generation)
    {
        space.Budget.Charge(30 + (5 * node.Parts.Length));
        node.Generation = generation;
        Nodes.Add(nodesByTerm[node.Term] = node);
        return node;
    }

    private Node[] ArgumentsOf(Term term, int generation)
    {
        var arguments = new Node[terms.Arity(term)];
        for (int i = 0; i < arguments.Length; i++)
            arguments[i] = NodeOf(terms.Argument(term, i), generation);
        return arguments;
    }

    private Node[] UnknownsOf(Polynomial polynomial, int generation) =>
        [.. polynomial.Unknowns.Select(factor => NodeOf(factor, generation))];
}
