using CrProver.Logic;
using CrProver.Output.Tptp;
using CrProver.Search.FiniteModels;

namespace CrProver.Output.Text;

/// <summary>A finite model's tables: a column for each value of the last argument, and a row for the others.</summary>
internal sealed class ModelTables(FiniteModel model)
{
    /// <summary>A predicate is listed if its grid would have this many entries of one kind for each other.</summary>
    private const int Sparseness = 2, LineWidth = 100;

    private readonly ModelText text = new(model);
    private readonly Dictionary<Term, List<string>> elements = [];

    // Without quotes, unless the problem's own objects could then be mistaken for something else.
    private readonly bool hasQuotes = FiniteModel.DistinctObjects(model.Signature)
        .Exists(symbol => model.Signature[symbol].ResultType() != model.Signature.Types?.Boolean);

    /// <summary>Null for grids alone. Otherwise a table that says little gives way to a sentence.</summary>
    public IReadOnlyDictionary<Symbol, string>? Signs { get; init; }

    public static void Write(TextWriter writer, FiniteModel model) => new ModelTables(model).Write(writer);

    public List<string> ElementsOf(Term type) =>
        CollectionsMarshal.GetValueRefOrAddDefault(elements, type, out _) ??= Name(type);

    public void Write(TextWriter writer)
    {
        foreach (Term type in text.Types)
        {
            string ofType = type.IsNone ? "" : $" of {model.Signature[model.Terms.Head(type)].Name}";
            writer.Write($"domain{ofType}: {string.Join(", ", ElementsOf(type))}\n");
        }
        (Symbol Symbol, string? Sentence)[] entries =
        [
            .. from symbol in text.Symbols
               let name = model.Signature[symbol].Name
               let sentence = SentenceOn(symbol)
               where sentence != $"{name} = {name}"
               select (symbol, sentence),
        ];
        bool wasLine = false;
        foreach ((Symbol symbol, string? sentence) in entries.OrderBy(
            entry => model.Signature[entry.Symbol].Arity == 0 ? 0 : entry.Sentence is null ? 2 : 1))
        {
            writer.Write(wasLine && sentence is not null ? "" : "\n");
            wasLine = sentence is not null;
            if (sentence is null && text.TableOf(symbol) is { } table)
                WriteGrid(writer, symbol, table);
            else
                writer.Write($"{sentence ?? text.DefinitionOf(symbol)}\n");
        }
    }

    private static string Tuple(IEnumerable<string> members) =>
        members.ToArray() is var all && all.Length == 1 ? all[0] : $"({string.Join(", ", all)})";

    /// <summary>Lines of a list, broken between its items.</summary>
    private static string Wrapped(string start, IEnumerable<string> items)
    {
        List<string> lines = [start];
        foreach ((int index, string item) in items.Index())
        {
            lines[^1] += index == 0 ? "" : ",";
            if (lines[^1].Length + item.Length >= LineWidth)
                lines.Add("   ");
            lines[^1] += $" {item}";
        }
        return string.Join('\n', lines);
    }

    /// <summary>Beside sentences, an element of a sort goes by the first constant that stands for it.</summary>
    private List<string> Name(Term type)
    {
        List<string> names = text.ElementsOf(type)
            .ConvertAll(element => !hasQuotes && element is ['"', .. string name, _] ? name : element);
        bool usesConstants = Signs is not null && !type.IsNone && type != model.Signature.Types!.Boolean && !hasQuotes;
        foreach (Symbol symbol in usesConstants ? text.Symbols.Reverse() : [])
        {
            if (model[symbol] is Table { Extents: [] } table && model.Signature[symbol].ResultType() == type)
                names[table.Cells[0]] = model.Signature[symbol].Name;
        }
        return names;
    }

    private List<string>[] DomainsOf(Symbol symbol) =>
        Array.ConvertAll(model.Signature[symbol].ArgumentTypes(), ElementsOf);

