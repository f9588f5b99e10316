using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>
/// The values of a model, as ground terms: numbers, distinct objects, and constructor terms and arrays of values.
/// Each value has just one term, so two are equal just if their handles are.
/// </summary>
internal sealed class ValueSpace
{
    private readonly Dictionary<Term, Term[]> elements;
    private readonly Dictionary<Term, Constructor[]> constructors = [];
    private readonly Dictionary<Term, double> sizes = [];
    private readonly Dictionary<(Term Type, int Height), bool> inhabited = [];
    private readonly Dictionary<(Term Type, long), Term> numbered = [];
    private readonly Dictionary<Symbol, Term> keys = [];

    /// <param name="domains">The sizes of the sorts. Its bank becomes the model's.</param>
    public ValueSpace(FiniteModel domains)
        : this(domains, domains.Terms, domains.Signature, [])
    {
        ILookup<Term, Symbol> named =
            FiniteModel.DistinctObjects(Signature).ToLookup(symbol => Signature[symbol].ResultType());
        foreach ((Term sort, int size) in domains.Sizes.Where(domain => domain.Key != Signature.Types?.Boolean))
            elements[sort] = [.. named[sort].Select(one => Terms.Make(one)), .. Add(sort, size - named[sort].Count())];
    }

    private ValueSpace(FiniteModel domains, TermBank terms, Signature signature, Dictionary<Term, Term[]> elements)
    {
        (Domains, Terms, Signature, this.elements) = (domains, terms, new Signature(signature), elements);
        Arrays = new ArrayValues(this);
    }

    /// <summary>Its signature lacks the elements that the problem does not name.</summary>
    public FiniteModel Domains { get; }

    public Signature Signature { get; }

    public TermBank Terms { get; }

    public ArrayValues Arrays { get; }

    /// <summary>Whether a model chooses the type's elements: it is no number, datatype, tuple or array.</summary>
    public static bool IsSort(Term type, Signature signature, TermBank terms) => type.IsNone
        || (signature.Numbers?.IsNumeric(type) != true
            && signature[terms.Head(type)] is { IsTuple: false, Theory: TheorySymbol.None });

    public ValueSpace Copy() => new(Domains, new TermBank(Terms), Signature, new(elements));

    public bool IsSort(Term type) => IsSort(type, Signature, Terms);

    public bool IsNumeric(Term type) => Signature.Numbers?.IsNumeric(type) == true;

    public Term Number(Rational value, Term type) => Terms.Make(Signature.Numbers!.Number(value, type));

    public Term Boolean(bool truth) =>
        Signature.AddBooleanTerms(Terms) is var types && truth ? types.True : types.False;

    /// <summary>Orders the values of a type, and numbers by their size.</summary>
    public (Rational, int) Rank(Term value) => (Signature[Terms.Head(value)].Value, value.Handle);

    /// <summary>Of a sort. One that the problem lacks has a single element.</summary>
    public Term[] Elements(Term sort) => elements.TryGetValue(sort, out Term[]? known) ? known
        : elements[sort] = sort == Signature.Types?.Boolean ? [Boolean(false), Boolean(true)] : Add(sort, 1);

    /// <summary>Of a datatype or a tuple type. Any other has none.</summary>
    public Constructor[] ConstructorsOf(Term type) =>
        constructors.TryGetValue(type, out Constructor[]? known) ? known : constructors[type] = FindConstructors(type);

    /// <summary>The arguments of a constructor term that are no types.</summary>
    public Term[] FieldsOf(Term value) => [.. new Typing(Signature, Terms).TermArguments(value)];

    /// <summary>How many values the type has. An astronomical number counts as infinite.</summary>
    public double Size(Term type)
    {
        // A type that is met again on the way is recursive.
        if (!sizes.TryAdd(type, double.PositiveInfinity))
            return sizes[type];
        return sizes[type] = IsSort(type) ? Elements(type).Length
            : IsNumeric(type) ? double.PositiveInfinity
            : ArrayOf(type) is { } array
                ? (Size(array.Element) is > 1 and var each ? Math.Pow(each, Size(array.Index)) : 1)
            : ConstructorsOf(type).Sum(Size);
    }

    /// <summary>A value for each n below the size, all different, and simple ones first.</summary>
    public Term Nth(Term type, long n) => IsSort(type) ? Elements(type)[n]
        : IsNumeric(type) ? Number(n, type)
        : numbered.TryGetValue((type, n), out Term known) ? known
        : numbered[(type, n)] = ArrayOf(type) is { } array ? NthArray(array, n) : NthConstructed(type, n);

    /// <summary>The value that a head has where nothing speaks for another.</summary>
    public Term FirstFor(Term head) => Signature[Terms.Head(head)].Kind == SymbolKind.Predicate
        ? Term.None
        : Nth(new Typing(Signature, Terms).TypeOf(head), 0);

