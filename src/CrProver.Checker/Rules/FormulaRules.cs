using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Rules;

/// <summary>The rules by which one closed formula follows from another.</summary>
internal sealed class FormulaRules(ExprBank bank)
{
    private readonly NormalForms forms = new(bank);
    private readonly ConjunctIndex index = new();

    public void Nnf(Expr conclusion, Expr parent) => Require(
        Sameness.Holds(conclusion, forms.Nnf(parent, positive: true)), "it is not its parent's negation normal form");

    public void Miniscope(Expr conclusion, Expr parent) =>
        Require(Sameness.Holds(conclusion, forms.Miniscope(parent)), "it is not its parent, miniscoped");

    // ![Xs]: (A1 & ... & An)     ![Xs]: (A <=> B)     ![Xs]: (A <=> B)
    // ----------------------     ----------------     ---------------- less any unused Xs
    //       ![Xs]: Ai            ![Xs]: (A => B)      ![Xs]: (B => A)
    public void Conjunct(Expr conclusion, Expr parent)
    {
        (Expr whole, Expr part) = (parent.Matrix, conclusion.Matrix);
        IEnumerable<Expr> conjuncts = whole switch
        {
            { Kind: Kind.And } => index.Operands(whole, [part]),
            { Kind: Kind.Iff, Parts: [var a, var b] } => [bank.Make(Kind.Implies, a, b), bank.Make(Kind.Implies, b, a)],
            _ => [],
        };
        Require(conjuncts.Any(conjunct => Sameness.Holds(part, conjunct.Matrix)), "it is no conjunct of its parent");
    }

    // A[B(Ys)]   ![Xs]: (p(Xs) <=> B(Xs))
    // -----------------------------------
    //              A[p(Ys)]
    public void Fold(Expr conclusion, Expr parent, IEnumerable<Expr> definitions)
    {
        Dictionary<Symbol, Definition> bySymbol = [];
        foreach (Definition definition in definitions.Select(Definition.Of))
            bySymbol[definition.Head.Symbol] = definition;
        Require(new Sameness(Unfold).Same(parent, conclusion), "unfolding its definitions does not give its parent");

        Expr Unfold(Expr atom)
        {
            for (int count = 0; bySymbol.GetValueOrDefault(atom.Symbol) is { } rule; count++)
            {
                Require(count < bySymbol.Count, "it needs definitions with no cycle");
                atom = rule.At(bank, atom.Parts);
            }
            return atom;
        }
    }
}
