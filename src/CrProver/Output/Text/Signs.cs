using CrProver.Logic;

namespace CrProver.Output.Text;

/// <summary>Chooses the signs by which binary operations are written between their arguments.</summary>
internal static class Signs
{
    private static readonly (string Sign, string[] Names)[] Customary =
    [
        ("+", ["add", "plus", "sum", "addition"]),
        ("*", ["mul", "mult", "multiply", "times", "product", "multiplication", "op"]),
        ("-", ["sub", "minus", "subtract", "difference"]),
        ("/", ["div", "divide", "rd", "right_division"]),
        ("\\", ["ld", "left_division"]),
        ("⊔", ["join", "lub", "least_upper_bound"]),
        ("⊓", ["meet", "glb", "greatest_lower_bound"]),
        ("∪", ["union"]),
        ("∩", ["intersection"]),
        ("∘", ["compose", "composition"]),
        ("@", ["apply"]),
    ];

    private static readonly string[] Spare = ["*", "∘", "⋆", "⊕", "⊗", "⊙"];

    /// <param name="isAlgebra">Whether an operation gets a sign even if its name suggests none.</param>
    public static OrderedDictionary<Symbol, string> For(Signature signature, IEnumerable<Symbol> used, bool isAlgebra)
    {
        HashSet<string> taken = signature.Numbers is null ? [] : ["+", "*", "-", "/"];
        OrderedDictionary<Symbol, string> signs = [];
        Symbol[] binary = [.. used.Distinct().Where(symbol => signature[symbol] is
            { Kind: SymbolKind.Function, TermArity: 2, IsIntroduced: false, IsTuple: false, Name: not ['$', ..] })];
        foreach (Symbol symbol in binary)
        {
            if (Array.Find(Customary, usual => usual.Names.Contains(signature[symbol].Name)).Sign is { } sign
                && taken.Add(sign))
            {
                signs[symbol] = sign;
            }
        }

        // A name says more than an arbitrary sign, unless it is a mere letter or two.
        Symbol[] others = [.. binary.Except(signs.Keys).Where(symbol => IsOperation(signature[symbol].Type))];
        bool isLetter = others is [var only] && signature[only].Name.Length <= 2;
        if (isAlgebra ? others.Length <= 3 : isLetter && used.Contains(Symbol.Equality))
            Array.ForEach(others, symbol => signs[symbol] = Array.Find(Spare, taken.Add)!);
        return signs;
    }

    private static bool IsOperation(SymbolType? type) =>
        type is null || Array.TrueForAll(type.Parameters[type.TypeArity..], parameter => parameter == type.Result);
}
