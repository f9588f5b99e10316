using CrProver.Arithmetic;
using CrProver.Logic;

namespace CrProver.Search.Quantifiers;

/// <summary>
/// Evaluates ground terms and atoms. A truth value is 0 or 1, and an element that is no number is the handle of the
/// distinct object that names it.
/// </summary>
/// <param name="given">The value of what is free, defined or a Skolem term.</param>
internal sealed class Valuation(Vocabulary vocabulary, Func<Term, Rational> given, Budget budget)
{
    private readonly TermBank terms = vocabulary.Terms;
    private readonly NormalForms forms = vocabulary.Forms;
    private readonly Dictionary<Term, Rational> known = [];

    public bool Holds(Literal literal) => Of(literal.Atom).IsZero != literal.IsPositive;

    public Rational Of(Term term)
    {
        budget.Charge(2);
        return known.TryGetValue(term, out Rational value) ? value : known[term] = Calculate(term);
    }

    public Rational Of(Polynomial polynomial)
    {
        Rational sum = polynomial.Constant;
        foreach ((Monomial monomial, Rational coefficient) in polynomial.Parts)
            sum += coefficient * Of(monomial.Degree == 1 ? monomial.Factors[0] : throw new BeyondProjectionException());
        return sum;
    }

    /// <summary>The number or distinct object that a term equals.</summary>
    public Term NameOf(Term term) => vocabulary.Typing.TypeOf(term) is var type && vocabulary.IsNumeric(type)
        ? forms.Number(Of(term), type)
        : new Term((int)Of(term).Numerator);

    /// <summary>The literal that gives a term or an atom its value.</summary>
    public Literal Fixing(Term term) => vocabulary.Signature[terms.Head(term)].Kind == SymbolKind.Predicate
        ? new(term, !Of(term).IsZero)
        : new(terms.Equation(term, NameOf(term), vocabulary.Typing.TypeOf(term)), positive: true);

    private Rational Calculate(Term term)
    {
        budget.Charge(15);
        SymbolInfo head = vocabulary.Signature[terms.Head(term)];
        if (head.Kind == SymbolKind.DistinctObject)
            return head.Operation == Operation.Number ? head.Value : term.Handle;
        if (vocabulary.IsFree(term) || (head.Operation == Operation.None && terms.Head(term) != Symbol.Equality))
            return given(term);
        if (forms.IsConstraint(term) && forms.Of(new Literal(term, positive: true)) is var constraint)
            return constraint.HoldsAt(Of(constraint.Polynomial).Sign) ? 1 : 0;
        (Term first, Term last) = (terms.Argument(term, 0), terms.Argument(term, Math.Min(1, head.Arity - 1)));
        if (head.Kind == SymbolKind.Predicate)
            return (head.Operation == Operation.None ? Of(first) == Of(last) : head.Operation.Holds(Of(first))) ? 1 : 0;
        if (!forms.IsUnknown(term))
            return Of(forms.Of(term));
        return head.Operation.Divides() && !forms.Of(last).IsConstant
            ? throw new BeyondProjectionException()
            : head.Operation.Apply(Of(first), Of(last))!.Value;
    }
}
