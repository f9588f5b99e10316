using CrProver.Checker.Arithmetic;
using CrProver.Checker.Syntax;

namespace CrProver.Checker.Types;

/// <summary>The three numeric types, their numbers, and the typing of the defined symbols.</summary>
internal sealed class Numbers(ExprBank bank, Signature signature)
{
    private readonly Dictionary<string, (Fraction Value, Expr Type)> byName = [];

    /// <summary>The same, for copies of the bank and the signature.</summary>
    public Numbers(ExprBank bank, Signature signature, Numbers original)
        : this(bank, signature) => byName = new(original.byName);

    public Expr Int { get; } = bank.Primitive(Kind.Type, "$int", signature.OfTypes);

    public Expr Rat { get; } = bank.Primitive(Kind.Type, "$rat", signature.OfTypes);

    public Expr Real { get; } = bank.Primitive(Kind.Type, "$real", signature.OfTypes);

    public bool IsNumeric(Expr? type) => type == Int || type == Rat || type == Real;

    /// <summary>The spelling gives the type: <c>2</c>, <c>2/1</c> and <c>2.0</c>.</summary>
    public Expr Number(string numeral) => Number(
        Numeral.Value(numeral, Numeral.MaxComputedDigits),
        numeral.Contains('/') ? Rat : numeral.AsSpan().ContainsAny(".eE") ? Real : Int);

    /// <summary>One distinct object for each value and type.</summary>
    public Expr Number(Fraction value, Expr type)
    {
        string name = type == Real ? $"{value}".Replace("/", ".0/", StringComparison.Ordinal) + ".0"
            : type == Rat && value.IsInteger ? $"{value}/1"
            : $"{value}";
        byName[name] = (value, type);
        return bank.Make(Kind.Function, name, []);
    }

    /// <summary>Of a number. A real with no decimal numeral is written as <c>$quotient(1.0,3.0)</c>.</summary>
    public Fraction? ValueOf(Expr term) => term is { Name: "$quotient", Parts: [var above, var below] }
        ? OfNumeral(above) is { } a && OfNumeral(below) is { Sign: not 0 } b ? a / b : null
        : OfNumeral(term);

    public Expr Apply(string name, params Expr[] arguments) =>
        bank.Make(Operations.IsPredicate(name) ? Kind.Atom : Kind.Function, name, arguments);

    /// <summary>Null if the name is not one of arithmetic. The arguments must all have one numeric type.</summary>
    public Expr? TypeOf(string name, Expr[] arguments)
    {
        if (Operations.Arity(name) == 0)
            return byName.GetValueOrDefault(name).Type;
        if (arguments.Length != Operations.Arity(name) || !IsNumeric(arguments[0].Type))
            throw new Rejection($"it is ill-typed: {name} needs {Operations.Arity(name)} of $int, $rat or $real");
        Expr type = Signature.Expect(name, arguments[^1], arguments[0].Type!).Type!;
        return name switch
        {
            _ when Operations.IsPredicate(name) => signature.Boolean,
            "$to_int" => Int,
            "$to_rat" => Rat,
            "$to_real" => Real,
            "$quotient" when type == Int => Rat,
            _ => type,
        };
    }

    private Fraction? OfNumeral(Expr term) => byName.GetValueOrDefault(term.Name).Value;
}
