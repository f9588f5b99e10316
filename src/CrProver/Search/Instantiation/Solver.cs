using CrProver.Arithmetic;
using CrProver.Logic;
using CrProver.Search.Theories;

namespace CrProver.Search.Instantiation;

/// <summary>
/// Solves the literals of one clause for its numeric variables, by the test points of each <see cref="Endpoint"/>.
/// </summary>
/// <param name="types">Of the clause's variables.</param>
internal sealed class Solver(GroundSpace space, Term[] types)
{
    private readonly TermBank terms = space.Terms;
    private readonly NormalForms forms = space.Forms;

    /// <summary>The literal with its sums in normal form, or a truth value.</summary>
    public Literal Normalized(Literal literal)
    {
        literal = literal.With(Normalized(literal.Atom));
        return space.IsConstraint(literal.Atom) && forms.Of(literal).Truth is { } truth
            ? new Literal(Term.Truth, truth)
            : literal;
    }

    /// <summary>Whether the variable stands under a free symbol, so that a match may bind it.</summary>
    public bool IsArgument(Term variable, Literal[] clause) =>
        clause.SelectMany(literal => terms.Subterms(literal.Atom))
            .Any(term => IsFree(term) && terms.Contains(term, variable));

    /// <summary>The only value of some variable that makes a disequation false.</summary>
    public (Term Variable, Term Value)? Root(Literal disequation) => !space.IsConstraint(disequation.Atom)
        ? null
        : Roots(forms.Of(disequation).Polynomial).Select(root => ((Term, Term)?)root).FirstOrDefault();

    /// <summary>Changes of a variable after which an argument such as <c>X + 1</c> is that variable alone.</summary>
    public IEnumerable<(Term Variable, Term Value)> Shifts(Literal[] clause) => (
        from application in clause.SelectMany(literal => terms.Subterms(literal.Atom)).Where(IsFree)
        from argument in terms.Arguments(application).ToArray()
        where !terms.IsGround(argument) && space.IsPolynomial(argument)
        from variable in VariablesOf(forms.Of(argument))
        let type = types[variable.VariableIndex]
        where space.Typing.TypeOf(argument) == type
        let linear = Linear(forms.Of(argument), variable)
        where linear is { Slope.IsConstant: true }
        select (variable, Divided(Polynomial.Of(variable) - linear.Rest, linear.Slope.Constant, type))).Distinct();

    /// <param name="bothEnds">Whether to take the upper bounds as well as the lower ones.</param>
    public List<Term> Solutions(Term variable, Literal[] clause, bool bothEnds)
    {
        Term type = types[variable.VariableIndex];
        List<Endpoint> lower = [], upper = [], holes = [];
        List<Term> guesses = [];
        foreach (Literal literal in clause.Where(literal => space.IsConstraint(literal.Atom)))
        {
            (Polynomial polynomial, Comparison comparison) = forms.Of(literal.Dual);
            if (polynomial.Degree > 1 && comparison is Comparison.Equal or Comparison.AtLeast
                && polynomial.Unknowns.SequenceEqual([variable]))
            {
                space.Budget.Charge(2000L * polynomial.Degree);
                guesses.AddRange(RationalRoots.Of(polynomial).Where(root => root.IsInteger || type != space.Numbers.Int)
                    .Select(root => forms.Number(root, type)));
            }
            if (Linear(polynomial, variable) is not var (slope, rest))
                continue;
            if (comparison == Comparison.Equal)
                return [slope.IsConstant ? Divided(-1 * rest, slope.Constant, type) : Quotient(-1 * rest, slope, type)];
            if (slope.IsConstant)
            {
                var side = comparison == Comparison.Unequal ? holes : slope.Constant.Sign > 0 ? lower : upper;
                side.Add(Endpoint.Of(slope.Constant, rest, comparison));
            }
            else if (slope.Unknowns.Concat(rest.Unknowns).All(terms.IsGround) && slope.Leading.Sign is var sign)
            {
                // Whether this is an upper or a lower bound depends on the slope's value, so it is only a guess.
                guesses.Add(Quotient(-sign * rest, sign * slope, type));
            }
        }
        bool isUpwards = lower.Count > 0 || upper.Count == 0;
        return
        [
            .. (isUpwards ? lower : upper).Concat(bothEnds ? [] : holes)
                .SelectMany(end => Inside(end, isUpwards ? 1 : -1))
                .Concat(isUpwards && bothEnds ? upper.SelectMany(end => Inside(end, -1)) : [])
                .Concat(guesses).Distinct(),
        ];

        IEnumerable<Term> Inside(Endpoint end, int direction)
        {
            if (type == space.Numbers.Int)
                return [Divided(end.Dividend(direction, end.IsStrict ? direction : 0), end.Divisor, type)];
            Endpoint[] opposite = [.. (direction > 0 ? upper : lower).Concat(holes).Where(other => other != end)];
            return end.TestPoints(direction, opposite, isUnbounded: !opposite.Except(holes).Any())
                .Select(point => forms.Write(point, type));
        }
    }

