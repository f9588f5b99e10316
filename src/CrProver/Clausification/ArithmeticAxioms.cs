using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification;

/// <summary>
/// What the operations that are no polynomials mean, in terms of those that are. The checker knows each, and
/// wants the literals in this order. Nothing is said of a division by 0.
/// </summary>
internal sealed class ArithmeticAxioms(Signature signature, TermBank terms)
{
    private readonly Dictionary<Symbol, ClauseStep[]> bySymbol = [];
    private readonly Dictionary<Term, Table> byType = [];

    /// <summary>
    /// The axioms that define an operator, which they apply to X0 and X1. They may mention other operators, whose own
    /// axioms are then needed too. A comparison and what is read as a polynomial have none.
    /// </summary>
    public ClauseStep[] Of(Symbol operation)
    {
        if (signature[operation] is not { Operation: > Operation.Number } info)
            return [];
        if (!bySymbol.TryGetValue(operation, out ClauseStep[]? axioms))
            bySymbol[operation] = axioms = TableOf(info.Type!.Parameters[0]).Of(info.Operation);
        return axioms;
    }

    /// <summary><c>X0 = X1 | $less(X0,X1) | $less(X1,X0)</c></summary>
    public ClauseStep Trichotomy(Term type) => TableOf(type).Trichotomy;

    /// <summary><c>$is_rat($to_real(X0))</c>, for a <c>$rat</c>.</summary>
    public ClauseStep ConvertedFraction => TableOf(signature.Numbers!.Real).ConvertedFraction;

    private Table TableOf(Term type) =>
        byType.TryGetValue(type, out Table? table) ? table : byType[type] = new Table(signature.Numbers!, terms, type);

    /// <summary>The axioms of one numeric type.</summary>
    private sealed class Table(Numbers numbers, TermBank terms, Term type)
    {
        private static readonly Term X = Term.Variable(0), Y = Term.Variable(1);

        private readonly Dictionary<Operation, ClauseStep> divisions = [];

        public ClauseStep Trichotomy => field ??= Axiom(Equal(X, Y), Less(X, Y), Less(Y, X));

        public ClauseStep ConvertedFraction =>
            field ??= Axiom(Holds(Operation.IsRat, terms.Make(numbers.Operator(Operation.ToReal, numbers.Rat), X)));

        private bool IsInt => type == numbers.Int;

        private Term Zero => Number(0);

        private Literal ByZero => Equal(Y, Zero);

        public ClauseStep[] Of(Operation operation) => operation switch
        {
            Operation.Quotient => [ExactDivision()],
            Operation.QuotientE => OfQuotient(operation, Operation.RemainderE),
            Operation.QuotientT => OfQuotient(operation, Operation.RemainderT),
            Operation.QuotientF => OfQuotient(operation, Operation.RemainderF),
            Operation.RemainderE => OfRemainder(Operation.QuotientE, operation),
            Operation.RemainderT => OfRemainder(Operation.QuotientT, operation),
            Operation.RemainderF => OfRemainder(Operation.QuotientF, operation),
            Operation.Abs =>
            [
                Axiom(Less(X, Zero), Equal(Apply(operation, X), X)),
                Axiom(AtMost(Zero, X), Equal(Apply(operation, X), Minus(X))),
            ],
            Operation.IsRat or Operation.ToRat when type == numbers.Real => OfFractions(operation),
            Operation.IsRat => [Axiom(Holds(operation, X))],
            Operation.IsInt when IsInt => [Axiom(Holds(operation, X))],
            _ => IsInt ? [] : OfRounding(operation),
        };

        private static ClauseStep Axiom(params Literal[] literals) => new(Rule.ArithmeticAxiom, literals);

        private ClauseStep ExactDivision()
        {
            Term result = IsInt ? numbers.Rat : type;
            Term Widened(Term term) => IsInt ? Apply(Operation.ToRat, term) : term;
            Term product = terms.Make(
                numbers.Operator(Operation.Product, result), Widened(Y), Apply(Operation.Quotient, X, Y));
            return Axiom(ByZero, new(terms.Equation(Widened(X), product, result), positive: true));
        }

        private ClauseStep Division(Operation quotient, Operation remainder)
        {
            Term whole = Apply(
                Operation.Sum, Apply(Operation.Product, Y, Apply(quotient, X, Y)), Apply(remainder, X, Y));
            divisions.TryAdd(quotient, Axiom(ByZero, Equal(X, whole)));
            return divisions[quotient];
        }

