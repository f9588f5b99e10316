using CrProver.Checker.Syntax;

namespace CrProver.Checker.Rules;

/// <summary>Equivalent forms of a formula, as <c>docs/clausification.md</c> defines them.</summary>
internal sealed class NormalForms(ExprBank bank)
{
    // Without it, nested equivalences would take exponential time.
    private readonly Dictionary<(Expr, bool), Expr> known = [];

    /// <summary>The negation normal form of a formula, or of its negation.</summary>
    public Expr Nnf(Expr formula, bool positive)
    {
        if (known.TryGetValue((formula, positive), out Expr? result))
            return result;
        Expr[] parts = formula.Parts;
        return known[(formula, positive)] = formula.Kind switch
        {
            Kind.Not => Nnf(formula.Body, !positive),
            Kind.And or Kind.Or or Kind.Nor or Kind.Nand or Kind.Implies or Kind.ImpliedBy =>
                Junction(new Signed(formula, positive)),
            Kind.Iff or Kind.Xor => Equivalence(parts[0], parts[1], (formula.Kind == Kind.Iff) == positive),
            Kind.ForAll or Kind.Exists => Quantify(
                (formula.Kind == Kind.ForAll) == positive ? Kind.ForAll : Kind.Exists,
                formula.Bound,
                Nnf(formula.Body, positive)),
            _ => bank.Formula(new Literal(formula, positive)),
        };
    }

    /// <summary>Moves the quantifiers of a formula in negation normal form inwards.</summary>
    public Expr Miniscope(Expr formula) => formula.Kind switch
    {
        Kind.And or Kind.Or => Join(formula.Kind, formula.Parts.Select(Miniscope)),
        Kind.ForAll or Kind.Exists => Push(formula.Kind, formula.Bound, Miniscope(formula.Body)),
        _ => formula,
    };

    private Expr Push(Kind quantifier, Expr variable, Expr body)
    {
        if (!body.FreeVariables.Contains(variable))
            return body;
        if (body.Kind is not (Kind.And or Kind.Or))
            return bank.Make(quantifier, variable, body);
        ILookup<bool, Expr> uses = body.Parts.ToLookup(part => part.FreeVariables.Contains(variable));
        return uses[true].Count() == 1 || (quantifier, body.Kind) == (Kind.ForAll, Kind.And)
            ? Join(body.Kind, body.Parts.Select(part => Push(quantifier, variable, part)))
            : Join(body.Kind, [.. uses[false], bank.Make(quantifier, variable, Join(body.Kind, uses[true]))]);
    }

    // A whole nest is flattened at once: level by level, that would take quadratic time.
    private Expr Junction(Signed nest) => nest.Disjuncts() is [_, _, ..] disjuncts
        ? Join(Kind.Or, disjuncts.Select(part => Nnf(part.Formula, part.IsPositive)))
        : Join(Kind.And, nest.Dual.Disjuncts().Select(part => Nnf(part.Formula, !part.IsPositive)));

    private Expr Equivalence(Expr left, Expr right, bool positive) => Join(Kind.And, [
        Join(Kind.Or, [Nnf(left, !positive), Nnf(right, true)]),
        Join(Kind.Or, [Nnf(left, positive), Nnf(right, false)])]);

    private Expr Quantify(Kind quantifier, Expr variable, Expr body) =>
        body == bank.True || body == bank.False ? body : bank.Make(quantifier, variable, body);

    /// <summary>A flat conjunction or disjunction without truth values.</summary>
    private Expr Join(Kind connective, IEnumerable<Expr> operands)
    {
        (Expr neutral, Expr absorbing) = connective == Kind.And ? (bank.True, bank.False) : (bank.False, bank.True);
        List<Expr> flat = [];
        foreach (Expr operand in operands)
        {
            if (operand == absorbing)
                return absorbing;
            if (operand != neutral)
                flat.AddRange(operand.Kind == connective ? operand.Parts : [operand]);
        }
        return bank.Join(connective, flat);
    }
}
