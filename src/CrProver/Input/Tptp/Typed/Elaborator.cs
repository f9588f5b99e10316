using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Input.Tptp.Typed;

/// <summary>Turns expressions into the terms and formulas of plain first-order logic, and checks their types.</summary>
internal sealed class Elaborator(TypeChecker checker, Abbreviator abbreviator)
{
    /// <summary>Whether the statement so far is printed otherwise than it was written.</summary>
    public bool HasUnnested { get; set; }

    private BuiltInTypes Types => checker.Types;

    public Formula AsFormula(Expression expression)
    {
        expression = Settle(expression, SymbolKind.Predicate);
        if (expression is FormulaExpression formula)
            return formula.Formula;
        Term term = ((TermExpression)expression).Term;
        if (checker.TypeOf(term) != Types.Boolean)
            throw checker.Mismatch(expression.First, "a formula", Types.Boolean, checker.TypeOf(term));
        HasUnnested = true;
        return abbreviator.Equal(term, checker.Signature.AddBooleanTerms(checker.Terms).True);
    }

    /// <param name="expected">The type that its place asks for, if it asks for one. The caller checks it.</param>
    public Term AsTerm(Expression expression, Term expected = default)
    {
        expression = Settle(expression, expected == Types.Boolean ? SymbolKind.Predicate : SymbolKind.Function);
        if (expression is TermExpression term)
            return term.Term;
        HasUnnested = true;
        return abbreviator.Boolean(((FormulaExpression)expression).Formula);
    }

    /// <param name="given">The arguments that come before the written ones.</param>
    /// <param name="skipped">How many of those the user does not write.</param>
    public Expression Apply(Spelling name, Symbol symbol, Term[] given, List<Expression> written, int skipped = 0)
    {
        Term[] parameters = checker.Signature[symbol].Type!.Parameters, arguments = new Term[parameters.Length];
        given.CopyTo(arguments, 0);
        for (int i = given.Length; i < arguments.Length; i++)
        {
            Expression argument = written[i - given.Length];
            Term expected = checker.Terms.Instantiate(parameters[i], given);
            arguments[i] = AsTerm(argument, expected);
            checker.RequireArgument(argument.First, name, i - skipped, expected, checker.TypeOf(arguments[i]));
        }
        return Of(name, checker.Terms.Make(symbol, arguments));
    }

    public Undeclared ApplyUndeclared(Spelling name, List<Expression> written)
    {
        Term[] arguments = [.. written.Select(argument => AsTerm(argument))];
        for (int i = 0; i < arguments.Length; i++)
        {
            Term type = checker.TypeOf(arguments[i]);
            if (type != Types.Individual)
            {
                string what = $"argument {i + 1} of the undeclared `{name}`";
                throw checker.Mismatch(written[i].First, what, Types.Individual, type);
            }
        }
        return new Undeclared(name, arguments);
    }

    /// <summary>Between formulas, an equation is an equivalence.</summary>
    public Formula Equate(Spelling sign, Expression left, Expression right, bool positive)
    {
        (left, right) = Agree(sign, left, right);
        if ((left, right) is (TermExpression one, TermExpression other))
            return Formula.Atom(checker.Equation(sign, one.Term, other.Term, positive));
        HasUnnested = true;
        Formula equivalence = Formula.Join(Connective.Iff, AsFormula(left), AsFormula(right));
        return positive ? equivalence : Formula.Not(equivalence);
    }

    public Expression Conditional(Spelling word, Expression test, Expression then, Expression otherwise)
    {
        HasUnnested = true;

        // The condition is needed twice, and nested copies would grow exponentially.
        Formula condition = AsFormula(test);
        if (condition.Connective != Connective.Atom)
            condition = Formula.Atom(new Literal(abbreviator.Predicate(condition), positive: true));
        return (then, otherwise) is (Unsettled one, Unsettled other)
            ? new UnsettledCases(word, condition, one, other)
            : Cases(word, condition, then, otherwise);
    }

    public Term Tuple(List<Expression> written)
    {
        Term[] members = [.. written.Select(member => AsTerm(member))];
        return checker.Declarations.Tuple(Array.ConvertAll(members, checker.TypeOf), members);
    }

    private Expression Cases(Spelling word, Formula condition, Expression then, Expression otherwise)
    {
        (then, otherwise) = Agree(word, then, otherwise);
        return IsBoolean(then)
            ? new FormulaExpression(word, Formulas.Cases(condition, AsFormula(then), AsFormula(otherwise)))
            : new TermExpression(word, abbreviator.Conditional(condition, AsTerm(then), AsTerm(otherwise)));
    }

    private Expression Of(Spelling first, Term term) =>
        checker.Signature[checker.Terms.Head(term)].Kind == SymbolKind.Predicate
            ? new FormulaExpression(first, Formula.Atom(new Literal(term, positive: true)))
            : new TermExpression(first, term);

    /// <summary>The name may have had its first use since it was read, as the outer one in <c>f(f(a))</c>.</summary>
    private Expression Settle(Expression expression, SymbolKind kind) => expression switch
    {
        Undeclared(Spelling name, Term[] arguments) =>
            Of(name, checker.Terms.Make(checker.Declarations.Resolve(name, arguments.Length, kind), arguments)),
        UnsettledCases(Spelling word, Formula condition, Unsettled then, Unsettled otherwise) =>
            Cases(word, condition, Settle(then, kind), Settle(otherwise, kind)),
        _ => expression,
    };

    private (Expression, Expression) Agree(Spelling sign, Expression left, Expression right)
    {
        SymbolKind kind = IsBoolean(left) || IsBoolean(right) ? SymbolKind.Predicate : SymbolKind.Function;
        (left, right) = (Settle(left, kind), Settle(right, kind));
        checker.RequireSame(sign, TypeOf(left), TypeOf(right));
        return (left, right);
    }

    private bool IsBoolean(Expression expression) =>
        expression is not Unsettled && TypeOf(expression) == Types.Boolean;

    private Term TypeOf(Expression settled) =>
        settled is TermExpression term ? checker.TypeOf(term.Term) : Types.Boolean;
}
