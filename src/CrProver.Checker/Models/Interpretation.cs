using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Models;

/// <summary>The value of a symbol on elements, of which some may be <see cref="Evaluator.Unknown"/>.</summary>
internal delegate int Meaning(ReadOnlySpan<int> arguments);

/// <summary>A printed finite model. Truth values are 0 and 1.</summary>
internal sealed class Interpretation
{
    private readonly Dictionary<Symbol, Dictionary<long, int>> tables = [];
    private readonly Dictionary<Symbol, (Meaning Meaning, int Depth)> complete = [];
    private readonly Dictionary<Symbol, Listing> listings = [];
    private readonly IdleArguments idle;

    public Interpretation(Expr formula, ExprBank bank, Effort effort)
    {
        Effort = effort;
        List<Expr> conjuncts = formula.Operands(Kind.And);
        Domains = new Domains(bank);
        int start = conjuncts.TakeWhile(Domains.TryAdd).Count();
        Require(
            start > 0 || bank.Signature is not null,
            "a model must start with its domain, as ![X]: (X = \"1\" | X = \"2\")");
        idle = new IdleArguments(bank, Domains);
        foreach (Expr conjunct in conjuncts.Skip(start).Where(conjunct => conjunct != bank.True))
        {
            if (conjunct.Kind is Kind.ForAll or Kind.Iff)
                Define(conjunct);
            else if (Literal.Of(conjunct) is { Atom.IsUninterpreted: true } fact)
                Enter(fact.Atom, fact.IsPositive ? 1 : 0);
            else if (conjunct is { IsEquation: true, Parts: [{ IsUninterpreted: true } left, var right] })
                Enter(left, Domains.Element(right));
            else
                throw new Rejection($"{conjunct} is neither a table's entry nor a definition");
        }
    }

    public Domains Domains { get; }

    public Effort Effort { get; }

    public Func<int> Compile(Expr closed) => new Evaluator(this).Compile(idle.Fill(closed));

    /// <summary>The meaning of an application's symbol, which must be total by now, and how deep it recurses.</summary>
    public (Meaning Meaning, int Depth) Of(Expr application)
    {
        Symbol symbol = application.Symbol;
        if (complete.TryGetValue(symbol, out (Meaning, int) known))
            return known;
        if (!tables.TryGetValue(symbol, out Dictionary<long, int>? entries))
            throw new Rejection($"the model gives no value to {symbol}");
        int[] sizes = SizesOf(application);
        if (entries.Count != sizes.Aggregate(1L, (count, size) => count * size))
            throw new Rejection($"the table of {symbol} lacks an entry");
        int[] table = new int[entries.Count];
        foreach ((long place, int value) in entries)
            table[place] = value;
        return complete[symbol] = (LookUp, 0);

        int LookUp(ReadOnlySpan<int> arguments) =>
            Place(arguments, sizes) is >= 0 and var place ? table[place] : Evaluator.Unknown;
    }

    public Listing? ListingOf(Expr formula) => listings.GetValueOrDefault(formula.Symbol);

    /// <summary>Where a tuple stands in a table, or -1 if some argument is unknown.</summary>
    public static long Place(ReadOnlySpan<int> arguments, int[] sizes)
    {
        long place = 0;
        for (int i = 0; i < arguments.Length; i++)
        {
            if (arguments[i] == Evaluator.Unknown)
                return -1;
            place = (place * sizes[i]) + arguments[i];
        }
        return place;
    }

    private int[] SizesOf(Expr application) =>
        Array.ConvertAll(application.Parts, Domains.SizeFor) is var sizes
        && sizes.Aggregate(1.0, (count, size) => count * size) <= int.MaxValue
            ? sizes
            : throw new Rejection($"the table of {application.Symbol} lacks an entry");

    private void Enter(Expr application, int value)
    {
        Symbol symbol = application.Symbol;
        long place = Place(Array.ConvertAll(application.Parts, Domains.Element), SizesOf(application));
        if (!tables.TryGetValue(symbol, out Dictionary<long, int>? entries))
            tables[symbol] = entries = [];
        if (complete.ContainsKey(symbol) || !entries.TryAdd(place, value))
            throw new Rejection($"{application} is given a value twice");
    }

    private void Define(Expr formula)
    {
        if (formula.Matrix is { Kind: Kind.Iff, Parts: [var head, var value] }
            && Listing.Of(head, value, Domains, Effort) is { } listing)
        {
            Give(head.Symbol, listing.ValueOn, depth: 1);
            listings[head.Symbol] = listing;
        }
        else
        {
            Define(Definition.Of(formula));
        }
    }

    // The value is compiled before the symbol is known, so no definition can be circular.
    private void Define(Definition definition)
    {
        Symbol symbol = definition.Head.Symbol;
        Array.ForEach(definition.Head.Parts, parameter => Domains.SizeFor(parameter));
        int depth = 1 + definition.Value.Depth + definition.Value.Subexpressions()
            .Max(part => part.IsUninterpreted ? Of(part).Depth : 0);
        if (depth > Room.MaxDepth)
            throw Room.Exceeded("definitions are", Room.MaxDepth);
        Expr value = idle.Fill(definition.Value);
        Give(symbol, new Evaluator(this).Function(definition.Head.Parts, value), depth);
        idle.Note(definition.Head, value);
    }

    private void Give(Symbol symbol, Meaning meaning, int depth)
    {
        if (tables.ContainsKey(symbol) || !complete.TryAdd(symbol, (meaning, depth)))
            throw new Rejection($"{symbol} is given a value twice");
    }
}
