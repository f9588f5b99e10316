using CrProver.Checker.Syntax;
using CrProver.Checker.Types;

namespace CrProver.Checker.Rules;

/// <summary>
/// All that the checker believes of arrays: McCarthy's laws, constant arrays and extensionality. Any terms may stand
/// in them. The literals and the sides of each equation must be in the order that is shown.
/// </summary>
internal static class ArrayRules
{
    public static void Require(Expr formula) =>
        Rejection.Require(IsLaw(formula.Matrix.Operands(Kind.Or)), "it is no law of arrays");

    private static bool IsLaw(List<Expr> parts) => parts switch
    {
        // $select($const(T,v),i) = v        $select($store(a,i,v),i) = v
        [{ IsEquation: true, Parts: [{ Name: Arrays.Select, Parts: [var array, var index] }, var value] }] =>
            (Arrays.IsConst(array) || (array.Name == Arrays.Store && array.Parts[1] == index))
            && array.Parts[^1] == value,

        // i = j | $select($store(a,i,v),j) = $select(a,j)
        [{ IsEquation: true, Parts: [var i, var j] }, { IsEquation: true } same] =>
            ReadAt(j, same) is ({ Name: Arrays.Store, Parts: [var before, var written, _] }, var array)
            && before == array && written == i,

        // a = b | ?[I]: $select(a,I) != $select(b,I)
        [{ IsEquation: true, Parts: [var a, var b] } equal, { Kind: Kind.Exists, Body.Kind: Kind.Not } differ] =>
            ReadAt(differ.Bound, differ.Body.Body) == (a, b) && !equal.FreeVariables.Contains(differ.Bound),
        _ => false,
    };

    /// <summary>The two arrays of <c>$select(a,index) = $select(b,index)</c>.</summary>
    private static (Expr, Expr)? ReadAt(Expr index, Expr formula) =>
        formula is { IsEquation: true, Parts: [{ Name: Arrays.Select } left, { Name: Arrays.Select } right] }
        && left.Parts[1] == index && right.Parts[1] == index
            ? (left.Parts[0], right.Parts[0])
            : null;
}