    private List<string> ValuesOf(Symbol symbol) =>
        text.IsPredicate(symbol) ? ["F", "T"] : ElementsOf(model.Signature[symbol].ResultType());

    /// <summary>Null if the symbol needs a grid or a definition.</summary>
    private string? SentenceOn(Symbol symbol)
    {
        (string name, int arity) = (model.Signature[symbol].Name, model.Signature[symbol].Arity);
        if (arity == 0 && text.TableOf(symbol) is { } constant)
        {
            return text.IsPredicate(symbol)
                ? $"{name} is {(constant([]) == 1 ? "true" : "false")}"
                : $"{name} = {ValuesOf(symbol)[constant([])]}";
        }
        return Signs is null ? null : model[symbol] switch
        {
            Table table when table.ValueAfter([]) is int value => Always(symbol, value),
            Table table when text.IsPredicate(symbol) => ListOf(symbol, tuple => table[tuple]),
            PatternSet { Count: 0 } => Always(symbol, 0),
            PatternSet when text.TableOf(symbol) is { } table => ListOf(symbol, table),
            PatternSet patterns when DomainsOf(symbol) is var domains => Wrapped(
                $"{name} is true only of",
                patterns.Patterns.Select(pattern =>
                    Tuple(pattern.Select((each, i) => each >= 0 ? domains[i][each] : $"X{~each + 1}")))),
            _ => null,
        };
    }

    private string Always(Symbol symbol, int value) => $"{model.Signature[symbol].Name} is always "
        + (text.IsPredicate(symbol) ? value == 1 ? "true" : "false" : ValuesOf(symbol)[value]);

    private string? ListOf(Symbol predicate, Func<int[], int> table)
    {
        const int MostCells = 1 << 22;
        List<string>[] domains = DomainsOf(predicate);
        double cells = Tuples.Count(Array.ConvertAll(domains, domain => domain.Count));
        if (cells > MostCells)
            return null;
        int holding = ModelWriter.AllTuples(domains).Count(tuple => table(tuple) == 1);
        int listed = (domains.Length == 1 && cells < 10) || 2 * holding <= cells ? 1 : 0;
        if (holding == 0 || holding == cells)
            return Always(predicate, Math.Sign(holding));
        if (domains.Length > 1 && (Sparseness + 1) * Math.Min(holding, cells - holding) > cells)
            return null;
        return Wrapped(
            $"{model.Signature[predicate].Name} is {(listed == 1 ? "true" : "false")} only of",
            ModelWriter.AllTuples(domains).Where(tuple => table(tuple) == listed)
                .Select(tuple => Tuple(tuple.Select((element, i) => domains[i][element]))));
    }

    private void WriteGrid(TextWriter writer, Symbol symbol, Func<int[], int> table)
    {
        string name = Signs?.GetValueOrDefault(symbol) ?? model.Signature[symbol].Name;
        (List<string>[] domains, List<string> values) = (DomainsOf(symbol), ValuesOf(symbol));
        int[] widths = Array.ConvertAll(domains, domain => domain.Max(element => element.Length));
        int width = Math.Max(widths[^1], values.Max(value => value.Length));
        int margin = Math.Max(name.Length, widths[..^1].Sum(each => each + 1) - 1);
        string Cells(IEnumerable<string> cells) => string.Join(' ', cells.Select(cell => cell.PadLeft(width)));

        writer.Write($"{name.PadLeft(margin)} | {Cells(domains[^1])}\n");
        writer.Write($"{new string('-', margin)}-+{new string('-', (width + 1) * domains[^1].Count)}\n");
        foreach (int[] row in ModelWriter.AllTuples(domains[..^1]))
        {
            IEnumerable<string> arguments = row.Select((element, i) => domains[i][element].PadLeft(widths[i]));
            writer.Write(string.Join(' ', arguments).PadLeft(margin));
            writer.Write($" | {Cells(domains[^1].Select((_, last) => values[table([.. row, last])]))}\n");
        }
    }
}
