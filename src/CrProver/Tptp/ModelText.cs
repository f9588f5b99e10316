using System.Globalization;
using CrProver.Logic;
using CrProver.Models;

namespace CrProver.Tptp;

/// <summary>The names of a model's elements, and the definitions that stand for tables that would be huge.</summary>
internal sealed class ModelText
{
    private const int SmallTable = 256, CellsPerEntry = 4;

    private readonly FiniteModel model;
    private readonly TptpText text;

    public ModelText(FiniteModel model)
    {
        (this.model, text) = (model, new TptpText(model.Signature, model.Terms));
        Elements = FiniteModel.DistinctObjects(model.Signature).ConvertAll(symbol => model.Signature[symbol].Name);
        for (int number = 1; Elements.Count < model.Size; number++)
        {
            string name = string.Create(CultureInfo.InvariantCulture, $"\"{number}\"");
            if (!model.Signature.TryFind(name, out _))
                Elements.Add(name);
        }
    }

    public List<string> Elements { get; }

    /// <summary>The symbols to print, in order. A distinct object stands for itself.</summary>
    public IEnumerable<Symbol> Symbols =>
        model.Values.Keys.Where(symbol => model.Signature[symbol].Kind != SymbolKind.DistinctObject);

    /// <summary>The symbol's table, or null if it is to be printed by <see cref="DefinitionOf"/>.</summary>
    public Func<int[], int>? TableOf(Symbol symbol)
    {
        double cells = Math.Pow(model.Size, model.Signature[symbol].Arity);
        bool IsWorthListing(int entries) => cells <= Math.Max(SmallTable, (double)CellsPerEntry * entries);
        return model[symbol] switch
        {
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
        string variables = string.Join(',', parameters.Select(parameter => text.Of(parameter)));
        string body = model[symbol] switch
        {
            Definition { Formula: { } formula } => $"({text.Of(formula)})",
            Definition definition => text.Of(definition.Term),
            PatternSet patterns => Any(patterns.Patterns.Select(Instances)),
            Table table when IsPredicate(symbol) => Cases(table.Extents, table.Cells, position: 0),
            var constant => Elements[((Table)constant).Cells[0]],
        };
        return $"![{variables}]: ({info.Name}({variables}) {(IsPredicate(symbol) ? "<=>" : "=")} {body})";
    }

    private string Instances(int[] pattern) => All(Enumerable.Range(0, pattern.Length)
        .Where(i => pattern[i] != ~i)
        .Select(i => $"X{i} = {(pattern[i] >= 0 ? Elements[pattern[i]] : $"X{~pattern[i]}")}"));

    /// <summary>
    /// A decision tree for the part of a table in which the arguments before this position have values.
    /// </summary>
    private string Cases(int[] extents, ArraySegment<int> cells, int position)
    {
        if (IsConstant(cells))
            return cells[0] == 1 ? "$true" : "$false";
        int extent = extents[position], length = cells.Count / extent;
        List<string> cases = [];
        for (int element = 0; element < extent; element++)
        {
            string rest = Cases(extents, cells.Slice(element * length, length), position + 1);
            IEnumerable<string> tests = element < extent - 1 || extent == model.Size
                ? [$"X{position} = {Elements[element]}"]
                : Elements.Take(element).Select(other => $"X{position} != {other}");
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
