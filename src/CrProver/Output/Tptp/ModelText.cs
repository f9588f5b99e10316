using CrProver.Logic;
using CrProver.Search.FiniteModels;

namespace CrProver.Output.Tptp;

/// <summary>The names of a model's elements, and the definitions that stand for tables that would be huge.</summary>
internal sealed class ModelText
{
    private const int SmallTable = 256, CellsPerEntry = 4, LargeDomain = 1024;

    private readonly FiniteModel model;
    private readonly TptpText text;
    private readonly Dictionary<Term, List<string>> elements = [];
    private readonly HashSet<Term> withConstants = [];

    public ModelText(FiniteModel model, SolutionFormat format = SolutionFormat.Two)
    {
        (this.model, text) = (model, new TptpText(model.Signature, model.Terms));
        ILookup<Term, string> objects = FiniteModel.DistinctObjects(model.Signature)
            .ToLookup(symbol => model.Signature[symbol].ResultType(), symbol => model.Signature[symbol].Name);
        foreach ((Term type, int size) in model.Sizes)
        {
            List<string> names = elements[type] = [.. objects[type]];
            if (format == SolutionFormat.Three && !IsIndividual(type) && names.Count < size)
                withConstants.Add(type);
            IEnumerable<string> unused = HasConstants(type)
                ? Enumerable.Range(1, int.MaxValue).Select(number => ConstantOf(type, number))
                    .Where(name => !model.Signature.TryFind(name, out _))
                : ElementNames.Unused(model.Signature, model.Terms, type);
            names.AddRange(unused.Take(size - names.Count));
        }
    }

    /// <summary>The types whose domains are to be printed. Everyone knows that of <c>$o</c>.</summary>
    public IEnumerable<Term> Types => model.Sizes.Keys.Where(type => type != model.Signature.Types?.Boolean);

    /// <summary>The symbols to print, in order. A distinct object stands for itself.</summary>
    public IEnumerable<Symbol> Symbols =>
        model.Values.Keys.Where(symbol => model.Signature[symbol].Kind != SymbolKind.DistinctObject);

    public List<string> ElementsOf(Term type) => elements[type];

    /// <summary>Whether some of its elements are no distinct objects, so that they must be said to differ.</summary>
    public bool HasConstants(Term type) => withConstants.Contains(type);

    /// <summary>For each argument, the elements that it may be.</summary>
    public List<string>[] ArgumentsOf(Symbol symbol) =>
        Array.ConvertAll(model.Signature[symbol].ArgumentTypes(), ElementsOf);

    public List<string> ResultsOf(Symbol function) => ElementsOf(model.Signature[function].ResultType());

    /// <summary>A variable as a quantifier binds it.</summary>
    public string Bound(string variable, Term type) => type.IsNone ? variable : $"{variable}:{text.Of(type)}";

    /// <summary>Those of the types, of the symbols, and of the elements that the problem does not name.</summary>
    /// <param name="others">Symbols that have their values elsewhere.</param>
    public IEnumerable<string> Declarations(IEnumerable<Symbol> others)
    {
        IEnumerable<string> ofElements =
            from type in Types
            where type != model.Signature.Types!.Individual
            from element in elements[type]
            where !model.Signature.TryFind(element, out _)
            select $"{element}: {text.Of(type)}";
        return model.Signature.TypeSymbols.Concat(model.Values.Keys.Concat(others).OrderBy(symbol => symbol.Id))
            .Where(text.NeedsDeclaration).Select(text.Declaration).Concat(ofElements);
    }

    /// <summary>The symbol's table, or null if it is to be printed by <see cref="DefinitionOf"/>.</summary>
    public Func<int[], int>? TableOf(Symbol symbol)
    {
        double cells = Tuples.Count(Array.ConvertAll(model.Signature[symbol].ArgumentTypes(), model.SizeOf));
        bool IsWorthListing(int entries) => cells <= Math.Max(SmallTable, (double)CellsPerEntry * entries);
        return model[symbol] switch
        {
            Table table when IsLargeSet(symbol, table) => null,
            Table table when IsWorthListing(table.Cells.Length) || !(IsPredicate(symbol) || IsConstant(table.Cells)) =>
                tuple => table[tuple],
            PatternSet patterns when IsWorthListing(patterns.Count) =>
                tuple => patterns.Evaluate(tuple, Budget.Unlimited()),
            _ => null,
        };
    }

    public bool IsPredicate(Symbol symbol) => model.Signature[symbol].Kind == SymbolKind.Predicate;

