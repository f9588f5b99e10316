namespace CrProver.Checker.Syntax;

/// <summary>
/// <c>![Xs]: (p(Xs) &lt;=&gt; A)</c> or <c>![Xs]: f(Xs) = t</c>. The arguments are distinct variables, and the value
/// has no other free variable.
/// </summary>
internal sealed record Definition(Expr Head, Expr Value)
{
    public static Definition Of(Expr formula)
    {
        Expr matrix = formula.Matrix;
        Rejection.Require(
            (matrix.Kind == Kind.Iff || matrix.IsEquation) && matrix.Parts[0].IsUninterpreted,
            "a definition must be ![Xs]: (p(Xs) <=> A) or c = t");
        (Expr head, Expr value) = (matrix.Parts[0], matrix.Parts[1]);
        Rejection.Require(head.HasDistinctVariables, $"the arguments of {head.Name} must be distinct variables");
        if (value.FreeVariables.Except(head.Parts).FirstOrDefault() is { } free)
            throw new Rejection($"{head.Name} lacks the argument {free}");
        return new Definition(head, value);
    }
}