        private ClauseStep[] OfQuotient(Operation quotient, Operation remainder)
        {
            Term q = Apply(quotient, X, Y);
            ClauseStep division = Division(quotient, remainder);
            return IsInt ? [division] : [division, Axiom(ByZero, Equal(q, Down(q)))];
        }

        /// <summary>
        /// It is smaller than the divisor, and has the sign +, that of the divisor, or the dividend's.
        /// </summary>
        private ClauseStep[] OfRemainder(Operation quotient, Operation remainder)
        {
            Term r = Apply(remainder, X, Y);
            Literal notPositive = AtMost(Y, Zero), notNegative = AtMost(Zero, Y);
            ClauseStep[] common = [Division(quotient, remainder), Axiom(notPositive, Less(r, Y))];
            return remainder switch
            {
                Operation.RemainderE =>
                    [.. common, Axiom(notNegative, Less(r, Minus(Y))), Axiom(ByZero, AtMost(Zero, r))],
                Operation.RemainderF =>
                [
                    .. common, Axiom(notNegative, Less(Y, r)),
                    Axiom(notPositive, AtMost(Zero, r)), Axiom(notNegative, AtMost(r, Zero)),
                ],
                _ =>
                [
                    .. common, Axiom(notNegative, Less(r, Minus(Y))),
                    Axiom(notNegative, Less(Y, r)), Axiom(notPositive, Less(Minus(Y), r)),
                    Axiom(ByZero, Less(X, Zero), AtMost(Zero, r)), Axiom(ByZero, Less(Zero, X), AtMost(r, Zero)),
                ],
            };
        }

        /// <summary><c>$to_rat</c> of an irrational number is some fraction, and nobody knows which.</summary>
        private ClauseStep[] OfFractions(Operation operation)
        {
            Literal isRat = Holds(Operation.IsRat, X);
            Term back = terms.Make(numbers.Operator(Operation.ToReal, numbers.Rat), Apply(Operation.ToRat, X));
            return operation == Operation.ToRat
                ? [Axiom(isRat.Dual, Equal(X, back))]
                : [Axiom(isRat, Equal(X, back).Dual), Axiom(isRat, Less(Down(X), X))];
        }

        private ClauseStep[] OfRounding(Operation operation) => operation switch
        {
            Operation.ToInt => [Axiom(AtMost(Down(X), X)), Axiom(Less(X, Apply(Operation.Sum, Down(X), Number(1))))],
            Operation.IsInt =>
                [Axiom(Holds(operation, X).Dual, Equal(X, Down(X))), Axiom(Holds(operation, X), Less(Down(X), X))],
            Operation.Floor => [Axiom(Equal(Apply(operation, X), Down(X)))],
            Operation.Ceiling => [Axiom(Equal(Apply(operation, X), Up(X)))],
            Operation.Truncate =>
            [
                Axiom(Less(X, Zero), Equal(Apply(operation, X), Down(X))),
                Axiom(AtMost(Zero, X), Equal(Apply(operation, X), Up(X))),
            ],
            Operation.Round => OfRound(),
            _ => [],
        };

        /// <summary>Add a half and round down: to an even number, if the sum is whole.</summary>
        private ClauseStep[] OfRound()
        {
            Term half = Number(Rational.One / 2), raised = Apply(Operation.Sum, X, half);
            Term even = Apply(Operation.Product, Number(2), Down(Apply(Operation.Product, half, raised)));
            Term rounded = Apply(Operation.Round, X);
            Literal isHalfway = AtMost(raised, Down(raised));
            return [Axiom(isHalfway, Equal(rounded, Down(raised))), Axiom(isHalfway.Dual, Equal(rounded, even))];
        }

        /// <summary><c>$to_int</c>, and back to this type.</summary>
        private Term Down(Term term) => terms.Make(
            numbers.Operator(type == numbers.Rat ? Operation.ToRat : Operation.ToReal, numbers.Int),
            Apply(Operation.ToInt, term));

        private Term Up(Term term) => Minus(Down(Minus(term)));

        private Term Minus(Term term) => Apply(Operation.Uminus, term);

        private Term Number(Rational value) => terms.Make(numbers.Number(value, type));

        private Term Apply(Operation operation, params ReadOnlySpan<Term> arguments) =>
            terms.Make(numbers.Operator(operation, type), arguments);

        private Literal Holds(Operation predicate, params ReadOnlySpan<Term> arguments) =>
            new(Apply(predicate, arguments), positive: true);

        private Literal Less(Term left, Term right) => Holds(Operation.Less, left, right);

        private Literal AtMost(Term left, Term right) => Holds(Operation.LessEq, left, right);

        private Literal Equal(Term left, Term right) => new(terms.Equation(left, right, type), positive: true);
    }
}