    public string DefinitionOf(Symbol symbol)
    {
        SymbolInfo info = model.Signature[symbol];
        IEnumerable<Term> parameters = (model[symbol] as Definition)?.Parameters
            ?? Enumerable.Range(0, info.Arity).Select(Term.Variable);
        string[] variables = [.. parameters.Select(parameter => text.Of(parameter))];
        List<string>[] domains = ArgumentsOf(symbol);
        string body = model[symbol] switch
        {
            Definition { Formula: { } formula } => $"({text.Of(formula)})",
            Definition definition => text.Of(definition.Term),
            PatternSet patterns => Any(patterns.Patterns.Select(pattern => Instances(pattern, domains))),
            Table table when IsLargeSet(symbol, table) => Members(table.Cells, domains[0]),
            Table table when IsPredicate(symbol) => Cases(table.Extents, table.Cells, domains, position: 0),
            var constant => ResultsOf(symbol)[((Table)constant).Cells[0]],
        };
        string binder = string.Join(',', variables.Zip(info.ArgumentTypes(), Bound));
        string head = $"{info.Name}({string.Join(',', variables)})";
        return $"![{binder}]: ({head} {(IsPredicate(symbol) ? "<=>" : "=")} {body})";
    }

    /// <summary>A reader keeps each entry of a table, but all lists of elements share their equations.</summary>
    private bool IsLargeSet(Symbol symbol, Table table) => table.Extents is [> LargeDomain and var extent]
        && IsPredicate(symbol) && extent == ArgumentsOf(symbol)[0].Count;

    private bool IsIndividual(Term type) => type.IsNone || type == model.Signature.Types!.Individual;

    /// <summary>To the TPTP every distinct object is of type <c>$i</c>, so its tools refuse any other.</summary>
    private string ConstantOf(Term type, int number)
    {
        string stem = model.Signature[model.Terms.Head(type)].Name;
        string suffix = model.Terms.Arity(type) == 0 ? "" : $"{model.Sizes.IndexOf(type)}_";
        string name = $"d_{(stem is ['\'', .. string quoted, _] ? quoted : stem)}_{suffix}{number}";
        return name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_') ? name : $"'{name}'";
    }

    /// <summary>Lists the members of a set, or the other elements if those are fewer.</summary>
    private static string Members(int[] cells, List<string> domain)
    {
        if (IsConstant(cells))
            return cells[0] == 1 ? "$true" : "$false";
        int listed = 2 * cells.AsSpan().Count(1) <= cells.Length ? 1 : 0;
        string list = string.Join(" | X0 = ", domain.Where((_, element) => cells[element] == listed));
        return listed == 1 ? $"(X0 = {list})" : $"~(X0 = {list})";
    }

    private static string Instances(int[] pattern, List<string>[] domains) => All(Enumerable.Range(0, pattern.Length)
        .Where(i => pattern[i] != ~i)
        .Select(i => $"X{i} = {(pattern[i] >= 0 ? domains[i][pattern[i]] : $"X{~pattern[i]}")}"));

    /// <summary>
    /// A decision tree for the part of a table in which the arguments before this position have values.
    /// </summary>
    private static string Cases(int[] extents, ArraySegment<int> cells, List<string>[] domains, int position)
    {
        if (IsConstant(cells))
            return cells[0] == 1 ? "$true" : "$false";
        int extent = extents[position], length = cells.Count / extent;
        List<string> cases = [];
        for (int element = 0; element < extent; element++)
        {
            string rest = Cases(extents, cells.Slice(element * length, length), domains, position + 1);
            IEnumerable<string> tests = element < extent - 1 || extent == domains[position].Count
                ? [$"X{position} = {domains[position][element]}"]
                : domains[position].Take(element).Select(other => $"X{position} != {other}");
            if (rest != "$false")
                cases.Add(All(rest == "$true" ? tests : tests.Append(rest)));
        }
        return Any(cases);
    }

    private static bool IsConstant(ReadOnlySpan<int> cells) => !cells.ContainsAnyExcept(cells[0]);

    private static string All(IEnumerable<string> operands) => Join(" & ", "$true", [.. operands]);

    private static string Any(IEnumerable<string> operands) => Join(" | ", "$false", [.. operands]);

    private static string Join(string connective, string neutral, string[] operands) => operands switch
    {
        [] => neutral,
        [string only] => only,
        _ => $"({string.Join(connective, operands)})",
    };
}
