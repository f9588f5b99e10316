using CrProver.Checker.Syntax;

namespace CrProver.Checker.Rules;

/// <summary>
/// Orders the operands of a wide conjunction so that the one which a step uses comes early. It only saves time: every
/// operand is offered in the end, and the rule tests each that it is offered.
/// </summary>
internal sealed class ConjunctIndex
{
    private const int Narrow = 16;

    private readonly Dictionary<Expr, ILookup<int, Expr>> byAtom = [];

    /// <param name="wanted">Formulas whose atoms the operand should have.</param>
    public IEnumerable<Expr> Operands(Expr conjunction, IEnumerable<Expr> wanted)
    {
        if (conjunction.Parts.Length <= Narrow)
            return conjunction.Parts;
        if (!byAtom.TryGetValue(conjunction, out ILookup<int, Expr>? index))
        {
            byAtom[conjunction] = index = conjunction.Parts
                .SelectMany(Keys, (operand, key) => (operand, key)).ToLookup(use => use.key, use => use.operand);
        }
        return wanted.SelectMany(Keys).Distinct().Select(key => index[key]).OrderBy(users => users.Count())
            .SelectMany(users => users).Concat(conjunction.Parts);
    }

    private static IEnumerable<int> Keys(Expr formula) => formula.Subexpressions().Where(part => part.Kind == Kind.Atom)
        .Select(atom => atom.IsEquation ? atom.Parts[0].Shape + atom.Parts[1].Shape : atom.Shape).Distinct();
}
