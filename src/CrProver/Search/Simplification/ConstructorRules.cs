using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.Clauses;

namespace CrProver.Search.Simplification;

/// <summary>
/// The simplifications of term algebras, after Kovács, Robillard and Voronkov.
/// <code>
///   C(ss) = D(ts) | A     t = C(..t..) | A       C(ss) = C(ts) | A             C(ss) != C(ts) | A
///   -----------------     ----------------     -----------------------     -----------------------------
///           A                    A             si = ti | A, for each i     s1 != t1 | ... | sn != tn | A
/// </code>
/// With the other sign, the first two premises are true, and are deleted. Each conclusion is a resolvent with a law.
/// </summary>
/// <param name="add">Takes the conclusions beyond the first.</param>
internal sealed class ConstructorRules(Workspace space, Action<Clause?> add)
{
    private readonly TermBank terms = space.Terms;
    private readonly StructureLaws laws = new(space.Signature, space.Terms);

    /// <summary>The axioms stay, since an equation may rewrite a constructor's term to something else.</summary>
    public Reduction? Reduce(Clause clause)
    {
        if (clause is Given given && StructureLaws.Has(given.Input))
            return null;
        for (int i = 0; i < clause.Literals.Length; i++)
        {
            if (terms.IsEquality(clause.Literals[i]) && Reduce(clause, i) is { } reduction)
                return reduction;
        }
        return null;
    }

    private Reduction? Reduce(Clause clause, int position)
    {
        Literal literal = clause.Literals[position];
        (Term left, Term right) = terms.Sides(literal.Atom);
        bool areBuilt = IsBuilt(left) && IsBuilt(right);
        if (areBuilt && terms.Head(left) == terms.Head(right))
            return Decompose(clause, position);
        Place? refuter = areBuilt ? PlaceOf(laws.Distinctness(left, right))
            : IsBuiltFrom(right, left) ? PlaceOf(laws.Acyclicity((left, right)))
            : IsBuiltFrom(left, right) ? PlaceOf(laws.Acyclicity((right, left))) with { Flipped = true }
            : null;
        return refuter is not { } law ? null
            : literal.IsPositive ? Reduction.To(Resolve(clause, position, law))
            : Reduction.Deletion();
    }

    private Reduction Decompose(Clause clause, int position)
    {
        Literal literal = clause.Literals[position];
        (Term left, Term right) = terms.Sides(literal.Atom);
        int[] places =
            [.. Enumerable.Range(0, terms.Arity(left)).Where(i => terms.Argument(left, i) != terms.Argument(right, i))];
        if (!literal.IsPositive)
            return Reduction.To(Resolve(clause, position, new Place(new Congruent(space, literal.Atom, places), 0)));
        Clause?[] parts =
            Array.ConvertAll(places, place => Resolve(clause, position, PlaceOf(laws.Injectivity(left, right, place))));
        Array.ForEach(parts[1..], add);
        return Reduction.To(parts[0]);
    }

    private Resolvent? Resolve(Clause clause, int position, Place law) =>
        Resolvent.Of(space, clause, new Link(position, law), replacesNucleus: true);

    private Place PlaceOf(InputClause law) => new(new Given(terms, law, distance: byte.MaxValue, age: 0), 0);

    private bool IsBuilt(Term term) =>
        !term.IsVariable && space.Signature[terms.Head(term)].Theory == TheorySymbol.Constructor;

    private bool IsBuiltFrom(Term whole, Term part)
    {
        space.Budget.Charge(1);
        foreach (Term field in terms.Size(whole) > terms.Size(part) && IsBuilt(whole) ? terms.Arguments(whole) : [])
        {
            if (field == part || IsBuiltFrom(field, part))
                return true;
        }
        return false;
    }

    /// <summary><c>C(ss) = C(ts) | s1 != t1 | ... | sn != tn</c>, for the places at which the two differ.</summary>
    private sealed class Congruent(Workspace space, Term equation, int[] places) : Clause(Draft.Of(
        space.Terms, [new(equation, positive: true), .. places.Select(place => Differ(space, equation, place))]))
    {
        public override IEnumerable<Clause> Parents => [];

        /// <summary>Rewrites one side of <c>C(ss) = C(ss)</c>, by <c>si = ti | si != ti</c> for each place.</summary>
        public override ClauseStep Explain(ProofBuilder proof)
        {
            Term left = proof.Space.Terms.Argument(Literals[0].Atom, 0);
            Literal same = Literals[0].With(proof.Space.Terms.WithSides(Literals[0].Atom, left, left));
            IEnumerable<Premise> rewrites = places.Zip(Literals[1..], (place, differ) => new Premise(
                new ClauseStep(Rule.Tautology, [differ.Dual, differ]), [], new(0, RightToLeft: false, 0, [1, place])));
            return new(Rule.Superposition, Literals, [new(new ClauseStep(Rule.Tautology, [same]), []), .. rewrites]);
        }

        private static Literal Differ(Workspace space, Term equation, int place)
        {
            (Term left, Term right) = space.Terms.Sides(equation);
            (Term mine, Term yours) = (space.Terms.Argument(left, place), space.Terms.Argument(right, place));
            return new(space.Terms.Equation(mine, yours, space.Typing.ParameterType(left, place)), positive: false);
        }
    }
}
