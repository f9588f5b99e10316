using CrProver.Checker.Syntax;
using CrProver.Checker.Types;

namespace CrProver.Checker.Rules;

/// <summary>
/// All that the checker believes of datatypes. Any terms may stand in these laws. The literals and the sides of each
/// equation must be in the order that is shown.
/// </summary>
internal sealed class DatatypeRules(Datatypes datatypes)
{
    public void Require(Expr formula)
    {
        List<Expr> parts = formula.Matrix.Operands(Kind.Or);
        Rejection.Require(
            IsDistinctness(parts) || IsInjectivity(parts) || IsSelection(parts) || IsAcyclicity(parts)
                || AreCases(parts),
            "it is no law of the problem's datatypes");
    }

    private static (Expr Left, Expr Right)? Differ(Expr literal) =>
        literal is { Kind: Kind.Not, Body: { IsEquation: true, Parts: [var left, var right] } } ? (left, right) : null;

    // C(ss) != D(ts)
    private bool IsDistinctness(List<Expr> parts) =>
        parts is [var only] && Differ(only) is var (left, right)
        && datatypes.ConstructorOf(left) is { } one && datatypes.ConstructorOf(right) is { } other && one != other;

    // C(ss) != C(ts) | si = ti
    private bool IsInjectivity(List<Expr> parts) =>
        parts is [var first, { IsEquation: true, Parts: [var mine, var yours] }] && Differ(first) is var (left, right)
        && datatypes.ConstructorOf(left) is { } constructor && constructor == datatypes.ConstructorOf(right)
        && left.Parts.Zip(right.Parts).Contains((mine, yours));

    // s(C(ts)) = ti, where s selects argument i of C
    private bool IsSelection(List<Expr> parts) =>
        parts is [{ IsEquation: true, Parts: [var selected, var value] }]
        && datatypes.FieldOf(selected) is var (constructor, place)
        && datatypes.ConstructorOf(selected.Parts[0]) == constructor && selected.Parts[0].Parts[place] == value;

    // t1 != C(..t2..) | ... | tn != D(..t1..), with only constructors above each inner term
    private bool IsAcyclicity(List<Expr> parts) => parts.Index().All(part =>
        Differ(part.Item) is var (_, whole) && Differ(parts[(part.Index + 1) % parts.Count]) is var (next, _)
        && IsBuiltFrom(whole, next, []));

    private bool IsBuiltFrom(Expr whole, Expr part, HashSet<Expr> seen) =>
        datatypes.ConstructorOf(whole) is not null && seen.Add(whole)
        && Array.Exists(whole.Parts, field => field == part || IsBuiltFrom(field, part, seen));

    // t = C(s1(t),...,sn(t)) | ... for each constructor, where ?[Y]: may stand in for any selector
    private bool AreCases(List<Expr> parts)
    {
        Expr first = parts[0];
        while (first.Kind == Kind.Exists)
            first = first.Body;
        return first is { IsEquation: true, Parts: [var term, _] }
            && parts.Select(part => CaseOf(part, term)).SequenceEqual(datatypes.ConstructorsOf(term.Type!));
    }

    /// <summary>The constructor, if the formula says just that the term was built by it.</summary>
    private Constructor? CaseOf(Expr formula, Expr term)
    {
        HashSet<Expr> unused = [];
        for (; formula.Kind == Kind.Exists; formula = formula.Body)
            unused.Add(formula.Bound);
        return formula is { IsEquation: true, Parts: [var left, var built] } && left == term
            && !unused.Overlaps(term.FreeVariables) && datatypes.ConstructorOf(built) is { } constructor
            && built.Parts.Index().All(field => unused.Remove(field.Item)
                || (datatypes.FieldOf(field.Item) == (constructor, field.Index) && field.Item.Parts[0] == term))
                ? constructor
                : null;
    }
}
