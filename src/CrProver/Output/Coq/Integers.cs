using CrProver.Logic;

namespace CrProver.Output.Coq;

/// <summary>
/// <c>$int</c> is Coq's <c>Z</c>. A symbol that takes or gives a <c>$rat</c> or a <c>$real</c> gets no meaning, so the
/// theorem is about every one.
/// </summary>
internal static class Integers
{
    /// <summary>The theorem holds for every such function, so it says nothing of a division by 0.</summary>
    public const string ByZero = "by_zero", TypeOfByZero = "Division -> Z -> Z";

    /// <summary>Whether it is a number or an operation that has to do with integers alone.</summary>
    public static bool Has(Signature signature, SymbolInfo symbol) => symbol.Operation != Operation.None
        && Array.TrueForAll(symbol.Type!.Parameters, type => type == signature.Numbers!.Int)
        && (symbol.Operation.IsPredicate() || symbol.Type.Result == signature.Numbers!.Int);

    public static bool HasDivision(Signature signature) => signature.Numbers is not null
        && signature.Uninterpreted.Any(one => signature[one].Operation.Divides() && Has(signature, signature[one]));

    public static string NameOf(SymbolInfo symbol) => symbol.Operation switch
    {
        Operation.Number => Numeral(symbol.Value),
        Operation.Less => "Z.lt",
        Operation.LessEq => "Z.le",
        Operation.Greater => "Z.gt",
        Operation.GreaterEq => "Z.ge",
        Operation.Sum => "Z.add",
        Operation.Difference => "Z.sub",
        Operation.Product => "Z.mul",
        Operation.Uminus => "Z.opp",
        Operation.Abs => "Z.abs",
        Operation.IsInt or Operation.IsRat => "is_whole",
        var operation => operation.Divides() ? $"divide {ByZero} {operation.Name()[1..]}" : "rounded",
    };

    public static string Numeral(Rational value) => value.Sign < 0 ? $"({value})" : $"{value}";
}
