namespace CrProver.Logic;

/// <summary>The symbols of a problem. A name has one arity and one kind.</summary>
internal sealed class Signature
{
    private readonly List<SymbolInfo> symbols = [];
    private readonly Dictionary<string, Symbol> byName = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> nextSuffix = new(StringComparer.Ordinal);

    public Signature()
    {
        Add(new SymbolInfo("=", 2, SymbolKind.Predicate));
        Add(new SymbolInfo("$true", 0, SymbolKind.Predicate));
    }

    /// <summary>A copy that grows on its own. The original's symbols keep their meaning in it.</summary>
    public Signature(Signature original)
    {
        symbols = [.. original.symbols];
        byName = new(original.byName, StringComparer.Ordinal);
        nextSuffix = new(original.nextSuffix, StringComparer.Ordinal);
    }

    public int Count => symbols.Count;

    /// <summary>Every symbol but equality and truth.</summary>
    public IEnumerable<Symbol> Uninterpreted => Enumerable.Range(2, Count - 2).Select(id => new Symbol(id));

    public SymbolInfo this[Symbol symbol] => symbols[symbol.Id];

    public bool TryFind(string name, out Symbol symbol) => byName.TryGetValue(name, out symbol);

    public Symbol Add(SymbolInfo info)
    {
        var symbol = new Symbol(symbols.Count);
        byName.Add(info.Name, symbol);
        symbols.Add(info);
        return symbol;
    }

    /// <summary>A symbol named by the prefix and the next number that clashes with no other name.</summary>
    public Symbol AddFresh(string prefix, int arity, SymbolKind kind)
    {
        int suffix = nextSuffix.GetValueOrDefault(prefix);
        string name;
        do
            name = $"{prefix}{suffix++}";
        while (byName.ContainsKey(name));
        nextSuffix[prefix] = suffix;
        return Add(new SymbolInfo(name, arity, kind, IsIntroduced: true));
    }
}
