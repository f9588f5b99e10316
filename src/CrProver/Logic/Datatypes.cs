namespace CrProver.Logic;

/// <summary>
/// The algebraic datatypes of a signature. They take no type arguments. A constructor's fields are its parameters, and
/// places count from 0.
/// </summary>
internal sealed class Datatypes(Signature signature, Datatypes? original = null)
{
    private readonly OrderedDictionary<Term, Symbol[]> constructors =
        original is null ? [] : new(original.constructors);

    private readonly Dictionary<(Symbol Constructor, int Place), Symbol> selectors =
        original is null ? [] : new(original.selectors);

    private readonly Dictionary<Symbol, (Symbol Constructor, int Place)> fields =
        original is null ? [] : new(original.fields);

    /// <summary>In the order of their declarations.</summary>
    public IEnumerable<Term> Sorts => constructors.Keys;

    public bool Has(Term type) => constructors.ContainsKey(type);

    /// <summary>In the order of their declarations. Another kind of type has none.</summary>
    public Symbol[] ConstructorsOf(Term type) => constructors.GetValueOrDefault(type, []);

    /// <summary>Null if none is declared.</summary>
    public Symbol? SelectorOf(Symbol constructor, int place) =>
        selectors.TryGetValue((constructor, place), out Symbol selector) ? selector : null;

    public (Symbol Constructor, int Place) FieldOf(Symbol selector) => fields[selector];

    public void AddSort(Symbol symbol, Term sort)
    {
        signature.Interpret(symbol, TheorySymbol.Datatype);
        constructors.Add(sort, []);
    }

    public void AddConstructor(Symbol constructor)
    {
        signature.Interpret(constructor, TheorySymbol.Constructor);
        Term sort = signature[constructor].Type!.Result;
        constructors[sort] = [.. constructors[sort], constructor];
    }

    public void AddSelector(Symbol selector, Symbol constructor, int place)
    {
        signature.Interpret(selector, TheorySymbol.Selector);
        selectors.Add((constructor, place), selector);
        fields.Add(selector, (constructor, place));
    }
}
