namespace CrProver.Checker.Syntax;

/// <summary>An atom or its negation. <c>s = t</c> equals <c>t = s</c>, yet keeps its sides in their order.</summary>
internal readonly record struct Literal(Expr Atom, bool IsPositive)
{
    public Literal Dual => new(Atom, !IsPositive);

    /// <summary>Whether it is <c>$false</c> or <c>t != t</c>.</summary>
    public bool IsAbsurd => !IsPositive && (Atom.IsEquation ? Atom.Parts[0] == Atom.Parts[1] : Atom.Name == "$true");

    /// <summary>The literal that a formula is, if it is one.</summary>
    public static Literal? Of(Expr formula) => formula switch
    {
        { Kind: Kind.Atom } => new Literal(formula, true),
        { Kind: Kind.Not, Body.Kind: Kind.Atom } => new Literal(formula.Body, false),
        _ => null,
    };

    public bool Equals(Literal other) => IsPositive == other.IsPositive && (Atom == other.Atom
        || (Atom.IsEquation && other.Atom.IsEquation
            && Atom.Parts[0] == other.Atom.Parts[1] && Atom.Parts[1] == other.Atom.Parts[0]));

    public override int GetHashCode() => (IsPositive ? 1 : 0)
        + (2 * (Atom.IsEquation ? HashCode.Combine(Atom.Parts[0].Id) + HashCode.Combine(Atom.Parts[1].Id) : Atom.Id));

    public override string ToString() => IsPositive ? $"{Atom}" : $"~{Atom}";
}
