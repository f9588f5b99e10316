using CrProver.Checker.Syntax;

namespace CrProver.Checker.Rules;

/// <summary>
/// Equality of formulas, but for the names of bound variables. The first formula is one that was written out, and
/// bounds the work: the second may be a computed one whose text would be exponentially long.
/// </summary>
/// <param name="unfold">Applied to each atom of the second formula before it is compared.</param>
internal sealed class Sameness(Func<Expr, Expr>? unfold = null)
{
    // For each variable in scope, the number of the pair of quantifiers that bind it. 0 stands for none.
    private readonly Dictionary<Expr, int> left = [], right = [];
    private int pairs;

    public static bool Holds(Expr written, Expr other) => new Sameness().Same(written, other);

    /// <summary>Compares two formulas under universal quantifiers.</summary>
    public static bool Holds(List<Expr> variables, Expr written, List<Expr> otherVariables, Expr other)
    {
        if (written.Shape != other.Shape || variables.Count != otherVariables.Count)
            return false;
        var sameness = new Sameness();
        foreach ((Expr one, Expr another) in variables.Zip(otherVariables))
            sameness.left[one] = sameness.right[another] = ++sameness.pairs;
        return sameness.Same(written, other);
    }

    public bool Same(Expr a, Expr b)
    {
        if (unfold is not null && b.Kind == Kind.Atom)
            b = unfold(b);
        if (a == b && a.IsGround)
            return true;
        if (a.Kind != b.Kind || a.Parts.Length != b.Parts.Length)
            return false;
        if (a.Kind == Kind.Variable)
            return left.GetValueOrDefault(a) is > 0 and var pair && pair == right.GetValueOrDefault(b);
        if (a.IsQuantifier)
        {
            (int, int) outer = (left.GetValueOrDefault(a.Bound), right.GetValueOrDefault(b.Bound));
            left[a.Bound] = right[b.Bound] = ++pairs;
            bool same = Same(a.Body, b.Body);
            (left[a.Bound], right[b.Bound]) = outer;
            return same;
        }
        for (int i = 0; i < a.Parts.Length; i++)
        {
            if (!Same(a.Parts[i], b.Parts[i]))
                return false;
        }
        return a.Name == b.Name;
    }
}
