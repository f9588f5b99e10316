using CrProver.Input.Tptp;

namespace CrProver.Input.SmtLib;

/// <summary>The sorts and the functions in scope, in the order of their declarations.</summary>
internal sealed class Vocabulary
{
    private readonly OrderedDictionary<string, SortSymbol> sorts = [];
    private readonly OrderedDictionary<string, SmtFunction> functions = [];

    /// <summary>To set it to an earlier value forgets what has been declared since.</summary>
    public (int Sorts, int Functions) Mark
    {
        get => (sorts.Count, functions.Count);
        set
        {
            while (sorts.Count > value.Sorts)
                sorts.RemoveAt(sorts.Count - 1);
            while (functions.Count > value.Functions)
                functions.RemoveAt(functions.Count - 1);
        }
    }

    public IEnumerable<SmtFunction> Functions => functions.Values;

    public SmtFunction? Find(string name) => functions.GetValueOrDefault(name);

    /// <summary>The symbol at a place where it gets a meaning.</summary>
    public static string NewName(SExpression name)
    {
        // The standard forbids it, and spellings rely on that.
        string symbol = name.AsSymbol("a name");
        return symbol.Contains('\\') ? throw name.Error(InputFault.SyntaxError, "a symbol cannot hold a `\\`") : symbol;
    }

    public static int ReadArity(SExpression arity) => arity.AsCount("an arity", byte.MaxValue);

    public SortSymbol DeclareSort(SExpression name, int arity, SmtSort? meaning = null)
    {
        var sort = new SortSymbol(NewName(name), arity) { Meaning = meaning };
        return SmtSort.BuiltIn(sort.Name) is null && sorts.TryAdd(sort.Name, sort)
            ? sort
            : throw name.Error(InputFault.SemanticError, $"there is a sort {SExpression.Quote(sort.Name)} already");
    }

    public SmtFunction Declare(SExpression place, SmtFunction function)
    {
        function.Rank = functions.Count;
        return Operators.IsOperator(function.Name) ? throw Taken(place, "a theory's symbol")
            : functions.TryAdd(function.Name, function) ? function
            : throw Taken(place, "declared already");
    }

    /// <param name="parameters">The names that stand for <see cref="SmtSort.Parameter"/>s.</param>
    public SmtSort ReadSort(SExpression sort, string[]? parameters = null)
    {
        (SExpression head, SExpression[] arguments) =
            sort.Items is [var first, _, ..] ? (first, sort.Items[1..]) : (sort, []);
        if (head.Reserved == "_" && arguments.Length > 0)
            throw Unsupported.Theory(arguments[0]) ?? sort.Unexpected("a sort");
        string name = head.AsSymbol("a sort");
        if (parameters is not null && arguments.Length == 0 && Array.IndexOf(parameters, name) is >= 0 and var position)
            return SmtSort.Parameter(position);
        SortSymbol symbol = sorts.GetValueOrDefault(name) ?? SmtSort.BuiltIn(name) ?? throw Unsupported.Theory(head)
            ?? head.Error(InputFault.SemanticError, $"the sort {SExpression.Quote(name)} is not declared");
        Arguments.RequireCount(head, arguments.Length, symbol.Arity, symbol.Arity);
        return SmtSort.Of(symbol, Array.ConvertAll(arguments, argument => ReadSort(argument, parameters)));
    }

    /// <summary>The names in <c>(A B)</c>, for <see cref="ReadSort"/>.</summary>
    public static string[] ReadParameters(SExpression list)
    {
        SExpression[] names = list.AsList("a list of sort parameters");
        RequireDifferent(names);
        return Array.ConvertAll(names, NewName);
    }

    /// <summary>For the names that one binder binds.</summary>
    public static void RequireDifferent(SExpression[] names)
    {
        HashSet<string> seen = [];
        if (Array.Find(names, name => !seen.Add(NewName(name))) is { } again)
            throw again.Error(InputFault.SemanticError, $"{SExpression.Quote(again.Text)} is bound twice here");
    }

    private static InputException Taken(SExpression name, string how) =>
        name.Error(InputFault.SemanticError, $"{SExpression.Quote(name.Text)} is {how}: choose another name");
}