    private static IEnumerable<Term> VariablesOf(Polynomial polynomial) =>
        polynomial.Unknowns.Where(factor => factor.IsVariable);

    private bool IsFree(Term term) =>
        !term.IsVariable && terms.Head(term) != Symbol.Equality && space.OperationOf(term) == Operation.None;

    private IEnumerable<(Term Variable, Term Value)> Roots(Polynomial polynomial) =>
        from variable in VariablesOf(polynomial)
        let type = types[variable.VariableIndex]
        let linear = Linear(polynomial, variable)
        where linear is { Slope.IsConstant: true } && (type != space.Numbers.Int || linear.Slope.Constant.Abs == 1)
        select (variable, Divided(-1 * linear.Rest, linear.Slope.Constant, type));

    /// <summary>
    /// The polynomial as <c>slope * variable + rest</c>, if those two are free of the variable and fit its type.
    /// </summary>
    private Line? Linear(Polynomial polynomial, Term variable)
    {
        space.Budget.Charge(20 * polynomial.Parts.Length);
        return polynomial.LinearIn(variable, terms) is ({ Leading.IsZero: false } slope, var rest)
            && Fits(polynomial, types[variable.VariableIndex])
            ? new Line(slope, rest)
            : null;
    }

    /// <summary>Whether the polynomial can be written as a term of the type.</summary>
    private bool Fits(Polynomial polynomial, Term type) =>
        (type != space.Numbers.Int || (polynomial.Constant.IsInteger && polynomial.Content.IsInteger))
        && polynomial.Unknowns.All(factor => factor.IsVariable
            ? types[factor.VariableIndex] == type
            : space.Numbers.Wider(space.Typing.TypeOf(factor), type) == type);

    private Term Divided(Polynomial dividend, Rational divisor, Term type) =>
        type != space.Numbers.Int || (Rational.Gcd(dividend.Content, dividend.Constant) / divisor).IsInteger
            ? forms.Write(1 / divisor * dividend, type)
            : Quotient(divisor.Sign * dividend, Polynomial.Of(divisor.Abs), type);

    private Term Quotient(Polynomial dividend, Polynomial divisor, Term type) => forms.Apply(
        type == space.Numbers.Int ? Operation.QuotientE : Operation.Quotient,
        type,
        forms.Write(dividend, type),
        forms.Write(divisor, type));

    private Term Normalized(Term term)
    {
        if (term.IsVariable || terms.IsGround(term))
            return term;
        term = terms.Make(terms.Head(term), Array.ConvertAll(terms.Arguments(term).ToArray(), Normalized));
        return space.IsPolynomial(term) && space.Typing.TypeOf(term) is var type && Fits(forms.Of(term), type)
            ? forms.Write(forms.Of(term), type)
            : term;
    }

    private sealed record Line(Polynomial Slope, Polynomial Rest);
}
