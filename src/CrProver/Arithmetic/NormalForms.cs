using CrProver.Logic;

namespace CrProver.Arithmetic;

/// <summary>
/// Reads numeric terms as polynomials, just as a certificate is read, and writes polynomials as terms.
/// It remembers the terms that it has read.
/// </summary>
internal sealed class NormalForms(Signature signature, TermBank terms)
{
    // A few nested products have exponentially many monomials, or digits.
    private const int MostMonomials = 2000, MostDegree = 500, MostWords = 2000;

    // In symbols. The partial sums of a larger term would together be quadratic in it, so none is made.
    private const int LongSum = 64;

    private readonly Numbers numbers = signature.Numbers!;
    private readonly Typing typing = new(signature, terms);
    private readonly Dictionary<Term, Polynomial> known = [];
    private Literal[]? scope;
    private Term[]? variableTypes;

    /// <summary>
    /// Takes the types of variables from a clause. Must follow <see cref="TermBank.Forget"/>, before any term is read.
    /// </summary>
    public void Enter(Literal[] clause)
    {
        (scope, variableTypes) = (clause, null);
        known.Clear();
    }

    public Term TypeOf(Term unknown) => unknown.IsVariable
        ? (variableTypes ??= typing.VariableTypes(scope!))[unknown.VariableIndex]
        : typing.TypeOf(unknown);

    public Operation OperationOf(Term term) => term.IsVariable ? Operation.None : signature[terms.Head(term)].Operation;

    /// <summary>Whether the atom compares numbers, or is an equation between them.</summary>
    public bool IsConstraint(Term atom) => terms.Head(atom) == Symbol.Equality
        ? numbers.IsNumeric(terms.EquationType(atom))
        : OperationOf(atom).IsComparison();

    /// <summary>The type of the sides of a constraint. Any other atom has none.</summary>
    public Term TypeCompared(Term atom) => !IsConstraint(atom) ? Term.None
        : terms.Head(atom) == Symbol.Equality ? terms.EquationType(atom)
        : typing.ParameterType(atom, 0);

    /// <exception cref="TermLimitException">The polynomial is too large.</exception>
    public Polynomial Of(Term term)
    {
        if (!known.TryGetValue(term, out Polynomial? polynomial))
            known[term] = polynomial = Read(term) ?? Polynomial.Of(term);
        return polynomial;
    }

    /// <summary>Whether the term is its own polynomial.</summary>
    public bool IsUnknown(Term term) =>
        !IsLongSum(term) && Of(term).Parts is [({ Factors: [Term only] }, _)] && only == term;

    /// <summary>
    /// What a comparison or a numeric equation says, before any tightening. The polynomial of an equation is its left
    /// side less its right side, and that of a comparison is its greater side less its smaller side.
    /// </summary>
    public Constraint Of(Literal literal)
    {
        (Term left, Term right) = terms.Sides(literal.Atom);
        Operation operation = OperationOf(literal.Atom);
        if (operation == Operation.None)
            return new(Of(left) - Of(right), literal.IsPositive ? Comparison.Equal : Comparison.Unequal);
        bool isLeftGreater = operation is Operation.Greater or Operation.GreaterEq == literal.IsPositive;
        bool isStrict = operation is Operation.Less or Operation.Greater == literal.IsPositive;
        return new(
            isLeftGreater ? Of(left) - Of(right) : Of(right) - Of(left),
            isStrict ? Comparison.Above : Comparison.AtLeast);
    }

    /// <summary>What a ground literal says as a hypothesis of a certificate.</summary>
    public Constraint Hypothesis(Literal literal) => Tight(Of(literal));

    public Constraint Tight(Constraint constraint) =>
        IsIntegral(constraint.Polynomial) ? constraint.Tightened() : constraint;

    /// <summary>Whether each unknown is an <c>$int</c>.</summary>
    public bool IsIntegral(Polynomial polynomial) =>
        Array.TrueForAll(polynomial.Parts, part => IsIntegral(part.Monomial));

    public bool IsIntegral(Monomial monomial) =>
        Array.TrueForAll(monomial.Factors, factor => TypeOf(factor) == numbers.Int);

    public Term Number(Rational value, Term type) => terms.Make(numbers.Number(value, type));

