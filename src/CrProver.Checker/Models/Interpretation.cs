using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Models;

/// <summary>The value of a symbol on elements, of which some may be <see cref="Evaluator.Unknown"/>.</summary>
internal delegate int Meaning(ReadOnlySpan<int> arguments);

/// <summary>A printed finite model. Elements are numbered from 0, and truth values are 0 and 1.</summary>
internal sealed class Interpretation
{
    private readonly Dictionary<Expr, int> elements = [];
    private readonly Dictionary<Symbol, Dictionary<long, int>> tables = [];
    private readonly Dictionary<Symbol, (Meaning Meaning, int Depth)> complete = [];
    private readonly IdleArguments idle;

    public Interpretation(Expr formula, ExprBank bank, Effort effort)
    {
        Effort = effort;
        List<Expr> conjuncts = formula.Operands(Kind.And);
        Expr domain = conjuncts[0];
        Require(
            domain.Kind == Kind.ForAll && domain.Body.Operands(Kind.Or).TrueForAll(option =>
                option is { IsEquation: true, Parts: [var variable, { IsDistinctObject: true } element] }
                && variable == domain.Bound && elements.TryAdd(element, elements.Count)),
            "a model must start with its domain, as ![X]: (X = \"1\" | X = \"2\")");
        idle = new IdleArguments(bank, elements.Keys.First());
        foreach (Expr conjunct in conjuncts.Skip(1))
        {
            if (conjunct.Kind is Kind.ForAll or Kind.Iff)
                Define(Definition.Of(conjunct));
            else if (Literal.Of(conjunct) is { Atom.IsUninterpreted: true } fact)
                Enter(fact.Atom, fact.IsPositive ? 1 : 0);
            else if (conjunct is { IsEquation: true, Parts: [{ IsUninterpreted: true } left, var right] })
                Enter(left, Element(right));
            else
                throw new Rejection($"{conjunct} is neither a table's entry nor a definition");
        }
    }

    public int Size => elements.Count;

    public Effort Effort { get; }

    public int Element(Expr term) => elements.TryGetValue(term, out int element)
        ? element
        : throw new Rejection($"{term} is no element of the domain");

    public Func<int> Compile(Expr closed) => new Evaluator(this).Compile(idle.Fill(closed));

    /// <summary>The meaning of an application's symbol, which must be total by now, and how deep it recurses.</summary>
    public (Meaning Meaning, int Depth) Of(Expr application)
    {
        Symbol symbol = application.Symbol;
        if (complete.TryGetValue(symbol, out (Meaning, int) known))
            return known;
        if (!tables.TryGetValue(symbol, out Dictionary<long, int>? entries))
            throw new Rejection($"the model gives no value to {symbol}");
        if (entries.Count != Math.Pow(Size, symbol.Arity))
            throw new Rejection($"the table of {symbol} lacks an entry");
        int[] table = new int[entries.Count];
        foreach ((long place, int value) in entries)
            table[place] = value;
        return complete[symbol] = (LookUp, 0);

        int LookUp(ReadOnlySpan<int> arguments) =>
            Place(arguments) is >= 0 and var place ? table[place] : Evaluator.Unknown;
    }

    private long Place(ReadOnlySpan<int> arguments)
    {
        long place = 0;
        foreach (int argument in arguments)
        {
            if (argument == Evaluator.Unknown)
                return -1;
            place = (place * Size) + argument;
        }
        return place;
    }

    private void Enter(Expr application, int value)
    {
        Symbol symbol = application.Symbol;
        if (Math.Pow(Size, symbol.Arity) > int.MaxValue)
            throw new Rejection($"the table of {symbol} lacks an entry");
        if (!tables.TryGetValue(symbol, out Dictionary<long, int>? entries))
            tables[symbol] = entries = [];
        if (complete.ContainsKey(symbol) || !entries.TryAdd(Place(Array.ConvertAll(application.Parts, Element)), value))
            throw new Rejection($"{application} is given a value twice");
    }

    // The value is compiled before the symbol is known, so no definition can be circular.
    private void Define(Definition definition)
    {
        Symbol symbol = definition.Head.Symbol;
        int depth = 1 + definition.Value.Depth + definition.Value.Subexpressions()
            .Max(part => part.IsUninterpreted ? Of(part).Depth : 0);
        Require(depth <= ExprBank.MaxDepth, $"definitions are nested deeper than the limit of {ExprBank.MaxDepth}");
        Expr value = idle.Fill(definition.Value);
        Meaning meaning = new Evaluator(this).Function(definition.Head.Parts, value);
        if (tables.ContainsKey(symbol) || !complete.TryAdd(symbol, (meaning, depth)))
            throw new Rejection($"{symbol} is given a value twice");
        idle.Note(definition.Head, value);
    }
}
