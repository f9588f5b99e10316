using CrProver.Checker.Syntax;

namespace CrProver.Checker.Models;

/// <summary>
/// The arguments that a symbol's definition ignores. Any element may stand for a variable there, which then no longer
/// ties that literal to the others, and may need no values at all.
/// </summary>
internal sealed class IdleArguments(ExprBank bank, Domains domains)
{
    private readonly Dictionary<Symbol, bool[]> idle = [];
    private readonly Dictionary<Expr, Expr> filled = [];

    public void Note(Expr head, Expr value) =>
        idle[head.Symbol] = Array.ConvertAll(head.Parts, parameter => !value.FreeVariables.Contains(parameter));

    public Expr Fill(Expr expr)
    {
        if (expr.IsGround || expr.Kind == Kind.Variable || idle.Count == 0)
            return expr;
        if (filled.TryGetValue(expr, out Expr? known))
            return known;
        bool[]? ignored = idle.GetValueOrDefault(expr.Symbol);
        var parts = new Expr[expr.Parts.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            Expr part = expr.Parts[i];
            parts[i] = ignored?[i] == true && part.Kind == Kind.Variable ? domains.AnyFor(part) : Fill(part);
        }
        return filled[expr] = bank.Make(expr.Kind, expr.Name, parts);
    }
}
