using CrProver.Logic;

namespace CrProver.Input.Tptp;

/// <summary>Refusals of TPTP that is legal, but beyond first-order logic with types.</summary>
internal static class Beyond
{
    private const string HigherOrder = "higher-order", NonClassical = "non-classical";

    public static InputException Word(Spelling word) => word.Error(InputFault.Inappropriate, word.ToString() switch
    {
        "$true" or "$false" or "$ite" or "$let" =>
            $"{word} as a term is supported only in a tff; between formulas, a fof has <=>",
        "$distinct" => "$distinct is supported only as an atom of a fof or a tff",
        "$int" or "$rat" or "$real" => $"{word} is supported only as a type in a tff",
        "$array" => "$array is supported only as a type in a tff",
        "$select" or "$store" or "$const" => $"{word} is supported only in a formula of a tff",
        var name when Operations.Named(name) != Operation.None =>
            $"{word} is arithmetic, which is supported only in a formula of a tff",
        ['$', '$', ..] => $"the system symbol {word} is not supported",
        _ => $"the defined symbol {word} is not supported here",
    });

    public static InputException Number(Spelling number) => number.Error(
        InputFault.Inappropriate,
        $"in a typed problem, the number {number} is arithmetic, which a cnf or a fof cannot hold: "
        + $"write a tff, or '{number}' for a plain constant, or \"{number}\" for a distinct object");

    /// <summary>For the token at which a typed term, formula or type should start. Null if it is no TPTP.</summary>
    public static InputException? At(Scanner scanner) => scanner.Token switch
    {
        Token.DollarWord => Word(scanner.Spelling),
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
