namespace CrProver.Logic;

/// <summary>The symbols of a problem. Only in a typed one may two have the same name.</summary>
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
        (Types, IsPolymorphic) = (original.Types, original.IsPolymorphic);
        Whole = original.Whole;
        Numbers = original.Numbers is null ? null : new Numbers(this, original.Numbers);
        Datatypes = original.Datatypes is null ? null : new Datatypes(this, original.Datatypes);
        Arrays = original.Arrays is null ? null : new Arrays(this, original.Arrays);
    }

    /// <summary>If this has only some of a problem's symbols: all of them, whose names no fresh one may take.</summary>
    public Signature? Whole { private get; init; }

    public int Count => symbols.Count;

    /// <summary>Null in an untyped problem. Types are terms, so a typed signature goes with one bank.</summary>
    public BuiltInTypes? Types { get; private set; }

    /// <summary>Null in a problem without arithmetic.</summary>
    public Numbers? Numbers { get; private set; }

    /// <summary>Null in a problem without datatypes.</summary>
    public Datatypes? Datatypes { get; private set; }

    /// <summary>Null in a problem without arrays.</summary>
    public Arrays? Arrays { get; private set; }

    /// <summary>Whether it has datatypes or arrays, whose laws are not among the problem's clauses.</summary>
    public bool HasStructures => Datatypes is not null || Arrays is not null;

    /// <summary>Whether it has those or arithmetic. A model of its clauses alone then shows nothing.</summary>
    public bool HasTheories => Numbers is not null || HasStructures;

    public bool IsTyped => Types is not null;

    /// <summary>Whether a symbol or a quantifier has a type variable. If not, every type is a constant.</summary>
    public bool IsPolymorphic { get; set; }

    /// <summary>Every symbol but equality, truth and the types.</summary>
    public IEnumerable<Symbol> Uninterpreted => Enumerable.Range(2, Count - 2).Select(id => new Symbol(id))
        .Where(symbol => this[symbol].Kind != SymbolKind.Type);

    /// <summary>The sorts and type constructors, with <c>$i</c> and <c>$o</c>.</summary>
    public IEnumerable<Symbol> TypeSymbols => Enumerable.Range(0, Count).Select(id => new Symbol(id))
        .Where(symbol => this[symbol] is { Kind: SymbolKind.Type, Name: not "$tType" });

    public SymbolInfo this[Symbol symbol] => symbols[symbol.Id];

    /// <summary>Finds the first symbol of that name.</summary>
    public bool TryFind(string name, out Symbol symbol) => byName.TryGetValue(name, out symbol);

    public Symbol Add(SymbolInfo info)
    {
        var symbol = new Symbol(symbols.Count);
        if (!byName.TryAdd(info.Name, symbol))
            Claim(info.Name, symbol);
        symbols.Add(info);
        IsPolymorphic |= info.Type?.TypeArity > 0;
        return symbol;
    }

    /// <summary>Makes a constant a distinct object, or the other way round.</summary>
    public void ChangeKind(Symbol constant, SymbolKind kind) =>
        symbols[constant.Id] = this[constant] with { Kind = kind };

    /// <summary>Gives a free symbol its part in a datatype.</summary>
    public void Interpret(Symbol symbol, TheorySymbol theory) =>
        symbols[symbol.Id] = this[symbol] with { Theory = theory };

    /// <summary>Changes how a symbol is printed. It is not found by its new name.</summary>
    public void Respell(Symbol symbol, string name) => symbols[symbol.Id] = this[symbol] with { Name = name };

    /// <summary>Keeps a name for the user. An introduced symbol that has it gets another.</summary>
    public void Claim(string name, Symbol owner)
    {
        if (byName.TryAdd(name, owner) || this[byName[name]] is not { IsIntroduced: true } holder)
            return;
        (Symbol moved, string fresh) = (byName[name], FreshName(name[..2]));
        (symbols[moved.Id], byName[fresh], byName[name]) = (holder with { Name = fresh }, moved, owner);
    }

    /// <summary>A symbol named by the prefix and the next number that clashes with no other name.</summary>
    /// <param name="type">In a typed signature, it defaults to that of a symbol that is not declared.</param>
    public Symbol AddFresh(string prefix, int arity, SymbolKind kind, SymbolType? type = null) => Add(
        new SymbolInfo(FreshName(prefix), arity, kind, IsIntroduced: true, type ?? Types?.Default(arity, kind)));

    /// <summary>Puts the symbols so far over <c>$i</c>, and gives equality its type for a third argument.</summary>
    public BuiltInTypes MakeTyped(TermBank terms)
    {
        if (Types is not null)
            return Types;
        int untyped = Count;
        Term Sort(string name) => terms.Make(Add(new SymbolInfo(name, 0, SymbolKind.Type)));
        Types = new BuiltInTypes(Sort("$tType"), Sort("$i"), Sort("$o"));
        for (int id = 0; id < Count; id++)
        {
            SymbolInfo old = symbols[id];
            symbols[id] = old with { Type = id < untyped ? Types.Default(old.Arity, old.Kind) : new([], Types.Kind) };
        }
        var equality = new SymbolType([Term.Variable(2), Term.Variable(2), Types.Kind], Types.Boolean);
        symbols[Symbol.Equality.Id] = this[Symbol.Equality] with { Arity = 3, Type = equality };
        return Types;
    }

    public Numbers AddNumbers(TermBank terms) => Numbers ??= new Numbers(this, terms);

    public Datatypes AddDatatypes() => Datatypes ??= new Datatypes(this);

    public Arrays AddArrays() => Arrays ??= new Arrays(this);

    /// <summary>Makes <c>$o</c> a sort of terms, with its two elements.</summary>
    public BuiltInTypes AddBooleanTerms(TermBank terms)
    {
        BuiltInTypes types = Types!;
        Term Element(string name) =>
            terms.Make(Add(new SymbolInfo(name, 0, SymbolKind.DistinctObject, Type: new([], types.Boolean))));
        if (!types.HasBooleanTerms)
            types = types with { True = Element("$true"), False = Element("$false") };
        return Types = types;
    }

    private string FreshName(string prefix)
    {
        int suffix = nextSuffix.GetValueOrDefault(prefix);
        string name;
        do
            name = $"{prefix}{suffix++}";
        while (byName.ContainsKey(name) || Whole?.byName.ContainsKey(name) == true);
        nextSuffix[prefix] = suffix;
        return name;
    }
}
