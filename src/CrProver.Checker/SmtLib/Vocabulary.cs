namespace CrProver.Checker.SmtLib;

/// <summary>The sorts and functions that a script has declared.</summary>
/// <param name="onPop">Is given what takes each declaration back.</param>
internal sealed class Vocabulary(Action<Action> onPop)
{
    private readonly Dictionary<string, FunctionSymbol> functions = [];

    private readonly Dictionary<string, SortSymbol> sorts = new()
    {
        ["Bool"] = new(0, Sort.Bool),
        ["Int"] = new(0, Sort.Int),
        ["Real"] = new(0, Sort.Real),
        ["Array"] = new(2, new Sort("Array", Sort.Parameters(2))),
    };

    public FunctionSymbol? Find(string name) => functions.GetValueOrDefault(name);

    /// <summary>None, unless it is a datatype.</summary>
    public List<Constructor> ConstructorsOf(Sort sort) => sorts[sort.Head].Constructors;

    public Sort SortOf(Sexp written, string[]? parameters = null)
    {
        Room.Descend();
        (Sexp head, Sexp[] arguments) =
            written.Items is [var first, _, ..] ? (first, written.Items[1..]) : (written, []);
        if (arguments.Length == 0 && Array.IndexOf(parameters ?? [], head.Symbol) is >= 0 and int index)
            return Sort.Parameters(index + 1)[index];
        return sorts.TryGetValue(head.Symbol, out SortSymbol? symbol) && symbol.Arity == arguments.Length
            && parameters?.Contains(head.Text) != true
            ? symbol.Sort.At(Array.ConvertAll(arguments, argument => SortOf(argument, parameters)))
            : throw head.Fault($"there is no sort {head.Text} of arity {arguments.Length}");
    }

    public T Declare<T>(Sexp place, T symbol)
        where T : FunctionSymbol
    {
        if (TheorySymbols.Has(symbol.Name))
            throw place.Fault($"{symbol.Name} belongs to a theory");
        Add(functions, place, symbol.Name, symbol);
        return symbol;
    }

    public SortSymbol DeclareSort(Sexp name, int arity, Sort? meaning = null)
    {
        var symbol = new SortSymbol(arity, meaning ?? new Sort(name.Symbol, Sort.Parameters(arity)));
        Add(sorts, name, name.Symbol, symbol);
        return symbol;
    }

    /// <summary>An arity is null if only the parameters tell it.</summary>
    public void DeclareDatatypes((Sexp Name, int? Arity, Sexp Body)[] group)
    {
        var datatypes = Array.ConvertAll(group, each =>
        {
            (string[] parameters, Sexp constructors) =
                each.Body.List is [{ Text: "par" }, var names, var list] ? (names.Symbols(), list) : ([], each.Body);
            return parameters.Length == (each.Arity ?? parameters.Length) && constructors.List.Length > 0
                ? (Symbol: DeclareSort(each.Name, parameters.Length), parameters, constructors.Items)
                : throw each.Body.Fault("a datatype needs its declared number of parameters, and a constructor");
        });
        foreach ((SortSymbol datatype, string[] parameters, Sexp[] constructors) in datatypes)
            datatype.Constructors.AddRange(constructors.Select(each => Constructor(each, datatype.Sort, parameters)));
    }

    private Constructor Constructor(Sexp written, Sort datatype, string[] parameters)
    {
        if (written.List is not [var name, .. var fields])
            throw written.Fault("expected a constructor");
        Selector[] selectors = Array.ConvertAll((written with { Items = fields }).Bindings(), field =>
            Declare(field.Value, new Selector(field.Name, datatype, SortOf(field.Value, parameters))));
        return Declare(name, new Constructor(name.Symbol, datatype, selectors));
    }

    private void Add<T>(Dictionary<string, T> table, Sexp place, string name, T meaning)
    {
        if (!table.TryAdd(name, meaning))
            throw place.Fault($"{name} is declared already");
        onPop(() => table.Remove(name));
    }
}
