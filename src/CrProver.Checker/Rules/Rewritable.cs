using CrProver.Checker.Syntax;

namespace CrProver.Checker.Rules;

/// <summary>An atom or a term that changes in place, so that many rewrites in a wide one do not each copy it.</summary>
internal sealed class Rewritable(Expr expr)
{
    private Rewritable?[]? opened;

    /// <summary>A quantifier is never entered, since it could bind a variable of the equation.</summary>
    public int Arity => expr.IsQuantifier ? 0 : expr.Parts.Length;

    public Rewritable this[int index] => (opened ??= new Rewritable?[Arity])[index] ??= new(expr.Parts[index]);

    public Expr Value(ExprBank bank)
    {
        if (opened is { } parts)
            Become(bank.Make(expr.Kind, expr.Name, [.. parts.Select((part, i) => part?.Value(bank) ?? expr.Parts[i])]));
        return expr;
    }

    public void Become(Expr other) => (expr, opened) = (other, null);
}