    /// <summary>
    /// The head, on the variables 0, 1 and so on, whose definition gives an application its value. A selector must
    /// stand on a constructor, and a division is taken to be by 0.
    /// </summary>
    public Term KeyOf(Term application) => KeyOf(Terms.Head(application), Terms.Arguments(application));

    /// <param name="arguments">At least the types, or the argument of a selector.</param>
    public Term KeyOf(Symbol symbol, ReadOnlySpan<Term> arguments)
    {
        if (keys.TryGetValue(symbol, out Term key))
            return key;
        SymbolInfo info = Signature[symbol];
        if (info.Theory == TheorySymbol.Selector)
            return Terms.Make(symbol, KeyOf(Terms.Head(arguments[0]), []));
        if (info.Type?.TypeArity > 0)
            return Terms.Make(symbol, [.. arguments[..info.Type.TypeArity], .. Term.Variables(info.TermArity)]);
        return keys[symbol] = info.Operation.Divides()
            ? Terms.Make(symbol, Term.Variable(0), Number(0, info.ArgumentType(1)))
            : Terms.Make(symbol, Term.Variables(info.Arity));
    }

    /// <summary>The definition of a key by a body alone.</summary>
    public SymbolDefinition Define(Term key, Body body)
    {
        Term[] types = new Typing(Signature, Terms).VariableTypes([new Literal(key, positive: true)]);
        return new SymbolDefinition(key, Term.Variables(types.Length), types, body);
    }

    private ArrayType? ArrayOf(Term type) => Signature.Arrays?.Of(type);

    private Term[] Add(Term sort, int count)
    {
        SymbolType? type = sort.IsNone ? null : new([], sort);
        return Array.ConvertAll(
            [.. ElementNames.Unused(Signature, Terms, sort).Take(count)],
            name => Terms.Make(Signature.Add(new SymbolInfo(name, 0, SymbolKind.DistinctObject, Type: type))));
    }

    private Constructor[] FindConstructors(Term type)
    {
        if (Signature.Datatypes?.ConstructorsOf(type) is [_, ..] declared)
            return Array.ConvertAll(declared, one => new Constructor(one, [], Signature[one].ArgumentTypes()));
        if (type.IsNone || !Signature[Terms.Head(type)].IsTuple)
            return [];
        Term[] members = [.. Terms.Arguments(type)];
        Symbol tuple =
            Signature.Uninterpreted.First(one => Signature[one].IsTuple && Signature[one].TermArity == members.Length);
        return [new Constructor(tuple, members, members)];
    }

    private double Size(Constructor constructor) =>
        constructor.Fields.Aggregate(1.0, (size, type) => size * Size(type));

    /// <summary>How deeply constructors must be nested to make a value of all these types.</summary>
    private int Height(params Term[] types) =>
        Enumerable.Range(0, int.MaxValue).First(height => Array.TrueForAll(types, type => HasValue(type, height)));

    private bool HasValue(Term type, int height) => ConstructorsOf(type) is not [_, ..] all
        || (inhabited.TryGetValue((type, height), out bool known) ? known : inhabited[(type, height)] = height > 0
            && Array.Exists(all, one => Array.TrueForAll(one.Fields, field => HasValue(field, height - 1))));

    /// <summary>Takes the last digit off n, in the base that is the type's size.</summary>
    private Term Digit(Term type, ref long n)
    {
        (n, long digit) = Size(type) > n ? (0, n) : Math.DivRem(n, (long)Size(type));
        return Nth(type, digit);
    }

    private Term NthArray(ArrayType type, long n)
    {
        Dictionary<Term, Term> entries = [];
        if (Size(type.Element) > n)
            return Arrays.Of(type, Nth(type.Element, n), entries);

        // The last digit is the value at all indexes but a few, and the others say by how much those differ from it.
        long size = (long)Size(type.Element), first = n % size;
        for (long index = 0; (n /= size) > 0; index++)
            entries[Nth(type.Index, index)] = Nth(type.Element, (first + n) % size);
        return Arrays.Of(type, Nth(type.Element, first), entries);
    }

    /// <summary>This ends, since either n has passed some constructors, or the fields are of lower types.</summary>
    private Term NthConstructed(Term type, long n)
    {
        foreach (Constructor one in ConstructorsOf(type)
            .OrderBy(one => (double.IsInfinity(Size(one)), Height(one.Fields))))
        {
            if (n >= Size(one))
            {
                n -= (long)Size(one);
                continue;
            }
            var fields = new Term[one.Fields.Length];
            foreach (int place in Enumerable.Range(0, fields.Length).OrderBy(place => Height(one.Fields[place])))
                fields[place] = Digit(one.Fields[place], ref n);
            return Terms.Make(one.Symbol, [.. one.TypeArguments, .. fields]);
        }
        throw new ArgumentOutOfRangeException(nameof(n));
    }

    /// <param name="Fields">Their types.</param>
    internal sealed record Constructor(Symbol Symbol, Term[] TypeArguments, Term[] Fields);
}
