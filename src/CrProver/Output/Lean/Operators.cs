using CrProver.Logic;
using CrProver.Output.ProofTerms;

namespace CrProver.Output.Lean;

/// <summary>
/// <c>$int</c> and <c>$rat</c> are Lean's <c>Int</c> and <c>Rat</c>. A symbol that takes or gives a <c>$real</c> gets
/// no meaning, so the theorem is about every one. <c>Numbers.lean</c> defines the operations.
/// </summary>
internal sealed class Operators(Assistant assistant)
{
    private Numbers Numbers => assistant.Props.Signature.Numbers!;

    /// <summary>Whether it is the name of an operation in the prelude, or of a division by 0.</summary>
    public static bool IsWord(string name) => name is ['i', 'n', 't', '_', ..] or ['r', 'a', 't', '_', ..]
        && Operations.Named($"${name[4..].Replace("_by_zero", "", StringComparison.Ordinal)}") != Operation.None;

    public bool Has(SymbolInfo symbol) => symbol.Operation != Operation.None
        && symbol.Type!.Result != Numbers.Real && !symbol.Type.Parameters.Contains(Numbers.Real);

    /// <summary>What the prelude's names for a type start with.</summary>
    public string Stem(Term type) => type == Numbers.Int ? "int" : "rat";

    /// <summary>Such as <c>rat_floor</c>.</summary>
    public string Word(SymbolInfo symbol) => $"{Stem(symbol.Type!.Parameters[0])}_{symbol.Operation.Name()[1..]}";

    public string Numeral(Rational value, Term type) =>
        $"({value.Numerator}{(value.IsInteger ? "" : $" / {value.Denominator}")} : {TypeName(type)})";

    public string NameOf(SymbolInfo symbol, Syntax text)
    {
        if (symbol.Operation == Operation.Number)
            return Numeral(symbol.Value, symbol.Type!.Result);
        string type = TypeName(symbol.Type!.Parameters[0]);
        return symbol.Operation switch
        {
            Operation.Less => $"@LT.lt {type} _",
            Operation.LessEq => $"@LE.le {type} _",
            Operation.Greater => $"@GT.gt {type} _",
            Operation.GreaterEq => $"@GE.ge {type} _",
            Operation.Sum => $"@HAdd.hAdd {type} {type} {type} _",
            Operation.Difference => $"@HSub.hSub {type} {type} {type} _",
            Operation.Product => $"@HMul.hMul {type} {type} {type} _",
            Operation.Uminus => $"@Neg.neg {type} _",
            Operation.IsRat => "always",
            Operation.IsInt when type == "Int" => "always",
            _ when symbol.Operation.Divides() => $"divide {ByZero(symbol, text)} {Division(symbol)}",
            _ => IsIdentity(symbol) ? "unchanged" : Word(symbol),
        };
    }

    /// <summary>Whether it rounds an integer, or converts a number to its own type.</summary>
    public bool IsIdentity(SymbolInfo symbol) => symbol.Type!.Parameters[0] == Numbers.Int
        ? symbol.Operation is >= Operation.Floor and <= Operation.ToInt
        : symbol.Operation == Operation.ToRat;

    /// <summary>The parameter that says what a division gives at the divisor 0.</summary>
    public string ByZero(SymbolInfo division, Syntax text)
    {
        string name = $"{Word(division)}_by_zero";
        assistant.Unnamed[name] = $"{TypeName(division.Type!.Parameters[0])} → {TypeName(division.Type.Result)}";
        return text.Cite(name);
    }

    /// <summary>What it gives at any other.</summary>
    public string Division(SymbolInfo division) => Word(division) switch
    {
        "int_quotient_e" => "Int.ediv",
        "int_quotient_t" => "Int.tdiv",
        "int_quotient_f" => "Int.fdiv",
        "int_remainder_e" => "Int.emod",
        "int_remainder_t" => "Int.tmod",
        "int_remainder_f" => "Int.fmod",
        var word => word,
    };

    private string TypeName(Term type) => type == Numbers.Int ? "Int" : "Rat";
}
