using CrProver.Input.Tptp.Typed;
using CrProver.Logic;

namespace CrProver.Input.Tptp;

/// <summary>Fills a signature from the text, and holds each name to the arity and kind of its first use.</summary>
internal sealed class SymbolTable(Signature signature, TermBank terms, VariableScope variables)
{
    private readonly Dictionary<Spelling, Symbol> bySpelling = [];
    private Dictionary<Rational, Symbol>? byValue;
    private Spelling? firstNumber;
    private Abbreviator? abbreviator;
    private SymbolTable? earlier;

    /// <summary>Takes over once the problem has turned out to be typed.</summary>
    public TypeChecker? Checker { get; private set; } = signature.IsTyped ? new(signature, terms, variables) : null;

    /// <summary>Takes over from the table that has filled the original of its signature.</summary>
    public void GoOnFrom(SymbolTable table) =>
        (earlier, firstNumber, byValue) = (table, table.firstNumber, table.byValue is null ? null : new(table.byValue));

    /// <param name="statements">Those so far, which are given their types.</param>
    public TypedParser TypedParserFor(Scanner scanner, List<InputFormula> statements)
    {
        if (Checker is null)
        {
            if (firstNumber is { } number)
                throw Beyond.Number(number);
            Checker = new TypeChecker(signature, terms, variables);
            for (int i = 0; i < statements.Count; i++)
                statements[i] = PlainStatements.WithTypes(statements[i], terms, Checker.Types.Individual);
        }
        return new TypedParser(scanner, Checker, abbreviator ??= new Abbreviator(Checker));
    }

    public Symbol Resolve(Spelling spelling, int arity, SymbolKind kind)
    {
        if (!bySpelling.TryGetValue(spelling, out Symbol symbol))
            bySpelling.Add(spelling, symbol = FindOrAdd(spelling.ToName(), arity, kind));
        SymbolInfo known = signature[symbol];
        return known.Arity == arity && known.Kind == kind ? symbol : throw Clash(spelling, arity, kind, symbol);
    }

    /// <summary>Untyped, a number is a distinct object. The first spelling of a value is its name.</summary>
    public Symbol ResolveNumber(Spelling number)
    {
        firstNumber ??= number;
        if (Checker is not null)
            throw Beyond.Number(number);
        if (bySpelling.TryGetValue(number, out Symbol symbol))
            return symbol;
        Rational value = Numeral.Of(number);
        if (!(byValue ??= []).TryGetValue(value, out symbol))
            byValue.Add(value, symbol = FindOrAdd(Numeral.Name(number), 0, SymbolKind.DistinctObject));
        return bySpelling[number] = symbol;
    }

    private Symbol FindOrAdd(string name, int arity, SymbolKind kind) =>
        signature.TryFind(name, out Symbol symbol) && !signature[symbol].IsIntroduced
            ? symbol
            : signature.Add(new SymbolInfo(name, arity, kind));

    private static string Describe(int arity, SymbolKind kind) => (arity, kind) switch
    {
        (0, SymbolKind.Predicate) => "a proposition",
        (0, _) => "a constant",
        (_, SymbolKind.Predicate) => $"a predicate of arity {arity}",
        _ => $"a function of arity {arity}",
    };

    private InputException Clash(Spelling spelling, int arity, SymbolKind kind, Symbol symbol)
    {
        SymbolInfo known = signature[symbol];
        string elsewhere = (earlier?.bySpelling ?? []).Concat(bySpelling).First(use => use.Value == symbol).Key.Place;
        string rule = known.Kind == kind
            ? "a symbol has one arity, so correct the arguments or rename one of the two"
            : "a symbol is either a predicate or a function, so rename one of the two";
        return spelling.Error(
            InputFault.SemanticError,
            $"`{spelling}` is {Describe(arity, kind)} here, but {Describe(known.Arity, known.Kind)} "
            + $"at {elsewhere}: {rule}");
    }
}
