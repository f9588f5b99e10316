using CrProver.Checker.Syntax;

namespace CrProver.Checker.Rules;

/// <summary>
/// Equality of formulas, but for the names of variables. Free ones count as universal, and are paired as they turn up.
/// The first formula is one that was written out, and bounds the work: the second may be a computed one whose text
/// would be exponentially long.
/// </summary>
/// <param name="unfold">Applied to each atom of the second formula before it is compared.</param>
internal sealed class Sameness(Func<Expr, Expr>? unfold = null)
{
    // For each variable in scope, the number of its pair. 0 stands for none.
    private readonly Dictionary<Expr, int> left = [], right = [];
    private int pairs;

    public static bool Holds(Expr written, Expr other) =>
        written.Shape == other.Shape && new Sameness().Same(written, other);

    /// <summary>Literal by literal.</summary>
    public static bool Holds(Literal[] written, Literal[] other)
    {
        if (written.Length != other.Length)
            return false;
        Sameness? sameness = null;
        for (int i = 0; i < written.Length; i++)
        {
            (Expr a, Expr b) = (written[i].Atom, other[i].Atom);
            if (written[i].IsPositive != other[i].IsPositive
                || !((a == b && a.IsGround) || (sameness ??= new()).Same(a, b)))
            {
                return false;
            }
        }
        return true;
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
        {
            if (left.GetValueOrDefault(a) == 0 && right.GetValueOrDefault(b) == 0)
            {
                left[a] = right[b] = ++pairs;
                return SameType(a, b);
            }
            return left.GetValueOrDefault(a) == right.GetValueOrDefault(b);
        }
        if (a.IsQuantifier)
        {
            if (!SameType(a.Bound, b.Bound))
                return false;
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

    private bool SameType(Expr a, Expr b) => a.Type is null || Same(a.Type, b.Type!);
}
