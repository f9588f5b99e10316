using CrProver.Logic;
using CrProver.Search.FiniteModels;

namespace CrProver.Output.Tptp;

/// <summary>Prints a finite model, as docs/model-format.md describes.</summary>
internal static class ModelWriter
{
    /// <summary>One TPTP formula, after the declarations that it needs.</summary>
    public static void Write(TextWriter writer, FiniteModel model, SolutionFormat format = SolutionFormat.Two)
    {
        var text = new ModelText(model, format);
        bool isTyped = model.Signature.IsTyped;
        Write(writer, isTyped ? "tff" : "fof", isTyped ? text.Declarations([]) : [], Conjuncts(model, text));
    }

    public static void Write(
        TextWriter writer, string language, IEnumerable<string> declarations, IEnumerable<string> conjuncts)
    {
        foreach ((int index, string declaration) in declarations.Index())
            writer.Write($"tff(t{index + 1},type,{declaration}).\n");
        writer.Write($"{language}(model,interpretation,");
        string separator = "\n    ( ";
        foreach (string conjunct in conjuncts.DefaultIfEmpty("$true"))
        {
            writer.Write(separator);
            writer.Write(conjunct);
            separator = "\n    & ";
        }
        writer.Write(" )).\n");
    }

    public static IEnumerable<string> DomainsOf(ModelText text)
    {
        foreach (Term type in text.Types)
        {
            List<string> elements = text.ElementsOf(type);
            yield return $"![{text.Bound("X", type)}]: (X = {string.Join(" | X = ", elements)})";
            if (elements.Count > 1 && text.HasConstants(type))
                yield return $"$distinct({string.Join(',', elements)})";
        }
    }

    private static IEnumerable<string> Conjuncts(FiniteModel model, ModelText text)
    {
        foreach (string domain in DomainsOf(text))
            yield return domain;
        foreach (Symbol symbol in text.Symbols)
        {
            if (text.TableOf(symbol) is not { } table)
            {
                yield return text.DefinitionOf(symbol);
                continue;
            }
            (string name, List<string>[] domains) = (model.Signature[symbol].Name, text.ArgumentsOf(symbol));
            foreach (int[] tuple in AllTuples(domains))
            {
                string arguments = string.Join(',', tuple.Select((element, i) => domains[i][element]));
                string term = tuple.Length == 0 ? name : $"{name}({arguments})";
                yield return text.IsPredicate(symbol)
                    ? $"{(table(tuple) == 1 ? "" : "~")}{term}"
                    : $"{term} = {text.ResultsOf(symbol)[table(tuple)]}";
            }
        }
    }

    /// <summary>One array, which changes from step to step.</summary>
    public static IEnumerable<int[]> AllTuples(List<string>[] domains)
    {
        (int[] tuple, int[] extents) = (new int[domains.Length], Array.ConvertAll(domains, elements => elements.Count));
        do
            yield return tuple;
        while (Tuples.Next(tuple, extents));
    }
}
