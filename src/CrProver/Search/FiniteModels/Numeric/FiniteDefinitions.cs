using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>Writes the values of a finite model as definitions.</summary>
internal static class FiniteDefinitions
{
    public static NumericModel Of(FiniteModel finite)
    {
        var values = new ValueSpace(new FiniteModel(finite.Signature, new TermBank(finite.Terms), finite.Sizes));
        var model = new NumericModel(values);
        foreach ((Symbol symbol, Interpretation value) in finite.Values)
        {
            if (finite.Signature[symbol].Kind == SymbolKind.DistinctObject)
                continue;
            SymbolDefinition plain = values.Define(values.KeyOf(symbol, []), Body.Of(Term.None));
            model.Add(value switch
            {
                Table table => OfTable(table, plain, values),
                PatternSet patterns => OfPatterns(patterns, plain, values),
                _ => OfDefinition((Definition)value, plain, values.Terms),
            });
        }
        return model;
    }

    /// <summary>A finite model has <c>$true</c> before <c>$false</c>.</summary>
    private static Term Element(int number, Term sort, ValueSpace values) =>
        sort == values.Signature.Types?.Boolean ? values.Boolean(number == 0) : values.Elements(sort)[number];

    private static SymbolDefinition OfTable(Table table, SymbolDefinition plain, ValueSpace values)
    {
        SymbolInfo info = values.Signature[values.Terms.Head(plain.Head)];
        Term Result(int cell) => info.Kind != SymbolKind.Predicate ? Element(cell, info.ResultType(), values)
            : cell == 1 ? Term.Truth
            : Term.None;
        table = table.Within(Array.ConvertAll(plain.Types, values.Domains.SizeOf));
        bool isWhole = table.Extents.SequenceEqual(plain.Types.Select(values.Domains.SizeOf));

        // Otherwise the last element of an extent stands for all further ones, so it is tried last and never tested.
        int usual = isWhole ? table.Cells.CountBy(cell => cell).MaxBy(count => count.Value).Key : table.Cells[^1];
        List<(Term[] Arguments, Term Value)> rows = [];
        int[] tuple = new int[table.Extents.Length];
        for (int i = 0; i < table.Cells.Length; i++, Tuples.Next(tuple, table.Extents))
        {
            if (isWhole ? table.Cells[i] != usual : i + 1 < table.Cells.Length)
                rows.Add(([.. tuple.Select(Argument)], Result(table.Cells[i])));
        }
        plain = plain with
        {
            Otherwise = Body.Of(Result(usual)),
            Rows = new(
                rows.Select(row => KeyValuePair.Create(row.Arguments, row.Value)), SymbolDefinition.SameArguments),
        };
        return isWhole ? plain : values.Define(plain.Head, plain.Unrolled(values.Terms));

        Term Argument(int element, int place) =>
            isWhole || element + 1 < table.Extents[place] ? Element(element, plain.Types[place], values) : Term.None;
    }

    private static SymbolDefinition OfPatterns(PatternSet patterns, SymbolDefinition plain, ValueSpace values)
    {
        Term Argument(int entry, int place) => entry >= 0 ? Element(entry, plain.Types[place], values)
            : entry == ~place ? Term.None
            : plain.Parameters[~entry];
        Formula[] tests =
            [.. patterns.Patterns.Select(pattern => plain.Test([.. pattern.Select(Argument)], values.Terms))];
        return plain with { Otherwise = new Body.OfFormula(Formula.Join(Connective.Or, tests)) };
    }

    private static SymbolDefinition OfDefinition(Definition definition, SymbolDefinition plain, TermBank terms) => new(
        terms.Make(terms.Head(plain.Head), definition.Parameters),
        definition.Parameters,
        plain.Types,
        definition.Formula is { } formula ? new Body.OfFormula(formula) : new Body.OfTerm(definition.Term));
}