    public Term Apply(Operation operation, Term type, params ReadOnlySpan<Term> arguments) =>
        terms.Make(numbers.Operator(operation, type), arguments);

    /// <summary>
    /// A term with this polynomial. Its variables must be of that type and its other unknowns of no wider one, and for
    /// <c>$int</c> the coefficients must be whole.
    /// </summary>
    public Term Write(Polynomial polynomial, Term type)
    {
        Term sum = Term.None;
        foreach ((Monomial monomial, Rational coefficient) in polynomial.Parts)
        {
            Term part = monomial.Factors.Select(factor => factor.IsVariable ? factor : Widened(factor, type))
                .Aggregate((product, factor) => Apply(Operation.Product, type, product, factor));
            Add(coefficient == 1 ? part : Apply(Operation.Product, type, Number(coefficient, type), part));
        }
        if (sum.IsNone || !polynomial.Constant.IsZero)
            Add(Number(polynomial.Constant, type));
        return sum;

        void Add(Term part) => sum = sum.IsNone ? part : Apply(Operation.Sum, type, sum, part);
    }

    public Term Widened(Term unknown, Term type) => type == numbers.Int || TypeOf(unknown) == type
        ? unknown
        : Apply(type == numbers.Rat ? Operation.ToRat : Operation.ToReal, TypeOf(unknown), unknown);

    private Polynomial? Read(Term term)
    {
        Operation operation = OperationOf(term);
        if (operation is Operation.None or Operation.Number)
            return operation == Operation.None ? null : Polynomial.Of(signature[terms.Head(term)].Value);
        if (IsLongSum(term))
            return ReadLongSum(term);
        Polynomial first = Of(terms.Argument(term, 0)), last = Of(terms.Arguments(term)[^1]);
        Term type = typing.ParameterType(term, 0);
        return operation switch
        {
            Operation.Sum => first + last,
            Operation.Difference => first - last,
            Operation.Uminus => -1 * first,
            Operation.Product => Product(first, last),
            Operation.Quotient when last is { IsConstant: true, Constant.IsZero: false } =>
                Product(Polynomial.Of(1 / last.Constant), first),
            Operation.ToReal => first,
            Operation.ToRat when type != numbers.Real => first,
            >= Operation.Floor and <= Operation.ToInt when type == numbers.Int => first,
            _ when first.IsConstant && last.IsConstant && operation.Apply(first.Constant, last.Constant) is { } value =>
                Polynomial.Of(value),
            _ => null,
        };
    }

    private bool IsLongSum(Term term) =>
        terms.Size(term) > LongSum && OperationOf(term) is Operation.Sum or Operation.Difference or Operation.Uminus;

    private Polynomial ReadLongSum(Term sum)
    {
        List<Polynomial> summands = [];

        // A term is larger than its arguments, so its multiple is final by its turn, however many sums share it.
        var multiples = new Dictionary<Term, Rational> { [sum] = 1 };
        var largestFirst = new PriorityQueue<Term, int>([(sum, 0)]);
        while (largestFirst.TryDequeue(out Term term, out _))
        {
            if (!IsLongSum(term) || known.ContainsKey(term))
            {
                summands.Add(multiples[term] * Of(term));
                continue;
            }
            for (int i = 0; i < terms.Arity(term); i++)
            {
                Term argument = terms.Argument(term, i);
                bool isNegated = OperationOf(term) != Operation.Sum && i == terms.Arity(term) - 1;
                if (multiples.TryAdd(argument, 0))
                    largestFirst.Enqueue(argument, -terms.Size(argument));
                multiples[argument] += isNegated ? -multiples[term] : multiples[term];
            }
        }
        return SumOf(CollectionsMarshal.AsSpan(summands));

        static Polynomial SumOf(ReadOnlySpan<Polynomial> some) =>
            some is [var only] ? only : SumOf(some[..(some.Length / 2)]) + SumOf(some[(some.Length / 2)..]);
    }

    private static Polynomial Product(Polynomial a, Polynomial b) =>
        (long)a.Parts.Length * b.Parts.Length > MostMonomials || a.Degree + b.Degree > MostDegree
        || a.Words + b.Words > MostWords
            ? throw new TermLimitException("a product is too large")
            : a * b;
}
