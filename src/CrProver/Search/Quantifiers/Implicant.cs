using CrProver.Arithmetic;
using CrProver.Logic;

namespace CrProver.Search.Quantifiers;

/// <summary>
/// The literals of a solver's model that make some others true: a true literal from each clause that a definition or an
/// axiom of arithmetic needs. Its <i>locals</i> are the Skolem terms, and the terms that it had to look into.
/// </summary>
/// <param name="trustsLemmas">Whether a claim counts as false as soon as no lemma of the solver makes it true.</param>
internal sealed class Implicant(Game game, GroundSolver solver, bool trustsLemmas)
{
    private readonly Vocabulary vocabulary = game.Vocabulary;
    private readonly TermBank terms = game.Vocabulary.Terms;
    private readonly HashSet<Literal> taken = [];
    private readonly Dictionary<Term, bool> isLocal = [];
    private readonly HashSet<Term> explained = [];

    public Valuation Values { get; } = solver.Values();

    /// <summary>The atoms whose claims it needs to be false, which nothing shows yet.</summary>
    public Queue<Term> Denied { get; } = [];

    /// <summary>
    /// For each claim that it needs to be true, the atom of the block's body at its Skolem witnesses.
    /// </summary>
    public List<(Block Block, Term Body)> Witnessed { get; } = [];

    /// <summary>The lemmas by which the denied claims are false.</summary>
    public List<Use> Cited { get; } = [];

    public List<Constraint> Constraints { get; } = [];

    /// <summary>The literals that are no constraints, with names in place of their locals.</summary>
    public List<Literal> Others { get; } = [];

    /// <summary>Those that are numbers.</summary>
    public HashSet<Term> Locals { get; } = [];

    /// <summary>The Skolem terms of the claims that it needs to be true, each with the name of its value.</summary>
    public Dictionary<Term, Term> Witnesses() => Witnessed.SelectMany(claim => terms.Arguments(claim.Body).ToArray())
        .Where(term => vocabulary.IsSkolem(term) && vocabulary.HasNames(vocabulary.Typing.TypeOf(term)))
        .Distinct().ToDictionary(skolem => skolem, Values.NameOf);

    /// <param name="clause">It is true in the model.</param>
    public void Require(Literal[] clause)
    {
        game.Budget.Charge(10 * clause.Length);
        if (!clause.Any(one => taken.Contains(one) || terms.IsTriviallyTrue(one) || clause.Contains(one.Dual)))
            Justify(clause.Where(IsTrue).OrderBy(Cost).First());
    }

    public void Cite(Use use)
    {
        Cited.Add(use);
        foreach (Literal literal in use.Lemma.Clause[1..])
            Justify(terms.Instantiate(literal.Dual, terms.Arguments(use.Atom)));
    }

    /// <param name="literal">It is true in the model.</param>
    public void Justify(Literal literal)
    {
        Term atom = literal.Atom;
        if (!taken.Add(literal))
            return;
        if (vocabulary.Forms.IsConstraint(atom))
        {
            Constraints.Add(vocabulary.Forms.Of(literal));
            foreach (Term unknown in Constraints[^1].Polynomial.Unknowns.Where(IsLocal).Where(Locals.Add))
                Explain(unknown);
        }
        else if (!IsLocal(atom))
        {
            Others.Add(literal);
        }
        else if (terms.IsEquality(literal))
        {
            (Term left, Term right) = terms.Sides(atom);
            if (literal.With(terms.WithSides(atom, Named(left), Named(right))) is var named && !IsOfNames(named.Atom))
                Others.Add(named);
        }
        else if (vocabulary.BlockOf(atom) is { } block && block.Claim.IsPositive != literal.IsPositive && !trustsLemmas)
        {
            Denied.Enqueue(atom);
        }
        else
        {
            foreach (Literal[] clause in ClausesOf(atom).Where(clause => clause.Contains(literal.Dual)))
                Support(atom, clause);
        }
    }

    private void Support(Term atom, Literal[] clause)
    {
        if (vocabulary.BlockOf(atom) is { } block && !trustsLemmas)
            Witnessed.Add((block, Array.Find(clause, literal => literal.Atom != atom).Atom));
        Require(clause);
    }

    private bool IsOfNames(Term equation) => terms.Arguments(equation)[..2].ToArray()
        .All(side => vocabulary.Signature[terms.Head(side)].Kind == SymbolKind.DistinctObject);

    private Term Named(Term side)
    {
        if (!IsLocal(side))
            return side;
        Explain(side);
        return Values.NameOf(side);
    }

    private void Explain(Term local)
    {
        foreach (Literal[] clause in explained.Add(local) ? ClausesOf(local) : [])
            Require(clause);
    }

    private IEnumerable<Literal[]> ClausesOf(Term subject) => vocabulary.Axioms.Of(terms.Head(subject))
        .Select(axiom => Array.ConvertAll(axiom.Literals, one => terms.Instantiate(one, terms.Arguments(subject))))
        .Concat(solver.ClausesOf(subject));

    private bool IsLocal(Term term)
    {
        if (!isLocal.TryGetValue(term, out bool result))
        {
            isLocal[term] = result = !vocabulary.Typing.IsType(term) && !vocabulary.IsFree(term)
                && (vocabulary.IsDefined(term) || vocabulary.IsSkolem(term)
                    || terms.Arguments(term).ToArray().Any(IsLocal));
        }
        return result;
    }

    /// <summary>Of the atoms that have no value but on the trail, some have none at all.</summary>
    private bool IsTrue(Literal literal) => !terms.IsTriviallyTrue(literal.Dual)
        && (vocabulary.IsDefined(literal.Atom) || vocabulary.IsFree(literal.Atom)
            ? solver.IsTrue(literal)
            : Values.Holds(literal));

    /// <summary>A guess at how much the literal narrows the cube, or at the work that it makes.</summary>
    private int Cost(Literal literal) => vocabulary.BlockOf(literal.Atom) is not null ? 1000
        : vocabulary.IsDefined(literal.Atom) ? 100
        : !vocabulary.Forms.IsConstraint(literal.Atom) ? 1
        : vocabulary.Forms.Of(literal) is var (polynomial, comparison)
            ? polynomial.Parts.Length * (comparison == Comparison.Equal ? 3 : 1)
            : 0;
}
