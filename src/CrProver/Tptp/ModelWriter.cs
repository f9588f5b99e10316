using CrProver.Logic;
using CrProver.Models;

namespace CrProver.Tptp;

/// <summary>Prints a finite model, as docs/models.md describes.</summary>
internal static class ModelWriter
{
    /// <summary>One TPTP formula.</summary>
    public static void Write(TextWriter writer, FiniteModel model)
    {
        var text = new ModelText(model);
        writer.Write("fof(model,interpretation,\n");
        writer.Write($"    ( ![X]: ({string.Join(" | ", text.Elements.Select(element => $"X = {element}"))})");
        foreach (Symbol symbol in text.Symbols)
        {
            if (text.TableOf(symbol) is not { } table)
            {
                writer.Write($"\n    & {text.DefinitionOf(symbol)}");
                continue;
            }
            (string name, int arity) = (model.Signature[symbol].Name, model.Signature[symbol].Arity);
            foreach (int[] tuple in AllTuples(arity, model.Size))
            {
                string arguments = string.Join(',', tuple.Select(element => text.Elements[element]));
                string term = arity == 0 ? name : $"{name}({arguments})";
                if (text.IsPredicate(symbol))
                    writer.Write($"\n    & {(table(tuple) == 1 ? "" : "~")}{term}");
                else
                    writer.Write($"\n    & {term} = {text.Elements[table(tuple)]}");
            }
        }
        writer.Write(" )).\n");
    }

    /// <summary>
    /// Tables for people: a column for each value of the last argument, and a row for those of the others.
    /// </summary>
    public static void WriteTables(TextWriter writer, FiniteModel model)
    {
        var text = new ModelText(model);

        // Without quotes, unless the problem's own objects could then be mistaken for something else.
        List<string> elements = FiniteModel.DistinctObjects(model.Signature).Count > 0
            ? text.Elements
            : text.Elements.ConvertAll(element => element.Trim('"'));
        writer.Write($"domain: {string.Join(", ", elements)}\n");
        bool wasLine = false;
        foreach (Symbol symbol in text.Symbols.OrderBy(symbol => Math.Min(1, model.Signature[symbol].Arity)))
        {
            (string name, int arity) = (model.Signature[symbol].Name, model.Signature[symbol].Arity);
            writer.Write(wasLine && arity == 0 ? "" : "\n");
            wasLine = arity == 0;
            if (text.TableOf(symbol) is not { } table)
                writer.Write($"{text.DefinitionOf(symbol)}\n");
            else if (arity == 0 && text.IsPredicate(symbol))
                writer.Write($"{name} is {(table([]) == 1 ? "true" : "false")}\n");
            else if (arity == 0)
                writer.Write($"{name} = {elements[table([])]}\n");
            else
                WriteGrid(writer, model.Signature[symbol], table, elements);
        }
    }

    private static void WriteGrid(TextWriter writer, SymbolInfo symbol, Func<int[], int> table, List<string> elements)
    {
        List<string> values = symbol.Kind == SymbolKind.Predicate ? ["F", "T"] : elements;
        int width = elements.Max(element => element.Length);
        int margin = Math.Max(symbol.Name.Length, ((width + 1) * (symbol.Arity - 1)) - 1);
        string Cells(IEnumerable<string> cells) => string.Join(' ', cells.Select(cell => cell.PadLeft(width)));

        writer.Write($"{symbol.Name.PadLeft(margin)} | {Cells(elements)}\n");
        writer.Write($"{new string('-', margin)}-+{new string('-', (width + 1) * elements.Count)}\n");
        foreach (int[] row in AllTuples(symbol.Arity - 1, elements.Count))
        {
            writer.Write(Cells(row.Select(element => elements[element])).PadLeft(margin));
            writer.Write($" | {Cells(elements.Select((_, last) => values[table([.. row, last])]))}\n");
        }
    }

    /// <summary>One array, which changes from step to step.</summary>
    private static IEnumerable<int[]> AllTuples(int arity, int size)
    {
        (int[] tuple, int[] extents) = (new int[arity], Tuples.Cube(arity, size));
        do
            yield return tuple;
        while (Tuples.Next(tuple, extents));
    }
}
