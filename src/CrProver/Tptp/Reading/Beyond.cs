namespace CrProver.Tptp.Reading;

/// <summary>Refusals of TPTP that is legal, but beyond first-order logic with types.</summary>
internal static class Beyond
{
    private const string HigherOrder = "higher-order", NonClassical = "non-classical";

    public static InputException Word(Spelling word) => word.Error(InputFault.Inappropriate, word.ToString() switch
    {
        "$true" or "$false" or "$ite" or "$let" =>
            $"{word} as a term is supported only in a tff; between formulas, a fof has <=>",
        "$distinct" => "$distinct is supported only as an atom of a fof or a tff",
        "$int" or "$rat" or "$real" or "$less" or "$lesseq" or "$greater" or "$greatereq" or "$is_int" or "$is_rat"
            or "$uminus" or "$sum" or "$difference" or "$product" or "$quotient" or "$quotient_e" or "$quotient_t"
            or "$quotient_f" or "$remainder_e" or "$remainder_t" or "$remainder_f" or "$floor" or "$ceiling"
            or "$truncate" or "$round" or "$to_int" or "$to_rat" or "$to_real" =>
            $"{word} is arithmetic, which is not supported",
        ['$', '$', ..] => $"the system symbol {word} is not supported",
        _ => $"the defined symbol {word} is not supported here",
    });

    public static InputException Number(Spelling number) => number.Error(
        InputFault.Inappropriate,
        $"in a typed problem, the number {number} is arithmetic, which is not supported: "
        + $"write '{number}' for a plain constant, or \"{number}\" for a distinct object");

    /// <summary>For the token at which a typed term, formula or type should start. Null if it is no TPTP.</summary>
    public static InputException? At(Scanner scanner) => scanner.Token switch
    {
        Token.DollarWord => Word(scanner.Spelling),
        Token.Integer or Token.Fraction => Number(scanner.Spelling),

        // Why3 writes a negative number as (- 1).
        Token.Minus when scanner.Peek(1) is Token.Integer or Token.Fraction =>
            Refuse(scanner, "a negative number", "arithmetic"),
        _ => scanner.Rest switch
        {
            [(byte)'^' or (byte)'@', ..] => Refuse(scanner, $"`{scanner.Spelling}`", HigherOrder),
            [(byte)'{', ..] or [(byte)'[' or (byte)'<', (byte)'.', ..] =>
                Refuse(scanner, "this operator", NonClassical),
            [(byte)'<', (byte)'<', ..] => Refuse(scanner, "`<<`", "subtyped"),
            _ => null,
        },
    };

    /// <summary>For the token after a typed term or formula.</summary>
    public static InputException? After(Scanner scanner) =>
        scanner.Rest is [(byte)'@', ..] ? Refuse(scanner, "`@`", HigherOrder) : null;

    private static InputException Refuse(Scanner scanner, string what, string kind) =>
        scanner.Spelling.Error(InputFault.Inappropriate, $"{what} is {kind} input, which is not supported");
}
