namespace CrProver.Logic;

/// <summary>
/// The numeric types of a signature, and their numbers and operations, which are added as they are needed.
/// </summary>
internal sealed class Numbers
{
    private readonly Signature signature;
    private readonly Dictionary<(Operation, Term Type, Rational), Symbol> symbols = [];

    public Numbers(Signature signature, TermBank terms)
    {
        Term kind = signature.MakeTyped(terms).Kind;
        Term Sort(string name) =>
            terms.Make(signature.Add(new SymbolInfo(name, 0, SymbolKind.Type, Type: new([], kind))));
        (this.signature, Int, Rat, Real) = (signature, Sort("$int"), Sort("$rat"), Sort("$real"));
    }

    /// <summary>The same, for a copy of the signature.</summary>
    public Numbers(Signature copy, Numbers original) =>
        (signature, symbols, Int, Rat, Real) = (copy, new(original.symbols), original.Int, original.Rat, original.Real);

    public Term Int { get; }

    public Term Rat { get; }

    public Term Real { get; }

    public bool IsNumeric(Term type) => type == Int || type == Rat || type == Real;

    public Term Wider(Term type, Term other) => type == Int || other == Real ? other : type;

    /// <summary>One symbol for each value and type, however it was written. Its name is how TPTP prints it.</summary>
    public Symbol Number(Rational value, Term type)
    {
        if (!symbols.TryGetValue((Operation.Number, type, value), out Symbol symbol))
        {
            string name = type == Int ? value.ToString()
                : type == Rat ? NumberText.OfRational(value)
                : NumberText.OfReal(value);
            var info = new SymbolInfo(name, 0, SymbolKind.DistinctObject, Type: new([], type));
            symbol = signature.Add(info with { Operation = Operation.Number, Value = value });
            symbols[(Operation.Number, type, value)] = symbol;
        }
        return symbol;
    }

    /// <param name="type">Of its arguments.</param>
    public Symbol Operator(Operation operation, Term type)
    {
        if (!symbols.TryGetValue((operation, type, 0), out Symbol symbol))
        {
            var whole = new SymbolType([.. Enumerable.Repeat(type, operation.Arity())], ResultOf(operation, type));
            SymbolKind kind = operation.IsPredicate() ? SymbolKind.Predicate : SymbolKind.Function;
            var info = new SymbolInfo(operation.Name(), operation.Arity(), kind, Type: whole);
            symbols[(operation, type, 0)] = symbol = signature.Add(info with { Operation = operation });
        }
        return symbol;
    }

    /// <summary>The number or the operation that another copy of the signature describes so.</summary>
    public Symbol Like(SymbolInfo other) => other.Operation == Operation.Number
        ? Number(other.Value, other.Type!.Result)
        : Operator(other.Operation, other.Type!.Parameters[0]);

    /// <summary>Adds those that a search may bring in, since it ranks its symbols before it starts.</summary>
    public void AddOperators()
    {
        for (Operation operation = Operation.Less; operation <= Operation.ToReal; operation++)
            Array.ForEach([Int, Rat, Real], type => Operator(operation, type));
    }

    private Term ResultOf(Operation operation, Term type) => operation switch
    {
        _ when operation.IsPredicate() => signature.Types!.Boolean,
        Operation.ToInt => Int,
        Operation.ToRat => Rat,
        Operation.ToReal => Real,
        Operation.Quotient when type == Int => Rat,
        _ => type,
    };
}
