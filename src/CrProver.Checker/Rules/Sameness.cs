using CrProver.Checker.Syntax;

namespace CrProver.Checker.Rules;

/// <summary>
/// Equality of formulas, but for the names of variables. Free ones count as universal, and are paired as they turn up.
/// Either may share its parts, so that its text would be exponentially long. Once it has said no, it is of no more use.
/// </summary>
/// <param name="unfold">Applied to each atom of the second formula before it is compared.</param>
internal sealed class Sameness(Func<Expr, Expr>? unfold = null)
{
    private const int LargeSize = 200;

    // For each variable in scope, the number of its pair. 0 stands for none.
    private readonly Dictionary<Expr, int> left = [], right = [];

    // The large parts that have been compared, each with the pair of the innermost quantifiers around it.
    private HashSet<(Expr, Expr, int)>? compared;
    private int pairs, scope;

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
        if (a.Size > LargeSize && !(compared ??= []).Add((a, b, scope)))
            return true;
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
            (int, int, int) outer = (left.GetValueOrDefault(a.Bound), right.GetValueOrDefault(b.Bound), scope);
            left[a.Bound] = right[b.Bound] = scope = ++pairs;
            bool same = Same(a.Body, b.Body);
            (left[a.Bound], right[b.Bound], scope) = outer;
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
