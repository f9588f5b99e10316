using CrProver.Input.Tptp;

namespace CrProver.Input.SmtLib;

/// <summary>Declares a group of datatypes that may refer to each other.</summary>
internal static class DatatypeReader
{
    /// <summary>Of the sorts within a parametric one. There is no end to them if its recursion changes them.</summary>
    private const int MostInstances = 10_000;

    /// <summary><c>(declare-datatypes ((NAME ARITY) ...) (DECLARATION ...))</c></summary>
    public static void ReadGroup(Vocabulary vocabulary, SExpression heads, SExpression bodies)
    {
        (SExpression[] names, SExpression[] arities) = TermReader.Pairs(heads, "a name and an arity, as in `(List 1)`");
        if (names.Length == 0)
            throw heads.Error(InputFault.SyntaxError, "SMT-LIB 2.6 names the datatypes here, as in `((List 1))`");
        SExpression[] declarations = bodies.AsList("a list of declarations");
        if (declarations.Length != names.Length)
            throw bodies.Unexpected($"as many declarations as there are names ({names.Length})");
        Read(vocabulary, names, Array.ConvertAll(arities, Vocabulary.ReadArity), declarations);
    }

    /// <summary><c>(declare-datatype NAME DECLARATION)</c></summary>
    public static void ReadOne(Vocabulary vocabulary, SExpression name, SExpression declaration) =>
        Read(vocabulary, [name], [Split(declaration).Parameters.Length], [declaration]);

    private static void Read(Vocabulary vocabulary, SExpression[] names, int[] arities, SExpression[] declarations)
    {
        SortSymbol[] symbols = [.. names.Select((name, i) => vocabulary.DeclareSort(name, arities[i]))];
        List<SExpression>[] members = [.. symbols.Select((symbol, i) => Define(vocabulary, symbol, declarations[i]))];
        SmtSort[] sorts = Array.ConvertAll(
            symbols, symbol => SmtSort.Of(symbol, [.. Enumerable.Range(0, symbol.Arity).Select(SmtSort.Parameter)]));
        for (int i = 0; i < sorts.Length; i++)
        {
            IEnumerable<SmtFunction> functions = sorts[i].Constructors.SelectMany(each => each.Selectors.Prepend(each));
            foreach ((SExpression place, SmtFunction function) in members[i].Zip(functions))
                vocabulary.Declare(place, function);
        }
        HashSet<SmtSort> empty = Uninhabited(sorts, symbols, names[0]);
        if (Array.FindIndex(sorts, empty.Contains) is >= 0 and var index)
            throw names[index].Error(InputFault.TypeError, "this datatype is not well-founded: it has no finite value");
    }

    private static (string[] Parameters, SExpression Constructors) Split(SExpression declaration) =>
        declaration.Items is [{ Reserved: "par" }, var parameters, var constructors]
            ? (Vocabulary.ReadParameters(parameters), constructors)
            : ([], declaration);

    /// <summary>Gives the symbol its constructors, and returns their names, each followed by its selectors'.</summary>
    private static List<SExpression> Define(Vocabulary vocabulary, SortSymbol symbol, SExpression declaration)
    {
        (string[] parameters, SExpression constructors) = Split(declaration);
        if (parameters.Length != symbol.Arity)
            throw declaration.Unexpected($"as many parameters after `par` as the arity says ({symbol.Arity})");
        if (constructors.Items.Length == 0)
            throw constructors.Unexpected("a list of constructors");
        List<SExpression> names = [];
        foreach (SExpression constructor in constructors.Items)
        {
            if (constructor.Items is not [var name, .. var selectors])
                throw constructor.Unexpected("a constructor in parentheses, as in `(nil)`");
            names.Add(name);
            symbol.Constructors.Add((Vocabulary.NewName(name), Array.ConvertAll(selectors, ReadSelector)));
        }
        return names;

        (string, SmtSort) ReadSelector(SExpression selector)
        {
            if (selector.Items is not [var name, var sort])
                throw selector.Unexpected("a selector with its sort, as in `(head Int)`");
            names.Add(name);
            return (Vocabulary.NewName(name), vocabulary.ReadSort(sort, parameters));
        }
    }

    private static HashSet<SmtSort> Uninhabited(SmtSort[] group, SortSymbol[] symbols, SExpression place)
    {
        // Only a sort that mentions the group can be empty.
        HashSet<SortSymbol> own = [.. symbols];
        bool IsOpen(SmtSort sort) => own.Contains(sort.Symbol) || Array.Exists(sort.Arguments, IsOpen);
        HashSet<SmtSort> empty = [.. group];
        for (Queue<SmtSort> unseen = new(group); unseen.TryDequeue(out SmtSort? sort);)
        {
            foreach (SmtSort part in sort.Parts.Where(part => IsOpen(part) && empty.Add(part)))
                unseen.Enqueue(part);
            if (empty.Count > group.Length + MostInstances || sort.Spelling.Length > SmtSort.LongestSpelling / 2)
                throw place.Error(InputFault.Inappropriate, "a datatype's recursion must keep its parameters");
        }
        bool HasValue(SmtSort sort) => sort.IsDatatype
            ? Array.Exists(sort.Constructors, constructor => !Array.Exists(constructor.Parameters, empty.Contains))
            : !sort.Parts.Any(empty.Contains);
        while (empty.RemoveWhere(HasValue) > 0)
            continue;
        return empty;
    }
}
